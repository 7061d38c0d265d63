package org.morphosim.analysis.internal.inference.fit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.theory.Series;

/** The noise models on a linear problem, where a thousand data sets take no time. */
class NoiseTest {
  private static final int DATASETS = 1000;

  /** Fewer than this many cover with chance 1e-4, if the true share is 92%. */
  private static final int FEWEST_COVERING =
      BinomialDistribution.of(DATASETS, 0.92).inverseCumulativeProbability(1e-4);

  /** More than this many are rejected with chance 1e-4, if the true share is the stated one. */
  private static final int MOST_REJECTED =
      BinomialDistribution.of(DATASETS, Adequacy.FALSE_ALARMS).inverseSurvivalProbability(1e-4);

  private static final double[] XS = Series.linear(0, 1, 60);

  /** What a fit absorbs: the height of a recovery, and its speed. */
  private static final List<double[]> SLOPES =
      List.of(
          Series.map(XS, x -> 100 * (1 - Math.exp(-4 * x))),
          Series.map(XS, x -> 100 * x * Math.exp(-4 * x)));

  private final SplittableRandom random = new SplittableRandom(1);

  /** Errors that the slopes have been fitted to, with the true error along the second slope. */
  private record Outcome(Noise noise, double[] direction, double error, double[] residuals) {
    boolean covered() {
      return error * error <= noise.along(direction, 0.05).limit(1, 0.05);
    }

    boolean coveredAsIndependent() {
      return Math.abs(error) <= 1.96 * Vectors.rootMeanSquare(residuals);
    }

    boolean rejected() {
      return noise.test(Adequacy.FALSE_ALARMS).failed();
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1, 0", "1, 0, 1, 0", "3, 1, 1, 0", "8, 1, 1, 0", "8, 1, 0, 3"})
  void sharedErrorsAreCoveredWhereIndependentOnesWouldNotBe(
      int specimens, double white, double drift, double gain) {
    List<Outcome> outcomes = outcomes(specimens, () -> errors(white, drift, gain, 0));
    assertThat(outcomes.stream().filter(Outcome::covered).count())
        .isGreaterThanOrEqualTo(FEWEST_COVERING);
    assertThat(outcomes.stream().filter(Outcome::coveredAsIndependent).count())
        .isLessThan(FEWEST_COVERING);
    assertThat(outcomes.stream().filter(Outcome::rejected).count())
        .isLessThanOrEqualTo(MOST_REJECTED);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void whiteNoiseIsCoveredWithoutMuchToSpare(int specimens) {
    List<Outcome> outcomes = outcomes(specimens, () -> errors(1, 0, 0, 0));
    assertThat(outcomes.stream().filter(Outcome::covered).count())
        .isGreaterThanOrEqualTo(FEWEST_COVERING);
    assertThat(outcomes.stream().filter(Outcome::rejected).count())
        .isLessThanOrEqualTo(MOST_REJECTED);
    double[] halfWidths =
        outcomes.stream()
            .mapToDouble(
                each -> Math.sqrt(each.noise().along(each.direction(), 0.05).limit(1, 0.05)))
            .sorted()
            .toArray();
    assertThat(halfWidths[DATASETS / 2]).isLessThan(1.25 * 1.96);
  }

  @Test
  void aMissAsLargeAsOneSpecimensNoiseIsFoundInEightButNotInOne() {
    assertThat(outcomes(8, () -> errors(1, 0, 0, 1)).stream().filter(Outcome::rejected).count())
        .isGreaterThan(FEWEST_COVERING);
    assertThat(outcomes(1, () -> errors(1, 0, 0, 1)))
        .allMatch(each -> each.noise().test(0.01).adequate().isEmpty());
  }

  /** Three specimens that agree may do so by luck, which limits what they can reject. */
  @Test
  void threeSpecimensDoNotPassAPlainMiss() {
    assertThat(
            outcomes(3, () -> errors(1, 0, 0, 1.5)).stream()
                .filter(each -> each.noise().test(0.01).adequate().orElse(false))
                .count())
        .isLessThanOrEqualTo(MOST_REJECTED);
  }

  @Test
  void statedErrorsThatAreSmallByLuckAreRaisedButOneLargeErrorStaysAlone() {
    assertThat(StatedErrors.steadied(new double[] {1, 1, 1, 0.01, 1, 1, 1})[3]).isGreaterThan(0.9);
    assertThat(StatedErrors.steadied(new double[] {1, 1, 1, 1000, 1, 1, 1})[2]).isLessThan(2);
  }

  /** White noise, a drift with correlation 0.9, a gain of the specimen's own, and a wavy miss. */
  private double[] errors(double white, double drift, double gain, double miss) {
    double ownGain = gain * random.nextGaussian();
    double drifted = random.nextGaussian();
    double[] errors = new double[XS.length];
    for (int i = 0; i < errors.length; i++) {
      drifted = 0.9 * drifted + Math.sqrt(1 - 0.9 * 0.9) * random.nextGaussian();
      errors[i] =
          white * random.nextGaussian()
              + drift * drifted
              + ownGain * SLOPES.get(1)[i] / 10
              + miss * Math.cos(4 * Math.PI * XS[i]);
    }
    return errors;
  }

  private static List<Outcome> outcomes(int specimens, Supplier<double[]> errors) {
    List<double[]> slopes =
        SLOPES.stream()
            .map(slope -> Vectors.join(Collections.nCopies(specimens, slope), each -> each))
            .toList();
    List<double[]> absorbed = Vectors.span(slopes, 0.5);
    double[] direction =
        Series.map(slopes.get(1), x -> x / Math.sqrt(Vectors.squares(slopes.get(1))));
    Rows rows = new Rows(Collections.nCopies(specimens, new Trace("", XS, XS, Optional.empty())));
    List<Outcome> outcomes = new ArrayList<>();
    while (outcomes.size() < DATASETS) {
      double[] drawn =
          Vectors.join(Stream.generate(errors).limit(specimens).toList(), each -> each);
      double[] residuals = drawn;
      for (double[] axis : absorbed) {
        double share = Series.dot(drawn, axis);
        residuals = Series.zip(residuals, axis, (residual, x) -> residual - share * x);
      }
      Noise noise =
          specimens == 1
              ? new Drift(XS, residuals, SLOPES.get(0), absorbed, 1, false)
              : new Replication(rows, residuals, slopes, 0);
      outcomes.add(new Outcome(noise, direction, Series.dot(drawn, direction), residuals));
    }
    return outcomes;
  }
}
