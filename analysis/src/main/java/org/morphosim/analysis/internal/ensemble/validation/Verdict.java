package org.morphosim.analysis.internal.ensemble.validation;

import java.util.Locale;

/** What a validation concludes. */
public enum Verdict {
  /** No disagreement, in an ensemble large enough to have shown one. */
  PASS,
  FAIL,
  /** No disagreement, but too few replicates or molecules for that to mean much. */
  INCONCLUSIVE;

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
