package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * The molecules of each of the {@link RateGroups}, one list after the other in one array. After the
 * real groups comes the sink's, for the molecules that are degraded in one block of proposals.
 *
 * <p>A position holds one of the {@link States}. An empty position is in the sink. One last
 * position follows the lists, in the site after the sink.
 */
final class GroupLists {
  /** Each list has four indices side by side in one array, which keeps the hot loop small. */
  private static final int MARKS = 4;

  private static final int START = 0;
  private static final int END = 1;
  private static final int LOWEST_END = 2;
  private static final int HIGHEST_END = 3;

  private final long empty;
  private final int degraded;
  private final int[] marks;

  /** By position: a state in the lower half, and a slot of the {@link Molecules} in the upper. */
  private long[] entries;

  GroupLists(int groups, int sink) {
    empty = States.of(sink, false);
    degraded = groups;
    marks = new int[MARKS * (groups + 1)];
    entries = new long[] {States.of(sink + 1, false)};
    bound(degraded, 0, BulkRandom.LANES);
  }

  int start(int group) {
    return marks[MARKS * group + START];
  }

  int size(int group) {
    return marks[MARKS * group + END] - start(group);
  }

  int lastPosition() {
    return entries.length - 1;
  }

  int state(int position) {
    return (int) entries[position];
  }

  /** Changes a molecule's state within its group. */
  void change(int position, int from, int to) {
    entries[position] += to - from;
  }

  int slot(int position) {
    return (int) (entries[position] >>> Integer.SIZE);
  }

  /** Sets the sizes that a list should keep within, and makes room for one molecule more. */
  void bound(int group, int fewest, int most) {
    reserve(group, most + 1 - size(group));
    marks[MARKS * group + LOWEST_END] = start(group) + fewest;
    marks[MARKS * group + HIGHEST_END] = start(group) + most;
  }

  /** Whether a list would stay within its bound with this many more molecules. */
  boolean takes(int group, int more) {
    return more <= marks[MARKS * group + HIGHEST_END] - marks[MARKS * group + END];
  }

  /** Adds a molecule to the end of a list, which must have room. */
  void add(int group, int state, int slot) {
    entries[marks[MARKS * group + END]++] = (long) slot << Integer.SIZE | state;
  }

  /**
   * Moves a molecule to the end of a list. The last of its old list takes its position.
   *
   * @return whether both lists are still within their bounds
   */
  boolean move(int position, int from, int to, int state) {
    int slot = slot(position);
    int last = --marks[MARKS * from + END];
    entries[position] = entries[last];
    entries[last] = empty;
    add(to, state, slot);
    return last >= marks[MARKS * from + LOWEST_END] && takes(to, 0);
  }

  /** Tells the molecules their sites. */
  void place(Molecules molecules) {
    for (int group = 0; group <= degraded; group++) {
      for (int position = start(group); position < marks[MARKS * group + END]; position++) {
        molecules.place(slot(position), States.site(state(position)));
      }
    }
  }

  /** Empties the sink's list, and frees its molecules' slots. */
  void removeDegraded(Molecules molecules) {
    for (int position = start(degraded); position < marks[MARKS * degraded + END]; position++) {
      molecules.remove(slot(position));
    }
    marks[MARKS * degraded + END] = start(degraded);
  }

  /**
   * Makes room for this many more molecules in a list, and gives up room that is far more than
   * that. The later lists may move.
   */
  void reserve(int group, int more) {
    int next = group == degraded ? lastPosition() : start(group + 1);
    int room = next - start(group);
    long needed = (long) size(group) + more;
    // Moving copies every list, so even a short one gets a margin that grows with them all.
    long margin = needed / 8 + entries.length / 256 + 16;
    if (room < needed || room > needed + 4 * margin) {
      int shift = Math.toIntExact(needed + margin - room);
      long[] moved = Arrays.copyOf(entries, Math.addExact(entries.length, shift));
      System.arraycopy(entries, next, moved, next + shift, entries.length - next);
      Arrays.fill(moved, marks[MARKS * group + END], next + shift, empty);
      entries = moved;
      for (int later = MARKS * (group + 1); later < marks.length; later++) {
        marks[later] += shift;
      }
    }
  }
}
