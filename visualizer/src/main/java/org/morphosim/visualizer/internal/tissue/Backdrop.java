package org.morphosim.visualizer.internal.tissue;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;

/** The cells, a row's cell numbers and a scale bar. They are redrawn only if the view moves. */
final class Backdrop {
  private static final Color CELL = new Color(0xF1F3F5);
  private static final Color SOURCE = new Color(0xFFF0C2);
  private static final Color MEMBRANE = new Color(0xB4BCC4);

  /** Cells narrower than this many pixels are drawn without their sides. */
  private static final double NARROWEST_WITH_SIDES = 4;

  /** The same for coloured cells, whose sides would hide more. */
  private static final double NARROWEST_COLOURED_WITH_SIDES = 16;

  private final CellShapes shapes;
  private final Tissue tissue;
  private final IntPredicate source;
  private final Viewport view;
  private final Layer picture = new Layer(this::drawCells);
  private final Layer indices = new Layer(this::drawIndices);

  /** An image that is kept until the view changes. */
  private final class Layer {
    private final Consumer<Graphics2D> painter;
    private @Nullable BufferedImage image;
    private List<Object> drawnFor = List.of();

    Layer(Consumer<Graphics2D> painter) {
      this.painter = painter;
    }

    BufferedImage at(double scale) {
      List<Object> wanted = List.of(view.state(), scale);
      if (image == null || !wanted.equals(drawnFor)) {
        drawnFor = wanted;
        image =
            new BufferedImage(
                (int) Math.ceil(view.width() * scale),
                (int) Math.ceil(view.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.scale(scale, scale);
        painter.accept(graphics);
        graphics.dispose();
      }
      return image;
    }
  }

  Backdrop(CellShapes shapes, Region source, Viewport view) {
    this.shapes = shapes;
    tissue = shapes.tissue();
    this.source = source.in(tissue);
    this.view = view;
  }

  /** The picture, at this many device pixels per unit. */
  BufferedImage image(double scale) {
    return picture.at(scale);
  }

  /** The cell at each pixel of that picture, as {@link DotCanvas#fill} takes it. */
  int[] cells(double scale) {
    return DotCanvas.pixelsOf(indices.at(scale));
  }

  private void drawCells(Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, view.width() + 1, view.height() + 1);
    int[] shown = shapes.meeting(view.visible());
    boolean sides = view.cellPixels() >= NARROWEST_WITH_SIDES;
    for (int cell : shown) {
      graphics.setColor(source.test(cell) ? SOURCE : CELL);
      graphics.fill(outline(cell, sides));
    }
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setColor(MEMBRANE);
    graphics.setStroke(new BasicStroke((float) Math.min(1, view.cellPixels() / 20)));
    for (int i = 0; sides && i < shown.length; i++) {
      graphics.draw(outline(shown[i], true));
    }
    graphics.setFont(Fonts.system(Font.PLAIN, 12));
    graphics.setColor(Color.WHITE);
    graphics.fill(footer());
    graphics.setColor(Palette.INK);
    if (tissue.isRow()) {
      drawNumbers(graphics, shown);
    }
    double length = Series.roundUp(60 / view.pixelsPerMicrometre());
    double pixels = length * view.pixelsPerMicrometre();
    graphics.fill(new Rectangle2D.Double(12, view.height() - 12, pixels, 3));
    graphics.drawString(Words.number(length) + " µm", (int) (20 + pixels), view.height() - 6);
  }

  private void drawIndices(Graphics2D graphics) {
    int[] shown = shapes.meeting(view.visible());
    boolean sides =
        view.cellPixels()
            >= (tissue.isRow() ? NARROWEST_WITH_SIDES : NARROWEST_COLOURED_WITH_SIDES);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    for (int cell : shown) {
      graphics.setColor(new Color(cell + 1));
      graphics.fill(outline(cell, sides));
    }
    graphics.setColor(new Color(0));
    graphics.setStroke(new BasicStroke(1.1f));
    for (int i = 0; sides && i < shown.length; i++) {
      graphics.draw(outline(shown[i], true));
    }
    graphics.fill(footer());
  }

  private Shape footer() {
    return new Rectangle2D.Double(0, view.floor(), view.width() + 1, view.height());
  }

  /** In pixels. The gaps of a row are widened to be seen, if there is room. */
  private Shape outline(int cell, boolean withGaps) {
    Shape outline = view.toPixels(shapes.polygon(cell));
    if (!tissue.isRow() || !withGaps) {
      return outline;
    }
    Rectangle2D box = outline.getBounds2D();
    double half = CellShapes.HALF_CELL * view.cellPixels();
    double corner = Math.min(22, 0.6 * view.cellPixels());
    return new RoundRectangle2D.Double(
        box.getCenterX() - half, box.getY(), 2 * half, box.getHeight(), corner, corner);
  }

  private void drawNumbers(Graphics2D graphics, int[] shown) {
    int every = (int) Math.max(1, Series.roundUp(50 / view.cellPixels()));
    for (int index : shown) {
      Tissue.Cell cell = tissue.cell(index);
      double x = view.x(cell.centre().x());
      if (cell.number() % every == 0 && x > 14 && x < view.width() - 14) {
        centre(graphics, Integer.toString(cell.number()).replace('-', '−'), x, view.floor() + 13);
      }
    }
    centre(graphics, "Cell number", view.width() / 2.0, view.height() - 8);
  }

  private static void centre(Graphics2D graphics, String text, double x, int y) {
    graphics.drawString(text, (int) x - graphics.getFontMetrics().stringWidth(text) / 2, y);
  }
}
