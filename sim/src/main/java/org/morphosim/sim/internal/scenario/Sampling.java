package org.morphosim.sim.internal.scenario;

import java.math.BigDecimal;
import java.util.stream.IntStream;

/** The sample times: 0, interval, 2·interval and so on, and last the duration itself. */
public record Sampling(double duration, double interval) {
  /** The most values that a run may record, over all its samples. */
  public static final double MAX_VALUES = 2e8;

  /** A grid time this close to the duration, in intervals, is the duration. */
  private static final double SAME_TIME = 1e-9;

  public int count() {
    return duration == 0 ? 1 : (int) Math.max(1, Math.ceil(duration / interval - SAME_TIME)) + 1;
  }

  /** Multiplies in decimal, so that the third sample at 0.3 s meets an event at 0.9 s. */
  public double time(int sample) {
    return sample == count() - 1
        ? duration
        : BigDecimal.valueOf(interval).multiply(BigDecimal.valueOf(sample)).doubleValue();
  }

  /** How many samples are evenly spaced: all, unless the duration cuts the last interval short. */
  public int evenCount() {
    return duration == 0 || duration / interval >= count() - 1 - SAME_TIME ? count() : count() - 1;
  }

  public double[] times() {
    return IntStream.range(0, count()).mapToDouble(this::time).toArray();
  }

  /** The time between two moments; exactly the interval where only rounding says otherwise. */
  public double span(double from, double to) {
    return Math.abs(to - from - interval) <= 4 * Math.ulp(to) ? interval : to - from;
  }
}
