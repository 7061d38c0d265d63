package org.morphosim.sim.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialTest {
  private static final int DRAWS = 400_000;

  /** Pearson's test on bins cut at quantiles that reach far into both tails. */
  private static double fit(long[] draws, int trials, double chance) {
    BinomialDistribution law = BinomialDistribution.of(trials, chance);
    int[] edges =
        IntStream.concat(
                DoubleStream.of(
                        1e-4, 0.001, 0.01, 0.05, 0.15, 0.3, 0.45, 0.55, 0.7, 0.85, 0.95, 0.99,
                        0.999, 0.9999)
                    .mapToInt(law::inverseCumulativeProbability)
                    .filter(edge -> law.survivalProbability(edge) > 2e-5),
                IntStream.of(-1, trials))
            .sorted()
            .distinct()
            .toArray();
    double statistic = 0;
    for (int bin = 1; bin < edges.length; bin++) {
      int low = edges[bin - 1];
      int high = edges[bin];
      double expected = draws.length * law.probability(low, high);
      statistic +=
          Math.pow(LongStream.of(draws).filter(k -> k > low && k <= high).count() - expected, 2)
              / expected;
    }
    return ChiSquaredDistribution.of(edges.length - 2).survivalProbability(statistic);
  }

  /** Each case has a false-alarm rate of about 1e-5. */
  @ParameterizedTest
  @CsvSource({
    "1, 0.3",
    "19, 0.5",
    "20, 0.5",
    "1000, 0.0099",
    "1000, 0.011",
    "50, 0.9",
    "300, 0.2",
    "200000, 5e-5",
    "5000, 0.3",
    "2000000000, 1e-9",
    "2000000000, 0.4"
  })
  void followsTheExactDistribution(int trials, double chance) {
    UniformRandomProvider random = Streams.dynamics(1, trials);
    long[] draws =
        LongStream.generate(() -> Binomial.draw(random, trials, chance, 1 - chance))
            .limit(DRAWS)
            .toArray();
    assertThat(fit(draws, trials, chance)).isGreaterThan(1e-5);
    assertThat(fit(draws, trials, chance + 0.02 * Math.sqrt(chance * (1 - chance) / trials)))
        .as("a mean 0.02 σ off")
        .isLessThan(1e-5);
  }

  /** The sum is Poisson with mean 400; this range misses less than once in 10⁵. */
  @Test
  void keepsAFailureThatIsTooRareForOneMinusTheChance() {
    UniformRandomProvider random = Streams.dynamics(1, 0);
    long trials = 1_000_000_000_000_000L;
    assertThat(
            LongStream.generate(() -> trials - Binomial.draw(random, trials, 1, 1e-18))
                .limit(DRAWS)
                .sum())
        .isBetween(310L, 495L);
  }
}
