package org.morphosim.analysis.internal.report.figure;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;

/** Colours for a range of values, and the bar that explains them. NaN is white. */
public final class ColourScale {
  private static final double BAR_WIDTH = 10;
  private static final int SHADES = 128;

  private final String label;
  private final double low;
  private final double high;
  private final DoubleFunction<Color> colours;

  private ColourScale(String label, double low, double high, DoubleFunction<Color> colours) {
    this.label = label;
    this.low = low;
    this.high = high;
    this.colours = colours;
  }

  /** From dark to light over these values; from zero if they come near it. */
  public static ColourScale spanning(String label, double[]... values) {
    DoubleSummaryStatistics range =
        Stream.of(values)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double low = range.getCount() == 0 ? 0 : range.getMin();
    double high =
        range.getMax() > low + 1e-9 * Math.abs(low)
            ? range.getMax()
            : low + Math.max(1, Math.abs(low));
    return new ColourScale(label, low > 0 && low < high / 10 ? 0 : low, high, Palette::ordered);
  }

  /** For values about zero. The colours saturate at ± {@code limit}. */
  public static ColourScale signed(String label, double limit) {
    return new ColourScale(label, -limit, limit, Palette::signed);
  }

  String label() {
    return label;
  }

  /** The lowest value of the range. */
  public double low() {
    return low;
  }

  /** The colour at a share of the way from the lowest value to the highest. */
  public Color colourAt(double share) {
    return colours.apply(share);
  }

  public Color colourOf(double value) {
    return Double.isNaN(value) ? Color.WHITE : colours.apply((value - low) / (high - low));
  }

  /** Draws the bar at the right of an area, ending this far above the bottom. Returns the rest. */
  Rectangle2D drawBar(Graphics2D graphics, Rectangle2D area, double bottomMargin) {
    FittedAxis axis = Axis.linear(label).from(low).to(high).build(0);
    Rectangle2D column = new RectangleInsets(10, 0, 2, 16).createInsetRectangle(area);
    double right = column.getMaxX() - axis.fit(column, RectangleEdge.RIGHT);
    Rectangle2D bar =
        new Rectangle2D.Double(
            right - BAR_WIDTH, column.getY(), BAR_WIDTH, column.getHeight() - bottomMargin);
    BufferedImage shades = new BufferedImage(1, SHADES, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < SHADES; y++) {
      shades.setRGB(0, y, colours.apply(1 - (y + 0.5) / SHADES).getRGB());
    }
    graphics.drawImage(
        shades,
        new AffineTransform(BAR_WIDTH, 0, 0, bar.getHeight() / SHADES, bar.getX(), bar.getY()),
        null);
    axis.draw(graphics, right, column, bar, RectangleEdge.RIGHT, null);
    return new Rectangle2D.Double(
        area.getX(), area.getY(), bar.getX() - area.getX(), area.getHeight());
  }
}
