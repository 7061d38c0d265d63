package org.morphosim.analysis.internal.report.figure;

import java.util.List;

/** One axis of a plot. Unless its range is fixed, it grows to hold the values that it is shown. */
public final class Axis {

  private static final int MOST_DECADES = 12;

  private final String label;
  private final boolean logarithmic;
  private double least = Double.POSITIVE_INFINITY;
  private double most = Double.NEGATIVE_INFINITY;
  private double leastStep;
  private int firstPlace;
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
    return named("", names, 0);
  }

  /** The same with a label, and with places numbered from {@code first}. */
  public static Axis named(String label, List<String> names, int first) {
    Axis axis = linear(label).from(first - 0.6).to(first + names.size() - 0.4);
    axis.firstPlace = first;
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

  /** Fits the axis to a grid's extent. Names keep half a place of room at either end. */
  void span(double[] extent) {
    double room = names.isEmpty() ? 0 : 0.5;
    from(extent[0] - room).to(extent[1] + room);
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
  FittedAxis build(double margin) {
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
    double from = low;
    double to = high;
    return new FittedAxis(
        label, logarithmic, !names.isEmpty(), from, to, steps -> ticks(from, to, steps));
  }

  /** Values along this axis as a column of a table, with names in place of their numbers. */
  SourceData.Column column(String suffix, double[] values) {
    String quantity = (label.isEmpty() ? "Name" : label) + suffix;
    return names.isEmpty()
        ? new SourceData.Column(quantity, values)
        : new SourceData.Column(
            quantity,
            values.length,
            row ->
                names.get(
                    (int)
                        Math.max(
                            0, Math.min(names.size() - 1, Math.rint(values[row]) - firstPlace))));
  }

  private List<Ticks.Tick> ticks(double low, double high, int steps) {
    if (!names.isEmpty()) {
      return Ticks.named(names, firstPlace);
    }
    return logarithmic ? Ticks.decades(low, high, steps) : Ticks.even(low, high, leastStep, steps);
  }

  private double scaled(double value) {
    return logarithmic ? Math.log10(value) : value;
  }
}
