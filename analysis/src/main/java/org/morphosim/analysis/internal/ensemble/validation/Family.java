package org.morphosim.analysis.internal.ensemble.validation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tests of one kind, of which only the number, the worst and the suspect places are kept. */
public final class Family {
  /** No test with a smaller score can fail, even if it is the only one. */
  private static final double SUSPECT_SCORE = Tails.normalScore(Validation.FALSE_ALARM_RATE);

  /** A p this small fails however many tests there are. */
  private static final double DECISIVE = 1e-15;

  private final String name;
  private final Map<SiteGroup, Double> suspects = new LinkedHashMap<>();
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
    add(finding, finding::what);
  }

  /** Only the worst finding is named, since naming a place takes longer than testing it. */
  private void add(Finding finding, Supplier<String> what) {
    tests++;
    if (worst == null || Finding.WORST_FIRST.compare(finding, worst) < 0) {
      worst = finding.about(what.get());
      scoreToBeat = Math.min(Math.abs(finding.score()), Tails.normalScore(finding.p()));
    }
  }

  /**
   * Counts a test, and works it out only if it could be the worst, or fail. Its p must be no
   * smaller than the normal distribution gives for this score. The finding takes the group's name.
   */
  void add(SiteGroup group, double score, Supplier<Finding> finding) {
    boolean suspect =
        Math.abs(score) >= SUSPECT_SCORE && suspects.getOrDefault(group, 1.0) > DECISIVE;
    if (Math.abs(score) < scoreToBeat && !suspect) {
      tests++;
      return;
    }
    Finding found = finding.get();
    add(found, group::name);
    if (suspect) {
      suspects.merge(group, found.p(), Math::min);
    }
  }

  /** The groups with a test that fails, if the whole family may raise false alarms at this rate. */
  Stream<SiteGroup> failing(double level) {
    return suspects.entrySet().stream()
        .filter(suspect -> suspect.getValue() * (double) tests < level)
        .map(Map.Entry::getKey);
  }
}
