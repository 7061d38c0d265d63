package org.morphosim.sim.internal.network;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * An {@link AliasTable} in which rows with the same weights, such as those of equal cells, share
 * their columns. Each row keeps only its targets, the likeliest first, so that little of a large
 * table has to be in the processor's cache.
 */
public final class SharedAliasTable {
  /** Weights count as the same if they differ in these last bits alone, as rounding makes them. */
  private static final int ROUNDING_BITS = 16;

  /** For each row, the number of its columns, and where its targets start. */
  private final int[] rows;

  private final int[] targets;
  private final AliasTable ranks;

  /** Takes each row's targets and their weights. A row without weight must never be drawn from. */
  public SharedAliasTable(List<int[]> choices, List<double[]> weights) {
    rows = new int[2 * choices.size()];
    targets = new int[choices.stream().mapToInt(row -> row.length).sum()];
    Map<LongBuffer, Integer> numbers = new HashMap<>();
    List<double[]> distinct = new ArrayList<>();
    int start = 0;
    for (int row = 0; row < choices.size(); row++) {
      int[] order = likeliestFirst(weights.get(row));
      double[] sorted = new double[order.length];
      long[] rounded = new long[order.length];
      for (int rank = 0; rank < order.length; rank++) {
        targets[start + rank] = choices.get(row)[order[rank]];
        sorted[rank] = weights.get(row)[order[rank]];
        rounded[rank] = rounded(sorted[rank]);
      }
      rows[2 * row] = numbers.computeIfAbsent(LongBuffer.wrap(rounded), key -> distinct.size());
      rows[2 * row + 1] = start;
      start += order.length;
      if (numbers.size() > distinct.size()) {
        distinct.add(sorted);
      }
    }
    int widest = distinct.stream().mapToInt(row -> row.length).max().orElse(0);
    int[] allRanks = IntStream.range(0, widest).toArray();
    ranks = new AliasTable(distinct.size(), widest, widest);
    for (int number = 0; number < distinct.size(); number++) {
      double[] row = distinct.get(number);
      ranks.setRow(number, Arrays.copyOf(allRanks, row.length), row);
    }
  }

  /** The target that a uniformly random word selects in a row. */
  public int pick(int row, long word) {
    return targets[rows[2 * row + 1] + ranks.pick(rows[2 * row], word)];
  }

  /**
   * Replaces each of the first rows by a target, as {@link AliasTable#pickAll} picks it.
   *
   * @param numbers working space, as is {@code picked}
   */
  public void pickAll(
      long[] lanes,
      long[] words,
      long[] numbers,
      long[] picked,
      int count,
      UniformRandomProvider random) {
    for (int i = 0; i < count; i++) {
      numbers[i] = rows[2 * (int) lanes[i]];
    }
    ranks.pickAll(numbers, words, picked, count, random);
    for (int i = 0; i < count; i++) {
      lanes[i] = targets[rows[2 * (int) lanes[i] + 1] + (int) picked[i]];
    }
  }

  /** Sorts primitive words, each a rounded weight above its position. */
  private static int[] likeliestFirst(double[] weights) {
    long[] words = new long[weights.length];
    Arrays.setAll(words, i -> (-rounded(weights[i]) << ROUNDING_BITS) + i);
    Arrays.sort(words);
    int[] order = new int[weights.length];
    Arrays.setAll(order, rank -> (int) words[rank] & ((1 << ROUNDING_BITS) - 1));
    return order;
  }

  private static long rounded(double weight) {
    return (Double.doubleToLongBits(weight) + (1L << (ROUNDING_BITS - 1))) >>> ROUNDING_BITS;
  }
}
