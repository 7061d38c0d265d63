package org.morphosim.sim.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.ExponentialDistribution;
import org.junit.jupiter.api.Test;

/** Pearson's test on twenty million draws. Each use has a false-alarm rate of 1e-4. */
class ZigguratTest {
  private static final int DRAWS = 80_000 * BulkRandom.LANES;
  private static final double BIN = 0.025;

  /** The bins reach well into the tail, and the last takes the rest. */
  private static final int BINS = 440;

  private final BulkRandom random = new BulkRandom(Streams.dynamics(1, 0));
  private final long[] counts = new long[BINS];

  @Test
  void blocksAreExponential() {
    double[] block = new double[BulkRandom.LANES];
    for (int drawn = 0; drawn < DRAWS; drawn += block.length) {
      random.fillExponentials(block, block.length);
      Arrays.stream(block).forEach(this::count);
    }
    assertThat(p(1)).isGreaterThan(1e-4);
    assertThat(p(1.004)).isLessThan(1e-4);
  }

  @Test
  void singleDrawsAreExponential() {
    DoubleStream.generate(random::nextExponential).limit(DRAWS).forEach(this::count);
    assertThat(p(1)).isGreaterThan(1e-4);
    assertThat(p(1.004)).isLessThan(1e-4);
  }

  /** Without the draws that miss the rectangles, the same test must fail. */
  @Test
  void theRectanglesAloneAreNotExponential() {
    LongStream.generate(random::nextLong)
        .limit(DRAWS)
        .mapToDouble(Ziggurat::inRectangle)
        .forEach(this::count);
    assertThat(p(1)).isLessThan(1e-4);
  }

  /** Blocks as short as one draw must still get their share of the misses. */
  @Test
  void blocksOfAnyLengthAreExponential() {
    double[] block = new double[BulkRandom.LANES];
    for (int drawn = 0, length; drawn < DRAWS; drawn += length) {
      length = Math.min(DRAWS - drawn, 1 + drawn % 23);
      random.fillExponentials(block, length);
      Arrays.stream(block, 0, length).forEach(this::count);
    }
    assertThat(p(1)).isGreaterThan(1e-4);
  }

  private void count(double x) {
    counts[(int) Math.min(BINS - 1, x / BIN)]++;
  }

  private double p(double mean) {
    ExponentialDistribution law = ExponentialDistribution.of(mean);
    double squares = 0;
    for (int bin = 0; bin < BINS; bin++) {
      double expected =
          DRAWS
              * law.probability(
                  bin * BIN, bin < BINS - 1 ? (bin + 1) * BIN : Double.POSITIVE_INFINITY);
      squares += Math.pow(counts[bin] - expected, 2) / expected;
    }
    return ChiSquaredDistribution.of(BINS - 1).survivalProbability(squares);
  }
}
