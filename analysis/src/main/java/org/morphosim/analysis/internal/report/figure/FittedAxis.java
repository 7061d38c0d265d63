package org.morphosim.analysis.internal.report.figure;

import java.awt.BasicStroke;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.ui.RectangleEdge;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Ticks.Tick;

/** An axis for JFreeChart that wraps its texts and thins its ticks to fit the room that it has. */
@SuppressWarnings("serial") // Charts are never serialised.
final class FittedAxis extends ValueAxis {
  private static final Stroke THIN = new BasicStroke(0.9f);
  private static final int MOST_STEPS = 7;
  private static final double TICK = 4;
  private static final double GAP = 3;

  /** Short numbers get this much room, so that the axes of most panels line up. */
  private static final double LEAST_WIDTH = 26;

  /** Roughly what the horizontal axis takes from the length of the vertical one. */
  private static final double BELOW = 45;

  private final Font tickFont = Fonts.plain(13);
  private final Font exponentFont = Fonts.plain(Fonts.SMALLEST);
  private final Font labelFont = Fonts.plain(14);
  private final boolean logarithmic;
  private final boolean named;
  private final double start;
  private final double span;
  private final IntFunction<List<Tick>> ticksWithSteps;

  private List<Tick> ticks = List.of();
  private List<String> labelLines = List.of();
  private boolean turned;
  private double nameWidth = Double.POSITIVE_INFINITY;
  private double ticksDepth;

  /** Takes the ends as logarithms if the axis is logarithmic. */
  FittedAxis(
      String label,
      boolean logarithmic,
      boolean named,
      double low,
      double high,
      IntFunction<List<Tick>> ticksWithSteps) {
    super(label, null);
    this.logarithmic = logarithmic;
    this.named = named;
    this.ticksWithSteps = ticksWithSteps;
    start = low;
    span = high - low;
    setRange(unscaled(low), unscaled(high));
  }

  @Override
  public double valueToJava2D(double value, Rectangle2D area, RectangleEdge edge) {
    double share = ((logarithmic ? Math.log10(value) : value) - start) / span;
    return RectangleEdge.isTopOrBottom(edge)
        ? area.getMinX() + share * area.getWidth()
        : area.getMaxY() - share * area.getHeight();
  }

  @Override
  public double java2DToValue(double place, Rectangle2D area, RectangleEdge edge) {
    throw new UnsupportedOperationException("nothing points at a figure");
  }

  /** Chooses the ticks and the lines of text for a plot's area, and returns the room they take. */
  double fit(Rectangle2D area, RectangleEdge edge) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    double length = horizontal ? area.getWidth() : area.getHeight() - BELOW;
    labelLines =
        Fonts.wrap(getLabel(), labelFont, Math.max(80, horizontal ? length : area.getHeight()));
    int steps = horizontal ? MOST_STEPS : (int) Math.max(2, Math.min(MOST_STEPS, length / 20));
    ticks = ticksWithSteps.apply(steps);
    if (named) {
      double slot = length / span - GAP;
      turned = horizontal && slot < 50 && widest() > slot;
      nameWidth = turned ? area.getHeight() / 3 : horizontal ? slot : area.getWidth() / 2.2;
    }
    while (horizontal && !named && steps > 2 && isCrowded(area)) {
      ticks = ticksWithSteps.apply(--steps);
    }
    int lines = ticks.stream().mapToInt(tick -> lines(tick).size()).max().orElse(1);
    ticksDepth =
        TICK
            + 2 * GAP
            + (horizontal && !turned
                ? Fonts.height(lines, tickFont)
                : Math.max(LEAST_WIDTH, widest()));
    return ticksDepth + Fonts.height(labelLines.size(), labelFont);
  }

  @Override
  public AxisSpace reserveSpace(
      Graphics2D graphics,
      org.jfree.chart.plot.Plot plot,
      Rectangle2D area,
      RectangleEdge edge,
      AxisSpace space) {
    space.add(fit(area, edge), edge);
    return space;
  }

  @Override
  public AxisState draw(
      Graphics2D graphics,
      double cursor,
      Rectangle2D whole,
      Rectangle2D data,
      RectangleEdge edge,
      @Nullable PlotRenderingInfo info) {
    boolean horizontal = RectangleEdge.isTopOrBottom(edge);
    int out = edge.equals(RectangleEdge.LEFT) ? -1 : 1;
    graphics.setColor(Palette.INK);
    graphics.setStroke(THIN);
    graphics.draw(
        horizontal
            ? new Line2D.Double(data.getMinX(), cursor, data.getMaxX(), cursor)
            : new Line2D.Double(cursor, data.getMinY(), cursor, data.getMaxY()));
    for (Tick tick : ticks) {
      double at = valueToJava2D(tick.value(), data, edge);
      double end = cursor + out * (tick.label().isEmpty() ? TICK / 2 : TICK);
      graphics.draw(
          horizontal
              ? new Line2D.Double(at, cursor, at, end)
              : new Line2D.Double(cursor, at, end, at));
      double half = Fonts.height(lines(tick).size(), tickFont) / 2;
      if (turned) {
        writeUpwards(graphics, tickFont, lines(tick), at - half, end + GAP, 1);
      } else if (horizontal) {
        // A wide number at the very end moves inwards, and so stays within its panel.
        write(graphics, tick, Math.min(at, whole.getMaxX() + 12 - width(tick) / 2), end + GAP, 0.5);
      } else {
        write(graphics, tick, end + out * GAP, at - half, out < 0 ? 1 : 0);
      }
    }
    if (horizontal) {
      graphics.setFont(labelFont);
      Fonts.write(graphics, labelLines, data.getCenterX(), cursor + ticksDepth, 0.5);
    } else {
      double length =
          labelLines.stream().mapToDouble(line -> Fonts.width(line, labelFont)).max().orElse(0);
      double left =
          out > 0
              ? cursor + ticksDepth
              : cursor - ticksDepth - Fonts.height(labelLines.size(), labelFont);
      writeUpwards(
          graphics,
          labelFont,
          labelLines,
          left,
          Math.max(data.getCenterY(), whole.getMinY() + length / 2),
          0.5);
    }
    return new AxisState(cursor);
  }

  @Override
  public List<Tick> refreshTicks(
      Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
    return List.of();
  }

  @Override
  public void configure() {}

  @Override
  protected void autoAdjustRange() {}

  private double unscaled(double value) {
    return logarithmic ? Math.pow(10, value) : value;
  }

  private boolean isCrowded(Rectangle2D area) {
    double taken = Double.NEGATIVE_INFINITY;
    for (Tick tick : ticks) {
      if (!tick.label().isEmpty()) {
        double at = valueToJava2D(tick.value(), area, RectangleEdge.BOTTOM);
        if (at - width(tick) / 2 < taken + 3 * GAP) {
          return true;
        }
        taken = at + width(tick) / 2;
      }
    }
    return false;
  }

  private List<String> lines(Tick tick) {
    return named ? Fonts.wrap(tick.label(), tickFont, nameWidth) : List.of(tick.label());
  }

  private double width(Tick tick) {
    double width = 0;
    for (String line : lines(tick)) {
      width = Math.max(width, Fonts.width(line, tickFont));
    }
    return width + Fonts.width(tick.exponent(), exponentFont);
  }

  private double widest() {
    return ticks.stream().mapToDouble(this::width).max().orElse(0);
  }

  private void write(Graphics2D graphics, Tick tick, double x, double top, double share) {
    double raised = Fonts.width(tick.exponent(), exponentFont);
    graphics.setFont(tickFont);
    Fonts.write(graphics, lines(tick), x - share * raised, top, share);
    graphics.setFont(exponentFont);
    Fonts.write(graphics, List.of(tick.exponent()), x + (1 - share) * width(tick), top - 4, 1);
  }

  private static void writeUpwards(
      Graphics2D graphics, Font font, List<String> lines, double left, double y, double share) {
    AffineTransform before = graphics.getTransform();
    graphics.translate(left, y);
    graphics.transform(AffineTransform.getQuadrantRotateInstance(-1));
    graphics.setFont(font);
    Fonts.write(graphics, lines, 0, 0, share);
    graphics.setTransform(before);
  }
}
