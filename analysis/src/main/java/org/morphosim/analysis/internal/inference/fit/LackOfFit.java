package org.morphosim.analysis.internal.inference.fit;

import java.util.Optional;

/**
 * The result of one test.
 *
 * @param excess its statistic, as a multiple of the largest that chance explains
 * @param telling whether the data had any room to fail it, so that a pass means something
 * @param suspect whether there is a plain miss that only errors shared between points can excuse
 */
public record LackOfFit(double excess, boolean telling, boolean suspect) {
  static final LackOfFit UNTESTABLE = new LackOfFit(0, false, false);

  public boolean failed() {
    return excess > 1;
  }

  /** Whether the model accounts for the data; empty if they cannot tell. */
  public Optional<Boolean> adequate() {
    return failed() || (telling && !suspect) ? Optional.of(!failed()) : Optional.empty();
  }
}
