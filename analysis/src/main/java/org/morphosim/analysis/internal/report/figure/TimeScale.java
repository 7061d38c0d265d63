package org.morphosim.analysis.internal.report.figure;

import java.util.Arrays;

/** The unit in which an axis shows time. */
public record TimeScale(String symbol, double seconds) {
  /** The unit that suits a span of this many seconds. */
  public static TimeScale forSpan(double span) {
    if (span > 2 * 3600) {
      return new TimeScale("h", 3600);
    }
    return span > 600 ? new TimeScale("min", 60) : new TimeScale("s", 1);
  }

  public Axis axis() {
    return Axis.linear("Time (" + symbol + ")");
  }

  public double[] convert(double... times) {
    return Arrays.stream(times).map(time -> time / seconds).toArray();
  }
}
