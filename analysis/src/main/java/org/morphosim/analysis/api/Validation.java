package org.morphosim.analysis.api;

import java.util.List;

/** The result of testing an ensemble against theory, at a false-alarm rate of 0.1%. */
public final class Validation {
  private final org.morphosim.analysis.internal.ensemble.validation.Validation inner;

  /** What a validation concludes. */
  public enum Verdict {
    /** No disagreement, in an ensemble large enough to have shown one. */
    PASS,
    /** A disagreement. */
    FAIL,
    /** No disagreement, but too few replicates or molecules for that to mean much. */
    INCONCLUSIVE
  }

  Validation(org.morphosim.analysis.internal.ensemble.validation.Validation inner) {
    this.inner = inner;
  }

  /** The conclusion of all the tests together. */
  public Verdict verdict() {
    return Verdict.valueOf(inner.verdict().name());
  }

  /** The numbers of the cells where the ensemble fails. A failure of a whole pool names none. */
  public List<Integer> failingCells() {
    return inner.failingCells();
  }

  /** The p-value of all the tests together. */
  public double p() {
    return inner.p();
  }

  /**
   * The verdict, the worst deviation and the smallest detectable error, in words that may change.
   */
  @Override
  public String toString() {
    return String.join("\n", inner.describe());
  }
}
