package org.morphosim.analysis.internal.figure;

import java.text.AttributedString;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;
import org.morphosim.sim.internal.input.Words;

/** One axis of a plot. Unless its range is fixed, it grows to hold the values that it is shown. */
public final class Axis {

  private static final int MOST_DECADES = 12;

  private final String label;
  private final boolean logarithmic;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double fixedLow = Double.NaN;
  private double fixedHigh = Double.NaN;

  private Axis(String label, boolean logarithmic) {
    this.label = label;
    this.logarithmic = logarithmic;
  }

  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  public static Axis log(String label) {
    return new Axis(label, true);
  }

  public static Axis position() {
    return linear("Position (µm)");
  }

  public Axis from(double low) {
    fixedLow = low;
    return this;
  }

  public Axis to(double high) {
    fixedHigh = high;
    return this;
  }

  boolean canShow(double value) {
    return Double.isFinite(value) && (!logarithmic || value > 0);
  }

  void include(double[] values) {
    for (double value : values) {
      if (canShow(value)) {
        least = Math.min(least, value);
        most = Math.max(most, value);
      }
    }
  }

  /** The axis for JFreeChart, with a margin, as a share of its length, at each free end. */
  ValueAxis build(double margin) {
    double high = !Double.isNaN(fixedHigh) ? scaled(fixedHigh) : least <= most ? scaled(most) : 1;
    double low = canShow(fixedLow) ? scaled(fixedLow) : least <= most ? scaled(least) : 0;
    if (logarithmic) {
      low = Math.min(Math.max(low, high - MOST_DECADES), high - 1);
    } else if (high - low <= 1e-9 * Math.abs(high)) {
      high = low + (low == 0 ? 1 : Math.abs(low) / 10);
    }
    double pad = margin * (high - low);
    low -= Double.isNaN(fixedLow) ? pad : 0;
    high += Double.isNaN(fixedHigh) ? pad : 0;
    ValueAxis axis = logarithmic ? decades(low, high) : evenSteps(low, high);
    axis.setLabel(label);
    axis.setLabelFont(Fonts.plain(14));
    axis.setTickLabelFont(Fonts.plain(12));
    axis.setLabelPaint(Palette.INK);
    axis.setTickLabelPaint(Palette.INK);
    axis.setAxisLinePaint(Palette.INK);
    axis.setTickMarkPaint(Palette.INK);
    axis.setTickMarkOutsideLength(4);
    axis.setTickLabelInsets(new RectangleInsets(5, 6, 2, 6));
    return axis;
  }

  private double scaled(double value) {
    return logarithmic ? Math.log10(value) : value;
  }

  private static ValueAxis evenSteps(double low, double high) {
    double step = Series.roundUp((high - low) / 7);
    NumberAxis axis = new NumberAxis();
    axis.setRange(low, high);
    axis.setTickUnit(new NumberTickUnit(step));
    axis.setNumberFormatOverride(
        new TickFormat(value -> Words.number(Math.rint(value / step) * step, 10)));
    return axis;
  }

  private static ValueAxis decades(double low, double high) {
    int stride = (int) Math.ceil((high - low) / 7);
    LogAxis axis =
        new LogAxis() {
          @Override
          protected AttributedString createTickLabel(double value) {
            return Math.round(Math.log10(value)) % stride == 0
                ? super.createTickLabel(value)
                : new AttributedString(" ");
          }
        };
    axis.setRange(Math.pow(10, low), Math.pow(10, high));
    axis.setTickUnit(
        new NumberTickUnit(1, new TickFormat(exponent -> Long.toString(Math.round(exponent))), 9));
    axis.setMinorTickMarksVisible(stride == 1);
    return axis;
  }

  /** Labels ticks in the same way in every locale. */
  @SuppressWarnings("serial") // Charts are never serialised.
  private static final class TickFormat extends NumberFormat {
    private final DoubleFunction<String> text;

    TickFormat(DoubleFunction<String> text) {
      this.text = text;
    }

    @Override
    public StringBuffer format(double number, StringBuffer to, FieldPosition position) {
      return to.append(text.apply(number).replace('-', '−'));
    }

    @Override
    public StringBuffer format(long number, StringBuffer to, FieldPosition position) {
      return format((double) number, to, position);
    }

    @Override
    public Number parse(String source, ParsePosition position) {
      throw new UnsupportedOperationException("tick labels are never read back");
    }
  }
}
