package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.AliasTable;

/**
 * Keeps each group's molecules in a list, so that the direct method can pick one in constant time.
 *
 * <p>A group has an upper bound on its size, a little above the true one and never more than twice
 * it. The method proposes a position below the bound, and rejects it if the list is not that long.
 * That leaves every molecule's rate exactly as it is, but the total rate only changes when the
 * bounds are reset, not at every event.
 *
 * <p>The last group is the source: its bound is one, and it is always empty.
 */
final class RejectionSampler {
  private final int source;

  private final int[] starts;
  private final int[] sizes;
  private final int[] bounds;

  /** A group with fewer molecules than this is resized. */
  private final int[] fewest;

  private int[] channelNumbers = new int[0];
  private double[] channelRates = new double[0];
  private AliasTable choice = new AliasTable(1, 0);

  /** The slots of the molecules, group after group. */
  private int[] slots = new int[0];

  private double meanWait;

  RejectionSampler(int groups) {
    source = groups;

    starts = new int[groups + 1];
    sizes = new int[groups + 1];
    bounds = new int[groups + 1];
    fewest = new int[groups + 1];
    bounds[source] = 1;
  }

  /** The mean time from one pick to the next. */
  double meanWait() {
    return meanWait;
  }

  /** Whether any molecule can jump or be secreted. */
  boolean isActive() {
    return Arrays.stream(channelRates).anyMatch(rate -> rate > 0);
  }

  /** Picks a channel in proportion to its rate times the bound of its group. */
  int pickChannel(long word) {
    return choice.pick(0, word);
  }

  boolean isSource(int group) {
    return group == source;
  }

  int bounds(int group) {
    return bounds[group];
  }

  boolean isOccupied(int group, int position) {
    return position < sizes[group];
  }

  int occupant(int group, int position) {
    return slots[starts[group] + position];
  }

  /**
   * Moves a molecule to the end of a group, and returns its slot. The last of its old group takes
   * its position. The source's group stands for degradation.
   */
  int move(int group, int position, int newGroup) {
    int start = starts[group];
    int slot = slots[start + position];
    slots[start + position] = slots[start + --sizes[group]];
    if (newGroup != source) {
      add(newGroup, slot);
    }
    return slot;
  }

  /** Adds a molecule. One more than the bound will fit, until the group is resized. */
  void add(int group, int slot) {
    slots[starts[group] + sizes[group]++] = slot;
  }

  /** Whether a move between these groups has left either of them the wrong size. */
  boolean needsResizing(int from, int to) {
    return sizes[from] < fewest[from] || sizes[to] > bounds[to];
  }

  /** Fits every group to its molecules, and works out the rates. */
  void resize(Channels channels) {
    for (int group = 0; group < source; group++) {
      int spare = sizes[group] / 128 + (int) Math.sqrt(sizes[group]);
      bounds[group] = sizes[group] + spare;
      fewest[group] = Math.max(sizes[group] - spare, (bounds[group] + 1) / 2);

      reserve(group, spare + 1);
    }
    if (channelRates.length != channels.count()) {
      channelNumbers = IntStream.range(0, channels.count()).toArray();
      channelRates = new double[channels.count()];
      choice = new AliasTable(1, channels.count());
    }
    for (int channel = 0; channel < channelRates.length; channel++) {
      channelRates[channel] = bounds[channels.origin(channel)] * channels.rate(channel);
    }
    meanWait = JumpTables.meanWait(choice.setRow(0, channelNumbers, channelRates));
  }

  /** Makes room for this many more molecules in a group. */
  void reserve(int group, int more) {
    int end = starts[group + 1];
    int needed = Math.addExact(sizes[group], more);
    if (end - starts[group] < needed) {
      int extra = Math.addExact(needed, needed / 4) - (end - starts[group]);
      int length = slots.length;
      slots = Arrays.copyOf(slots, Math.addExact(length, extra));
      System.arraycopy(slots, end, slots, end + extra, length - end);
      for (int later = group + 1; later < starts.length; later++) {
        starts[later] += extra;
      }
    }
  }
}
