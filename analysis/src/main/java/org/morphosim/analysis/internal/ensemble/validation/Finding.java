package org.morphosim.analysis.internal.ensemble.validation;

import java.util.Comparator;
import org.morphosim.sim.internal.input.Words;

/**
 * The outcome of one test.
 *
 * @param what the quantity tested, such as "S in cell 4"
 * @param observed its mean over replicates; for a variance, its ratio to the theory's
 * @param p two-sided, before any allowance for the number of tests
 * @param score about how many standard errors the observation lies from the expectation
 */
public record Finding(
    double time, String what, double observed, double expected, double p, double score) {
  /** Orders by p and, where that has run down to zero, by score. */
  static final Comparator<Finding> WORST_FIRST =
      Comparator.comparingDouble(Finding::p)
          .thenComparingDouble(finding -> -Math.abs(finding.score()));

  Finding about(String quantity) {
    return new Finding(time, quantity, observed, expected, p, score);
  }

  public String describe() {
    return String.format(
        "%s at %s is %s against an expected %s (%s standard errors %s)",
        what,
        Words.time(time),
        Words.number(observed, digits()),
        Words.number(expected, digits()),
        Words.number(Math.abs(score) < 1e-6 ? 0 : Math.abs(score), 2),
        score < 0 ? "below" : "above");
  }

  /** Enough to show the difference to about two digits. */
  private int digits() {
    double digits = 2 + Math.log10(Math.abs(expected / (observed - expected)));
    return Double.isNaN(digits) ? 3 : (int) Math.max(3, Math.min(6, Math.ceil(digits)));
  }
}
