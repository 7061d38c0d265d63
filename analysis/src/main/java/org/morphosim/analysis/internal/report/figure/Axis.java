package org.morphosim.analysis.internal.report.figure;

import java.awt.Graphics2D;
import java.awt.font.TextAttribute;
import java.awt.geom.Rectangle2D;
import java.text.AttributedString;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.LogTick;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnit;
import org.jfree.chart.axis.TickType;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.axis.ValueTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Words;

/** One axis of a plot. Unless its range is fixed, it grows to hold the values that it is shown. */
public final class Axis {

  private static final int MOST_DECADES = 12;

  private final String label;
  private final boolean logarithmic;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double leastStep;
  private List<String> names = List.of();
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

  public static Axis distanceFromSource() {
    return linear("Distance from the source (µm)");
  }

  /** Places numbered from 1, with ticks only at whole numbers. */
  public static Axis categories(String label, int count) {
    Axis axis = linear(label).from(0.5).to(count + 0.5);
    axis.leastStep = 1;
    return axis;
  }

  /** Places numbered from 0, each with a name for its tick. */
  public static Axis named(List<String> names) {
    Axis axis = linear("").from(-0.6).to(names.size() - 0.4);
    axis.names = List.copyOf(names);
    return axis;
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

  private ValueAxis evenSteps(double low, double high) {
    double step = names.isEmpty() ? Math.max(leastStep, Series.roundUp((high - low) / 7)) : 1;
    NumberAxis axis = new NumberAxis();
    axis.setRange(low, high);
    axis.setTickUnit(new NumberTickUnit(step));
    axis.setNumberFormatOverride(
        new TickFormat(
            value ->
                names.isEmpty()
                    ? Words.number(Math.rint(value / step) * step, 10)
                    : names.get((int) Math.max(0, Math.min(names.size() - 1, Math.rint(value))))));
    return axis;
  }

  private static ValueAxis decades(double low, double high) {
    List<LogTick> ticks = new ArrayList<>();
    int stride = (int) Math.ceil((high - low) / 7);
    for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = digit * Math.pow(10, exponent);
        if (Math.log10(value) >= low && Math.log10(value) <= high) {
          ticks.add(
              new LogTick(
                  digit == 1 ? TickType.MAJOR : TickType.MINOR,
                  value,
                  tickLabel(digit, exponent, high - low < 2.2, stride),
                  TextAnchor.CENTER));
        }
      }
    }
    LogAxis axis =
        new LogAxis() {
          @Override
          public List<ValueTick> refreshTicks(
              Graphics2D graphics, AxisState state, Rectangle2D area, RectangleEdge edge) {
            TextAnchor anchor =
                RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            return ticks.stream()
                .<ValueTick>map(
                    tick ->
                        new LogTick(
                            tick.getTickType(), tick.getValue(), tick.getAttributedLabel(), anchor))
                .toList();
          }
        };
    axis.setRange(Math.pow(10, low), Math.pow(10, high));
    axis.setMinorTickMarksVisible(true);
    return axis;
  }

  /**
   * A short axis is labelled 1, 2, 5 and so on, and a long one at every {@code stride}th decade.
   */
  private static AttributedString tickLabel(int digit, int exponent, boolean brief, int stride) {
    boolean shown = brief ? 10 % digit == 0 : digit == 1 && exponent % stride == 0;
    String text =
        !shown ? " " : brief ? Words.number(digit * Math.pow(10, exponent)) : "10" + exponent;
    AttributedString label =
        new AttributedString(text.replace('-', '−'), Fonts.plain(12).getAttributes());
    if (shown && !brief) {
      label.addAttribute(
          TextAttribute.SUPERSCRIPT, TextAttribute.SUPERSCRIPT_SUPER, 2, text.length());
    }
    return label;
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
