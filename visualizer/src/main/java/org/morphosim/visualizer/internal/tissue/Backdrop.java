package org.morphosim.visualizer.internal.tissue;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The cells, the source, the cell numbers and a scale bar. They are redrawn only if the view moves.
 */
final class Backdrop {
  private static final Color CELL = new Color(0xF1F3F5);
  private static final Color SOURCE = new Color(0xFFF0C2);
  private static final Color MEMBRANE = new Color(0xB4BCC4);
  private static final Color SOURCE_MEMBRANE = new Color(0xD9A400);

  private final Scenario scenario;
  private final Viewport view;
  private @Nullable BufferedImage image;
  private List<Number> drawnFor = List.of();

  Backdrop(Scenario scenario, Viewport view) {
    this.scenario = scenario;
    this.view = view;
  }

  /** The picture, at this many device pixels per unit. */
  BufferedImage image(double scale) {
    List<Number> wanted =
        List.of(view.width(), view.height(), view.pixel(0), view.cellPixels(), scale);
    if (image == null || !wanted.equals(drawnFor)) {
      drawnFor = wanted;
      image =
          new BufferedImage(
              (int) Math.ceil(view.width() * scale),
              (int) Math.ceil(view.height() * scale),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.setBackground(Color.WHITE);
      graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
      graphics.scale(scale, scale);
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      draw(graphics);
      graphics.dispose();
    }
    return image;
  }

  private void draw(Graphics2D graphics) {
    Cells shown = view.between(0, view.width());
    Cells source = scenario.sourceSpan();
    if (view.cellPixels() < 4) {
      paint(graphics, shown.from() - 0.5, shown.to() + 0.5, false);
      paint(graphics, source.from() - 0.5, source.to() + 0.5, true);
    } else {
      shown
          .numbers()
          .forEach(
              n ->
                  paint(
                      graphics,
                      n - Viewport.HALF_CELL,
                      n + Viewport.HALF_CELL,
                      source.contains(n)));
    }
    graphics.setFont(Fonts.bold(12));
    graphics.setColor(SOURCE_MEMBRANE.darker());
    graphics.fill(
        new Rectangle2D.Double(
            view.pixel(source.from() - Viewport.HALF_CELL),
            Viewport.TOP - 7,
            (source.count() - 1 + 2 * Viewport.HALF_CELL) * view.cellPixels(),
            2));
    centre(graphics, "Source", view.pixel((source.from() + source.to()) / 2.0), Viewport.TOP - 12);

    graphics.setFont(Fonts.plain(12));
    graphics.setColor(Palette.INK);
    int every = (int) Math.max(1, Series.roundUp(50 / view.cellPixels()));
    shown
        .numbers()
        .filter(n -> n % every == 0 && view.pixel(n) > 14 && view.pixel(n) < view.width() - 14)
        .forEach(
            n ->
                centre(
                    graphics,
                    Integer.toString(n).replace('-', '−'),
                    view.pixel(n),
                    Viewport.TOP + view.depth() + 16));
    double pixelsPerMicrometre = view.cellPixels() / scenario.tissue().cellSize();
    double length = Series.roundUp(60 / pixelsPerMicrometre);
    graphics.fill(new Rectangle2D.Double(12, view.height() - 12, length * pixelsPerMicrometre, 3));
    graphics.drawString(
        Words.number(length) + " µm", (int) (20 + length * pixelsPerMicrometre), view.height() - 6);
    centre(graphics, "Cell number", view.width() / 2.0, view.height() - 8);
  }

  private void paint(Graphics2D graphics, double from, double to, boolean secreting) {
    double corner = Math.min(22, 0.6 * view.cellPixels());
    Shape outline =
        new RoundRectangle2D.Double(
            view.pixel(from),
            Viewport.TOP,
            (to - from) * view.cellPixels(),
            view.depth(),
            corner,
            corner);
    graphics.setColor(secreting ? SOURCE : CELL);
    graphics.fill(outline);
    graphics.setColor(secreting ? SOURCE_MEMBRANE : MEMBRANE);
    graphics.draw(outline);
  }

  private static void centre(Graphics2D graphics, String text, double x, int y) {
    graphics.drawString(text, (int) x - graphics.getFontMetrics().stringWidth(text) / 2, y);
  }
}
