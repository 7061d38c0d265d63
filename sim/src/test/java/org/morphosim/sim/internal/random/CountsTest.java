package org.morphosim.sim.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CountsTest {
  private static long aboveOne(LongSupplier draw, long draws) {
    return LongStream.generate(draw).limit(draws).filter(count -> count > 1).count();
  }

  /** About 30 are expected. The false-alarm rate is 2e-5. */
  @Test
  void aTinyMeanSometimesGivesTwo() {
    long draws = 60_000_000;
    PoissonDistribution law =
        PoissonDistribution.of(
            (double) draws * PoissonDistribution.of(0.001).survivalProbability(1));
    long least = law.inverseCumulativeProbability(1e-5);
    UniformRandomProvider random = Streams.dynamics(1, 0);
    assertThat(aboveOne(() -> Counts.poisson(random, 0.001), draws))
        .isBetween(least, (long) law.inverseSurvivalProbability(1e-5));
    PoissonSampler truncated = new PoissonSampler(random, 0.001);
    assertThat(aboveOne(truncated::sample, draws)).as("a truncated law").isLessThan(least);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-20, 0.0007, 0.0019, 0.3, 39.9, 40, 12_345.6})
  void aSeedGivesTheLibrarysDrawsUpToItsLimit(double mean) {
    UniformRandomProvider ours = Streams.dynamics(1, 1);
    UniformRandomProvider theirs = Streams.dynamics(1, 1);
    long limit = (long) Math.ceil(1000 * mean);
    assertThat(
            LongStream.generate(() -> Math.min(limit, Counts.poisson(ours, mean)))
                .limit(100_000)
                .toArray())
        .isEqualTo(PoissonSampler.of(theirs, mean).samples(100_000).asLongStream().toArray());
    assertThat(ours.nextLong()).isEqualTo(theirs.nextLong());
  }
}
