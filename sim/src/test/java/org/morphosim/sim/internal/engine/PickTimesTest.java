package org.morphosim.sim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Streams;

class PickTimesTest {
  private static final int PICKS = 1_000_000;
  private static final double BIN = 0.5;
  private static final int BINS = 10;

  /**
   * Pearson's test of the waits before proposals and before secretions, which must be exponential
   * at the total rate. Each case has a false-alarm rate of 1e-4.
   *
   * @param cut every stretch is given up after this many picks, as when the bounds are reset
   */
  @ParameterizedTest
  @CsvSource({"0.02, 256, 256", "0.5, 8, 8", "0.1, 64, 5", "0, 256, 256", "1, 8, 8"})
  void picksAreAPoissonProcess(double secretions, int block, int cut) {
    PickTimes times = times(1 - secretions, secretions);
    long[][] counts = new long[2][BINS];
    double now = 0;
    for (int picks = 0, next = 0; picks < PICKS; next %= block) {
      times.draw(now, next, block);
      for (int stop = Math.min(times.stop(), next + cut); next < stop && picks < PICKS; next++) {
        int bin = (int) Math.min(BINS - 1, (times.of(next) - now) / BIN);
        counts[next == times.stopOfProposals() ? 1 : 0][bin]++;
        now = times.of(next);
        picks++;
      }
    }

    assertThat(p(counts, 1, secretions)).isGreaterThan(1e-4);
    assertThat(p(counts, 1.01, secretions)).as("1% slower").isLessThan(1e-4);
    assertThat(p(counts, 1, Math.abs(secretions - 0.005))).as("another share").isLessThan(1e-4);
  }

  @Test
  void askingForTimesChangesNoLaterOne() {
    PickTimes asked = times(50, 1);
    PickTimes left = times(50, 1);
    double now = 0;
    for (int stretch = 0; stretch < 100; stretch++) {
      asked.draw(now, 0, 256);
      left.draw(now, 0, 256);
      assertThat(IntStream.range(0, asked.stop()).mapToDouble(asked::of).toArray()).isSorted();
      now = asked.of(asked.stop() - 1);
      assertThat(left.of(left.stop() - 1)).isEqualTo(now);
    }
  }

  private static PickTimes times(double proposals, double secretions) {
    PickTimes times = new PickTimes(new BulkRandom(Streams.dynamics(1, 0)));
    times.setRates(proposals, secretions);
    return times;
  }

  private static double p(long[][] counts, double meanWait, double secretions) {
    ExponentialDistribution law = ExponentialDistribution.of(meanWait);
    double squares = 0;
    int classes = 0;
    for (int kind = 0; kind < 2; kind++) {
      for (int bin = 0; bin < BINS; bin++) {
        double upper = bin < BINS - 1 ? (bin + 1) * BIN : Double.POSITIVE_INFINITY;
        double share = kind == 1 ? secretions : 1 - secretions;
        double expected = PICKS * share * law.probability(bin * BIN, upper);
        if (expected > 0 || counts[kind][bin] > 0) {
          squares += Math.pow(counts[kind][bin] - expected, 2) / expected;
          classes++;
        }
      }
    }
    return ChiSquaredDistribution.of(classes - 1).survivalProbability(squares);
  }
}
