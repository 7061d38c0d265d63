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
 * fills. The few that are left lead to the last position, which stands for the groups' remainders.
 */
final class RejectionSampler {
  /** The lowest bits of a word choose the slice, and its highest the position. */
  static final int SLICE_BITS = 8;

  private static final int SLICES = 1 << SLICE_BITS;

  private final ProposalTables tables;
  private final GroupLists lists;

  private final int groups;

  /** By group: the most molecules that its slices reach. */
  private final int[] bounds;

  /** By slice: its group's first position in the lower half, and twice its bound in the upper. */
  private final long[] slices = new long[SLICES];

  private final int[] groupNumbers;
  private final double[] remainders;
  private final AliasTable rest;
  private double totalRate;
  private double repeatChance;

  RejectionSampler(ProposalTables tables, GroupLists lists) {
    this.tables = tables;
    this.lists = lists;
    groups = tables.groups().count();
    bounds = new int[groups];
    groupNumbers = IntStream.range(0, groups).toArray();
    remainders = new double[groups];
    rest = new AliasTable(1, groups, groups);
  }

  /** The picks per second. */
  double totalRate() {
    return totalRate;
  }

  /** The chance that two picks give the same position. */
  double repeatChance() {
    return repeatChance;
  }

  /** The position that a random word picks. */
  int pick(long word) {
    long slice = slices[(int) word & (slices.length - 1)];
    return (int) slice + (int) Math.multiplyHigh(word >>> 1, slice >>> Integer.SIZE);
  }

  /** The position for a pick that has led to the last position. */
  int pickFromRest(UniformRandomProvider random) {
    int group = rest.pick(0, random.nextLong());
    return lists.start(group) + random.nextInt(bounds[group]);
  }

  /** Fits every group's bound to its list. Positions that were picked before are void. */
  void resize() {
    totalRate = 0;
    for (int group = 0; group < groups; group++) {
      int size = lists.size(group);
      int spare = size / 128 + (int) Math.sqrt(size);
      bounds[group] = size + spare;
      totalRate += bounds[group] * tables.groups().rate(group);
      lists.bound(group, Math.max(size - spare, (size + spare + 1) / 2), size + spare);
    }
    repeatChance = 0;
    if (totalRate > 0) {
      dealSlices();
    } else {
      deal(0, SLICES, lists.lastPosition(), 1);
    }
  }

  private void dealSlices() {
    int dealt = 0;
    for (int group = 0; group < groups; group++) {
      double share = bounds[group] * tables.groups().rate(group) / totalRate * SLICES;
      // One slice is always left, so that no remainder can be lost to rounding.
      int whole = Math.min((int) share, SLICES - 1 - dealt);
      deal(dealt, dealt + whole, lists.start(group), bounds[group]);
      dealt += whole;
      repeatChance += share / SLICES * tables.groups().rate(group) / totalRate;
      remainders[group] = share - whole;
    }
    deal(dealt, SLICES, lists.lastPosition(), 1);
    rest.setRow(0, groupNumbers, remainders);
  }

  private void deal(int from, int to, int start, int bound) {
    Arrays.fill(slices, from, to, (2L * bound) << Integer.SIZE | start);
  }
}
