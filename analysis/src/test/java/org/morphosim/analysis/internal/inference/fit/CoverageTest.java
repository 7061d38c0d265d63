package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Fits seeded data sets of every {@link Design}. A build runs twenty of each; {@code
 * -Ddatasets=200} prints the figures that the manual gives.
 */
@Tag("slow")
class CoverageTest {
  private static final int DATASETS = Integer.getInteger("datasets", 20);

  /**
   * The false-alarm rate of each assertion, if intervals cover 92% of the time and a right model is
   * rejected 1% of the time. There are under 150, so the test's own rate is below 0.15%.
   */
  private static final double CHANCE = 1e-5;

  /** What is kept of a fit. */
  private record Outcome(Design design, List<Estimate> estimates, boolean rejected) {
    static Outcome of(Design design, int seed) {
      Fit fit = design.fit(seed);
      return new Outcome(
          design,
          Stream.concat(fit.parameters().stream(), fit.derived().stream()).toList(),
          !fit.adequacy().failures().isEmpty());
    }

    boolean covers(int index, double factor) {
      Estimate estimate = estimates.get(index);
      int quantity = index - estimates.size() + Quantity.values().length;
      double value =
          factor
              * (quantity < 0
                  ? design.truth().kinetics().value(estimate.name())
                  : Quantity.values()[quantity].of(design.truth()));
      return estimate.low() <= value && value <= estimate.high();
    }
  }

  @Test
  void intervalsCoverTheTruthAndARightModelIsSeldomRejected() {
    List<Outcome> all = new ArrayList<>();
    for (Design design : Design.values()) {
      List<Outcome> own =
          IntStream.range(0, DATASETS).mapToObj(seed -> Outcome.of(design, seed)).toList();
      StringBuilder line =
          new StringBuilder(design + ": rejected " + count(own, Outcome::rejected));
      for (int i = 0; i < own.get(0).estimates().size(); i++) {
        int index = i;
        int covered = count(own, outcome -> outcome.covers(index, 1));
        line.append(", " + own.get(0).estimates().get(i).name() + " covered " + covered);
        assertThat(covered).as(line.toString()).isGreaterThanOrEqualTo(fewestCovering(DATASETS));
      }
      System.out.println(line + " of " + DATASETS);
      assertThat(count(own, Outcome::rejected))
          .as(line.toString())
          .isLessThanOrEqualTo(mostRejected(DATASETS));
      all.addAll(own);
    }
    assertThat(count(all, Outcome::rejected)).isLessThanOrEqualTo(mostRejected(all.size()));
    assertThat(count(all, outcome -> outcome.covers(0, 1)))
        .isGreaterThanOrEqualTo(fewestCovering(all.size()));
    assertThat(count(all, outcome -> outcome.covers(0, 1.5)))
        .as("a rate that is wrong by half")
        .isLessThan(fewestCovering(all.size()));
  }

  private static int count(List<Outcome> outcomes, Predicate<Outcome> which) {
    return (int) outcomes.stream().filter(which).count();
  }

  private static int fewestCovering(int trials) {
    return BinomialDistribution.of(trials, 0.92).inverseCumulativeProbability(CHANCE);
  }

  private static int mostRejected(int trials) {
    return BinomialDistribution.of(trials, Adequacy.FALSE_ALARMS)
        .inverseSurvivalProbability(CHANCE);
  }
}
