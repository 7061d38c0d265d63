package org.morphosim.analysis.internal.report.figure;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.AxisLocation;
import org.jfree.chart.renderer.PaintScale;
import org.jfree.chart.title.PaintScaleLegend;
import org.jfree.chart.ui.RectangleEdge;

/** Colours for a range of values, and the bar that explains them. NaN is white. */
public final class ColourScale implements PaintScale {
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

  @Override
  public double getLowerBound() {
    return low;
  }

  @Override
  public double getUpperBound() {
    return high;
  }

  @Override
  public Color getPaint(double value) {
    return Double.isNaN(value) ? Color.WHITE : colours.apply((value - low) / (high - low));
  }

  /** Adds the bar on the right, ending this far above the bottom. */
  void addBar(JFreeChart chart, double bottomMargin) {
    PaintScaleLegend bar =
        new PaintScaleLegend(this, Axis.linear(label).from(low).to(high).build(0));
    bar.setPosition(RectangleEdge.RIGHT);
    bar.setAxisLocation(AxisLocation.BOTTOM_OR_RIGHT);
    bar.setStripWidth(10);
    bar.setSubdivisionCount(64);
    bar.setMargin(10, 2, bottomMargin, 4);
    chart.addSubtitle(bar);
  }
}
