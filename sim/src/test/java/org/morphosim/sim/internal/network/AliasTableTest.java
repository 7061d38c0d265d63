package org.morphosim.sim.internal.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.sim.internal.random.Ziggurat;

class AliasTableTest {
  /**
   * Runs through all the spare bits, and settles each tie by the lowest and by the highest further
   * bits. The true chance must lie between the two counts, and the ties must be few.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 5_000_000, 500_000_000})
  void picksInBulkHaveTheSameChancesHoweverWideTheTargets(int spacing) {
    double[] rates = {1, 1e-9, 0.3, 0.02, 2};
    AliasTable table =
        AliasTable.of(
            List.of(
                List.of(new Jump(0, 1)),
                IntStream.range(0, 5).mapToObj(i -> new Jump(i * spacing, rates[i])).toList()));
    double total = Arrays.stream(rates).sum();
    int draws = 1 << Ziggurat.SPARE_BITS;
    long[] rows = new long[draws];
    Arrays.fill(rows, 1);
    long[] words = LongStream.range(0, draws).map(bits -> bits | -bits << 40).toArray();
    long[] lowest = new long[draws];
    long[] highest = new long[draws];
    table.pickAll(rows, words, lowest, draws, () -> 0);
    table.pickAll(rows, words, highest, draws, () -> -1);

    int[] certain = new int[rates.length];
    int[] open = new int[rates.length];
    for (int i = 0; i < draws; i++) {
      (lowest[i] == highest[i] ? certain : open)[(int) (lowest[i] / spacing)]++;
      open[(int) (highest[i] / spacing)] += lowest[i] == highest[i] ? 0 : 1;
    }
    for (int target = 0; target < rates.length; target++) {
      assertThat(rates[target] / total * draws)
          .isBetween((double) certain[target], (double) certain[target] + open[target]);
    }
    assertThat(open[1]).as("the rarest target comes only from a tie").isPositive();
    assertThat(Arrays.stream(certain).sum())
        .isGreaterThan(spacing > 1e8 ? 0 : draws - draws / 1000);
  }

  /**
   * Were every row as wide as the widest, this table would need 160 GB. Evenly spaced words give
   * each target its share to within one word for each of the 32 columns of its own row.
   */
  @Test
  void aFewWideRowsDoNotWidenTheRest() {
    List<List<Jump>> rows = new ArrayList<>(Collections.nCopies(150_000, List.of(new Jump(7, 1))));
    rows.add(IntStream.range(0, 60_000).mapToObj(i -> new Jump(i, 1)).toList());
    rows.add(IntStream.range(0, 20).mapToObj(i -> new Jump(i, i + 1)).toList());
    AliasTable table = AliasTable.of(rows);
    int draws = 1 << 16;
    long[] words = LongStream.range(0, draws).map(i -> i << 48).toArray();
    long[] lanes = LongStream.range(0, 2 * draws).map(i -> i % 2 == 0 ? 0 : 150_001).toArray();
    long[] picked = new long[lanes.length];
    // No fraction is zero, so no narrow row ties and takes one of the words.
    long[] spare = LongStream.range(0, lanes.length).map(i -> i | 2).toArray();
    table.pickAll(lanes, spare, picked, lanes.length, Arrays.stream(words).iterator()::nextLong);

    int[] counts = new int[20];
    for (int i = 0; i < draws; i++) {
      assertThat(picked[2 * i]).isEqualTo(7);
      assertThat(picked[2 * i + 1]).isEqualTo(table.pick(150_001, words[i]));
      counts[(int) picked[2 * i + 1]]++;
    }
    for (int target = 0; target < counts.length; target++) {
      assertThat((double) counts[target]).isCloseTo(draws * (target + 1) / 210.0, within(32.0));
    }
  }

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
