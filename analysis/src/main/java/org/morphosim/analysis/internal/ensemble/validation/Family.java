package org.morphosim.analysis.internal.ensemble.validation;

import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Tests of one kind, of which only the number and the worst are kept. */
public final class Family {
  private final String name;
  private long tests;
  private @Nullable Finding worst;
  private double scoreToBeat;

  Family(String name) {
    this.name = name;
  }

  public String name() {
    return name;
  }

  public long tests() {
    return tests;
  }

  public Optional<Finding> worst() {
    return Optional.ofNullable(worst);
  }

  /** The smallest p times the number of tests (Bonferroni), which holds under any correlation. */
  public double p() {
    return worst == null ? 1 : Math.min(1, worst.p() * (double) tests);
  }

  void add(Finding finding) {
    tests++;
    if (worst == null || Finding.WORST_FIRST.compare(finding, worst) < 0) {
      worst = finding;
      scoreToBeat = Math.min(Math.abs(finding.score()), Tails.normalScore(finding.p()));
    }
  }

  /**
   * Counts a test, and works it out only if it could be the worst. Its p must be no smaller than
   * the normal distribution gives for this score.
   */
  void add(double score, Supplier<Finding> finding) {
    if (Math.abs(score) < scoreToBeat) {
      tests++;
    } else {
      add(finding.get());
    }
  }
}
