package org.morphosim.sim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.TransitionMatrix;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Streams;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Pearson's tests against the transition matrix. Each has a false-alarm rate of 1e-4. */
@Tag("slow")
class SparseLeapTest {
  private static final Scenario SMALL =
      Scenarios.load("five-pool", List.of("tissue.from=-2", "tissue.to=2", "model.D=1"));
  private static final JumpNetwork NETWORK = new JumpNetwork(SMALL.sites(), SMALL.kinetics());

  /** The times run from less than one step to several strides. */
  @ParameterizedTest
  @CsvSource({"0.3, 3", "0.3, 100", "2, 40", "15, 3", "40, 10"})
  void moleculesEndWhereTheMatrixSays(double time, long count) {
    SparseLeap leap = new SparseLeap(NETWORK, Strides.of(NETWORK), time);
    BulkRandom random = new BulkRandom(Streams.dynamics(1, 0));
    int start = SMALL.sites().at(SMALL.sites().compartment("L"), 0);
    int leaps = 20_000;
    long[] before = new long[NETWORK.sink() + 1];
    before[start] = count;
    long[] found = new long[before.length];
    long[] secreted = new long[before.length];
    for (int i = 0; i < leaps; i++) {
      long[] after = leap.leap(before, false, random, () -> {});
      long[] born = leap.leap(new long[before.length], true, random, () -> {});
      Arrays.setAll(found, site -> found[site] + after[site]);
      Arrays.setAll(secreted, site -> secreted[site] + born[site]);
    }
    for (double stretch : new double[] {1, 1.2}) {
      TransitionMatrix matrix = new TransitionMatrix(NETWORK, stretch * time);
      double[] expected = new double[NETWORK.sink()];
      double[] chances = matrix.from(start).chances();
      System.arraycopy(
          times(chances, (double) leaps * count),
          0,
          expected,
          start + matrix.from(start).offset(),
          chances.length);
      assertThat(p(found, expected) > 1e-4).as("those that were there").isEqualTo(stretch == 1);
      assertThat(p(secreted, times(matrix.arrivals(), leaps)) > 1e-4)
          .as("those secreted")
          .isEqualTo(stretch == 1);
    }
  }

  /**
   * Molecules that shared their number of steps would have the right means, and too large a
   * variance.
   */
  @Test
  void moleculesAreIndependent() {
    SparseLeap leap = new SparseLeap(NETWORK, Strides.of(NETWORK), 2);
    BulkRandom random = new BulkRandom(Streams.dynamics(1, 0));
    long[] before = new long[NETWORK.sink() + 1];
    before[0] = 10_000;
    TransitionMatrix.Row row = new TransitionMatrix(NETWORK, 2).from(0);
    BinomialDistribution law = BinomialDistribution.of(10_000, row.chances()[-row.offset()]);
    int leaps = 5000;
    double squares =
        IntStream.range(0, leaps)
                .mapToDouble(
                    i -> Math.pow(leap.leap(before, false, random, () -> {})[0] - law.getMean(), 2))
                .sum()
            / law.getVariance();
    ChiSquaredDistribution chance = ChiSquaredDistribution.of(leaps);
    assertThat(chance.cumulativeProbability(squares)).isBetween(5e-5, 1 - 5e-5);
    assertThat(chance.survivalProbability(1.2 * squares))
        .as("a fifth more variance")
        .isLessThan(5e-5);
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  /**
   * Counts that are a multinomial's vary less than these Poisson ones, so p errs on the high side.
   */
  private static double p(long[] seen, double[] expected) {
    int[] sites = IntStream.range(0, expected.length).filter(site -> expected[site] > 20).toArray();
    return ChiSquaredDistribution.of(sites.length)
        .survivalProbability(
            Arrays.stream(sites)
                .mapToDouble(site -> Math.pow(seen[site] - expected[site], 2) / expected[site])
                .sum());
  }
}
