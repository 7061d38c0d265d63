package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.morphosim.sim.internal.network.AliasTable;

/**
 * Picks a position in the {@link GroupLists} in constant time, each at its group's rate.
 *
 * <p>A group has an upper bound on its size, a little above the true one and never more than twice
 * it. A pick is any position below the bound, and nothing happens if that is empty. That leaves
 * every molecule's rate exactly as it is, but the total rate only changes when the bounds are
 * reset, not at every event.
 *
 * <p>Picks fall into equally likely slices, and each group owns as many whole slices as its rate
 * fills. The few that are left lead to the last position, which stands for the rest: the groups'
 * remainders, and secretion.
 */
final class RejectionSampler {
  /** What {@link #pickFromRest} gives instead of a position. */
  static final int SECRETION = -1;

  /** The lowest bits of a word choose the slice, and its highest the position. */
  static final int SLICE_BITS = 8;

  private static final int SLICES = 1 << SLICE_BITS;

  private final ProposalTables tables;
  private final GroupLists lists;

  /** Secretion is picked as one more group, after the real ones. */
  private final int source;

  /** By group: the most molecules that its slices reach. */
  private final int[] bounds;

  /** By slice: its group's first position, and twice its bound. */
  private final int[] starts = new int[SLICES];

  private final long[] spans = new long[SLICES];

  private final int[] groupNumbers;
  private final double[] remainders;
  private final AliasTable rest;
  private double totalRate;

  RejectionSampler(ProposalTables tables, GroupLists lists) {
    this.tables = tables;
    this.lists = lists;
    source = tables.groups().count();
    bounds = new int[source];
    groupNumbers = IntStream.rangeClosed(0, source).toArray();
    remainders = new double[source + 1];
    rest = new AliasTable(1, source + 1, source);
  }

  /** The picks per second. */
  double totalRate() {
    return totalRate;
  }

  /** The position that a random word picks. */
  int pick(long word) {
    int slice = (int) word & (SLICES - 1);
    return starts[slice] + (int) Math.multiplyHigh(word >>> 1, spans[slice]);
  }

  /** A position, or {@link #SECRETION}, for a pick that has led to the last position. */
  int pickFromRest(UniformRandomProvider random) {
    int group = rest.pick(0, random.nextLong());
    return group == source ? SECRETION : lists.start(group) + random.nextInt(bounds[group]);
  }

  /** Fits every group's bound to its list. Positions that were picked before are void. */
  void resize() {
    totalRate = tables.secretion().rate();
    for (int group = 0; group < source; group++) {
      int size = lists.size(group);
      int spare = size / 128 + (int) Math.sqrt(size);
      bounds[group] = size + spare;
      totalRate += bounds[group] * tables.groups().rate(group);
      lists.bound(group, Math.max(size - spare, (size + spare + 1) / 2), size + spare);
    }
    if (totalRate > 0) {
      dealSlices();
    } else {
      deal(0, SLICES, lists.lastPosition(), 1);
    }
  }

  private void dealSlices() {
    int dealt = 0;
    for (int group = 0; group < source; group++) {
      double share = bounds[group] * tables.groups().rate(group) / totalRate * SLICES;
      // One slice is always left, so that no remainder can be lost to rounding.
      int whole = Math.min((int) share, SLICES - 1 - dealt);
      deal(dealt, dealt + whole, lists.start(group), bounds[group]);
      dealt += whole;
      remainders[group] = share - whole;
    }
    deal(dealt, SLICES, lists.lastPosition(), 1);
    remainders[source] = tables.secretion().rate() / totalRate * SLICES;
    rest.setRow(0, groupNumbers, remainders);
  }

  private void deal(int from, int to, int start, int bound) {
    Arrays.fill(starts, from, to, start);
    Arrays.fill(spans, from, to, 2L * bound);
  }
}
