package org.morphosim.analysis.internal.report.methods;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.geom.RoundRectangle2D;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * Draws a scheme. Its pools stand in one line, from the gaps to the inside of the cell. Neighbours
 * are joined directly, and other pairs each by a lane of their own above the line. Secretion enters
 * from the left, and degradation leaves downwards.
 */
final class SchemePainter {
  private static final double BOX_WIDTH = 120;
  private static final double BOX_HEIGHT = 62;
  private static final double PITCH = 232;
  private static final double LANE = 24;
  private static final double LINE = 15;
  private static final double HEADING = 34;
  private static final double DROP = 34;
  private static final float TEXT = 13;

  private final SchemeDiagram diagram;
  private final Scheme scheme;
  private final List<Arrow> arrows;

  /** The pools' indices, from left to right. */
  private final List<Integer> order;

  /** The arrows that pass over a pool, from the lowest lane to the highest. */
  private final List<Arrow> passing;

  private final double top;
  private final double width;
  private final double height;

  SchemePainter(SchemeDiagram diagram) {
    this.diagram = diagram;
    scheme = diagram.kinetics().scheme();
    arrows = diagram.arrows();
    order =
        IntStream.range(0, scheme.pools().size())
            .boxed()
            .sorted(Comparator.comparing(pool -> scheme.pools().get(pool).place()))
            .toList();
    passing =
        arrows.stream()
            .filter(arrow -> arrow.to() != Scheme.DEGRADED && span(arrow) > 1)
            .sorted(Comparator.comparingInt(this::span))
            .toList();
    top = HEADING + LINE + LANE * passing.size();
    width = PITCH * order.size() + sideMargin();
    height = top + BOX_HEIGHT + DROP + 3 * LINE;
  }

  Plot plot() {
    return Plot.drawing(List.of(), this::paint).sized((int) width + 20, (int) height + 14);
  }

  private void paint(Graphics2D target, Rectangle2D area) {
    Graphics2D graphics = (Graphics2D) target.create();
    double scale = Math.min(area.getWidth() / width, area.getHeight() / height);
    graphics.translate(
        area.getCenterX() - scale * width / 2, area.getCenterY() - scale * height / 2);
    graphics.scale(scale, scale);
    graphics.setStroke(new BasicStroke(1.3f));
    Stream.of(Place.values()).forEach(place -> band(graphics, place));
    order.forEach(pool -> box(graphics, pool));
    double entry = centre(scheme.secretedPool()) - BOX_WIDTH / 2;
    double middle = top + BOX_HEIGHT / 2;
    arrow(graphics, 10, middle, entry, middle);
    label(graphics, "secretion", diagram.secretion(), entry / 2, middle - 7 - LINE);
    arrows.forEach(arrow -> transition(graphics, arrow));
    graphics.dispose();
  }

  private void band(Graphics2D graphics, Place place) {
    List<Integer> pools =
        order.stream().filter(pool -> scheme.pools().get(pool).place() == place).toList();
    if (!pools.isEmpty()) {
      double left = place == Place.GAP ? 0 : centre(pools.get(0)) - PITCH / 2;
      double right = centre(pools.get(pools.size() - 1)) + PITCH / 2;
      graphics.setColor(
          new Color(
              switch (place) {
                case GAP -> 0xEDF5FA;
                case FACE -> 0xF3F3F3;
                case CELL -> 0xFDF5E6;
              }));
      graphics.fill(new Rectangle2D.Double(left, 0, right - left, height));
      String heading =
          switch (place) {
            case GAP -> "Between cells";
            case FACE -> "On the cell's surface";
            case CELL -> "Inside the cell";
          };
      text(graphics, heading, Fonts.bold(TEXT), (left + right) / 2, 20, PITCH);
    }
  }

  private void box(Graphics2D graphics, int pool) {
    double x = centre(pool);
    RoundRectangle2D box =
        new RoundRectangle2D.Double(x - BOX_WIDTH / 2, top, BOX_WIDTH, BOX_HEIGHT, 14, 14);
    graphics.setColor(Color.WHITE);
    graphics.fill(box);
    graphics.setColor(Palette.INK);
    graphics.draw(box);
    Optional<String> diffusion = diagram.diffusion(pool);
    text(
        graphics,
        diagram.pool(pool),
        Fonts.bold(TEXT),
        x,
        top + (diffusion.isPresent() ? 20 : 36),
        BOX_WIDTH);
    diffusion.ifPresent(rate -> label(graphics, "diffusion", rate, x, top + 22 + LINE));
  }

  private void transition(Graphics2D graphics, Arrow arrow) {
    double from = centre(arrow.from());
    if (arrow.to() == Scheme.DEGRADED) {
      double end = top + BOX_HEIGHT + DROP;
      arrow(graphics, from, top + BOX_HEIGHT, from, end);
      text(graphics, arrow.meaning(), Fonts.plain(TEXT), from, end + LINE, PITCH);
      text(graphics, arrow.rate(), Fonts.plain(TEXT), from, end + 2 * LINE, PITCH);
    } else if (span(arrow) == 1) {
      double to = centre(arrow.to());
      double side = Math.signum(to - from);
      double y = top + BOX_HEIGHT / 2 - 5 * side;
      arrow(graphics, from + side * BOX_WIDTH / 2, y, to - side * BOX_WIDTH / 2, y);
      label(
          graphics,
          arrow.meaning(),
          arrow.rate(),
          (from + to) / 2,
          side > 0 ? y - 7 - LINE : y + LINE + 1);
    } else {
      double y = top - LINE - LANE * passing.indexOf(arrow) - 4;
      double start = port(arrow, arrow.from());
      double end = port(arrow, arrow.to());
      graphics.draw(new Line2D.Double(start, top, start, y));
      graphics.draw(new Line2D.Double(start, y, end, y));
      arrow(graphics, end, y, end, top);
      text(
          graphics,
          arrow.meaning() + ", " + arrow.rate(),
          Fonts.plain(TEXT),
          (start + end) / 2,
          y - 5,
          PITCH);
    }
  }

  /** Where a passing arrow meets the top of one of its two boxes. */
  private double port(Arrow arrow, int pool) {
    List<Arrow> meeting =
        passing.stream().filter(each -> each.from() == pool || each.to() == pool).toList();
    return centre(pool) + BOX_WIDTH * ((meeting.indexOf(arrow) + 1.0) / (meeting.size() + 1) - 0.5);
  }

  private double centre(int pool) {
    return sideMargin() + PITCH * (order.indexOf(pool) + 0.5);
  }

  /** With half a pitch, this leaves secretion as much room as any other arrow. */
  private static double sideMargin() {
    return (PITCH - BOX_WIDTH) / 2;
  }

  private int span(Arrow arrow) {
    return Math.abs(order.indexOf(arrow.from()) - order.indexOf(arrow.to()));
  }

  private static void arrow(
      Graphics2D graphics, double fromX, double fromY, double toX, double toY) {
    double alongX = Math.signum(toX - fromX);
    double alongY = Math.signum(toY - fromY);
    Path2D head = new Path2D.Double();
    head.moveTo(toX, toY);
    head.lineTo(toX - 9 * alongX - 4 * alongY, toY - 9 * alongY - 4 * alongX);
    head.lineTo(toX - 9 * alongX + 4 * alongY, toY - 9 * alongY + 4 * alongX);
    head.closePath();
    graphics.draw(new Line2D.Double(fromX, fromY, toX - 8 * alongX, toY - 8 * alongY));
    graphics.fill(head);
  }

  private static void label(Graphics2D graphics, String meaning, String rate, double x, double y) {
    text(graphics, meaning, Fonts.plain(TEXT), x, y, PITCH - BOX_WIDTH);
    text(graphics, rate, Fonts.plain(TEXT), x, y + LINE, PITCH - BOX_WIDTH);
  }

  /** Centres a line on x, in smaller letters if it would not fit its room. */
  private static void text(
      Graphics2D graphics, String text, Font font, double x, double y, double room) {
    double wanted = font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
    double shrink = Math.min(1, (room - 6) / wanted);
    graphics.setColor(Palette.INK);
    graphics.setFont(font.deriveFont((float) (shrink * font.getSize2D())));
    graphics.drawString(text, (float) (x - shrink * wanted / 2), (float) y);
  }
}
