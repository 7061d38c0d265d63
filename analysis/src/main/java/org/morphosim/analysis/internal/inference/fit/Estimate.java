package org.morphosim.analysis.internal.inference.fit;

import org.morphosim.sim.internal.input.Dimension;

/**
 * A fitted parameter or a derived quantity, with its 95% interval. If it is not identifiable, the
 * value is only one of many that fit as well, or no free parameter changes it.
 */
public record Estimate(
    String name, Dimension dimension, double value, double low, double high, boolean identifiable) {
  /** A value is not determined if its interval spans this factor, or a share this much. */
  static final double WIDEST_RATIO = 10;

  static final double WIDEST_SHARE = 0.5;

  /** Whether it follows from the scenario alone, whatever the data are. */
  public boolean isFixed() {
    return !identifiable && low == high;
  }
}
