package org.morphosim.sim.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class AliasTableTest {
  /** Finds each column's threshold by bisection, and so the exact probability of every target. */
  @Test
  void keepsARateThatIsATrillionTimesSmallerThanItsNeighbour() {
    double[] rates = {1, 1e-9, 0.3, 1e-12};
    AliasTable table =
        AliasTable.of(List.of(IntStream.range(0, 4).mapToObj(i -> new Jump(i, rates[i])).toList()));
    long[] words = new long[rates.length];
    long width = 1L << 62;
    for (long column = 0; column < 4; column++) {
      long start = column << 62;
      long same = 0;
      long different = width;
      while (different - same > 1) {
        long middle = (same + different) >>> 1;
        if (table.pick(0, start + middle) == table.pick(0, start)) {
          same = middle;
        } else {
          different = middle;
        }
      }
      words[table.pick(0, start)] += different / 4;
      words[table.pick(0, start + width - 1)] += (width - different) / 4;
    }
    double total = Arrays.stream(rates).sum();
    for (int i = 0; i < rates.length; i++) {
      assertThat(words[i] / 0x1p62).isCloseTo(rates[i] / total, withinPercentage(1e-4));
    }
  }
}
