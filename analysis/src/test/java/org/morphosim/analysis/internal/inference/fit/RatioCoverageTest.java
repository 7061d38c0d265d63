package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.sim.internal.input.Words;

/**
 * Fits seeded studies of every {@link StudyDesign}. A build runs twenty of each; {@code
 * -Ddatasets=200} prints the figures that the manual gives.
 */
@Tag("slow")
class RatioCoverageTest {
  private static final int DATASETS = Integer.getInteger("datasets", 20);

  /**
   * The false-alarm rate of each assertion, if intervals cover 92% of the time and a right model is
   * rejected 1% of the time. There are under 40, so the test's own rate is below 0.4%.
   */
  private static final double CHANCE = 1e-4;

  private record Outcome(List<Ratio> ratios, boolean rejected) {}

  @ParameterizedTest
  @EnumSource
  void ratiosCoverTheTruthAndOnlyTheChangedRateIsCalledChanged(StudyDesign design) {
    List<Outcome> all =
        Workers.map(
            IntStream.range(0, DATASETS).boxed().toList(),
            seed -> {
              Fit fit = new Fit(design.study(seed), Progress.SILENT);
              return new Outcome(fit.ratios(), !fit.adequacy().failures().isEmpty());
            });
    int fewest = BinomialDistribution.of(DATASETS, 0.92).inverseCumulativeProbability(CHANCE);
    long rejected = all.stream().filter(Outcome::rejected).count();
    System.out.println(design + ": rejected " + rejected + " of " + DATASETS);
    SoftAssertions.assertSoftly(
        softly -> {
          for (int i = 0; i < all.get(0).ratios.size(); i++) {
            int index = i;
            List<Ratio> own = all.stream().map(each -> each.ratios.get(index)).toList();
            double truth = StudyDesign.truth(own.get(0));
            long changed = own.stream().filter(Ratio::differs).count();
            String line =
                "  "
                    + own.get(0).name()
                    + " = "
                    + Words.number(truth, 3)
                    + ": covered "
                    + covering(own, truth)
                    + ", called changed "
                    + changed;
            System.out.println(line);
            softly.assertThat(covering(own, truth)).as(line).isGreaterThanOrEqualTo(fewest);
            if (truth == 1) {
              softly.assertThat(DATASETS - changed).as(line).isGreaterThanOrEqualTo(fewest);
            }
            if (own.get(0).quantity().equals("kr")) {
              softly
                  .assertThat(covering(own, 1 / truth))
                  .as("the ratio upside down")
                  .isLessThan(fewest);
            }
          }
          softly
              .assertThat(rejected)
              .isLessThanOrEqualTo(
                  BinomialDistribution.of(DATASETS, Adequacy.FALSE_ALARMS)
                      .inverseSurvivalProbability(CHANCE));
        });
  }

  private static long covering(List<Ratio> ratios, double value) {
    return ratios.stream()
        .map(Ratio::estimate)
        .filter(each -> each.low() <= value && value <= each.high())
        .count();
  }
}
