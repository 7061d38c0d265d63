package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Keeps each group's molecules in a list, so that the direct method can pick one in constant time.
 *
 * <p>A group has an upper bound on its size, a little above the true one and never more than twice
 * it. The method proposes a position below the bound, and rejects it if the list is not that long.
 * That leaves every molecule's rate exactly as it is, but the total rate only changes when the
 * bounds are reset, not at every event.
 *
 * <p>After the real groups comes one that lists the molecules degraded in one block of picks. The
 * last is the source: its bound is one, and it is always empty.
 */
final class RejectionSampler {
  /** Each group has four numbers side by side, which the processor fetches together. */
  private static final int WIDTH = 4;

  private static final int START = 0;
  private static final int SIZE = 1;
  private static final int BOUND = 2;

  /** A group with fewer molecules than this is resized. */
  private static final int FEWEST = 3;

  private final int degraded;
  private final int[] groups;

  private int[] channelNumbers = new int[0];
  private double[] channelRates = new double[0];
  private AliasTable choice = new AliasTable(1, 0, 0);

  /** The slots of the molecules, group after group. */
  private int[] slots = new int[BulkRandom.LANES + 2];

  private double meanWait;

  RejectionSampler(int count) {
    degraded = count;
    groups = new int[WIDTH * (count + 2)];
    groups[WIDTH * (count + 1) + BOUND] = 1;
    groups[WIDTH * degraded + BOUND] = BulkRandom.LANES;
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

  /** A position below a group's bound. */
  int pickPosition(int group, long word) {
    return (int) Math.multiplyHigh(word >>> 1, 2L * groups[WIDTH * group + BOUND]);
  }

  boolean isOccupied(int group, int position) {
    return position < groups[WIDTH * group + SIZE];
  }

  int occupant(int group, int position) {
    return slots[groups[WIDTH * group + START] + position];
  }

  /**
   * Moves a molecule to the end of a group. The last of its old group takes its position.
   *
   * @return whether either group now has the wrong size
   */
  boolean move(int group, int position, int newGroup) {
    int from = WIDTH * group;
    int start = groups[from + START];
    int left = --groups[from + SIZE];
    int slot = slots[start + position];
    slots[start + position] = slots[start + left];
    add(newGroup, slot);
    return left < groups[from + FEWEST] || isOverfull(newGroup);
  }

  /** Adds a molecule, for which there must be room. */
  void add(int group, int slot) {
    slots[groups[WIDTH * group + START] + groups[WIDTH * group + SIZE]++] = slot;
  }

  boolean isOverfull(int group) {
    return groups[WIDTH * group + SIZE] > groups[WIDTH * group + BOUND];
  }

  /** Hands over the degraded in the order of their ends, however often it is asked. */
  void takeDegraded(IntConsumer receiver) {
    for (int position = 0; isOccupied(degraded, position); position++) {
      receiver.accept(occupant(degraded, position));
    }
    groups[WIDTH * degraded + SIZE] = 0;
  }

  /** Fits every group to its molecules, and works out the rates. */
  void resize(Channels channels) {
    for (int group = 0; group < degraded; group++) {
      int size = groups[WIDTH * group + SIZE];
      int spare = size / 128 + (int) Math.sqrt(size);
      groups[WIDTH * group + BOUND] = size + spare;
      groups[WIDTH * group + FEWEST] = Math.max(size - spare, (size + spare + 1) / 2);
      reserve(group, spare + 1);
    }
    if (channelRates.length != channels.count()) {
      channelNumbers = IntStream.range(0, channels.count()).toArray();
      channelRates = new double[channels.count()];
      choice = new AliasTable(1, channels.count(), channels.count());
    }
    for (int channel = 0; channel < channelRates.length; channel++) {
      channelRates[channel] =
          groups[WIDTH * channels.origin(channel) + BOUND] * channels.rate(channel);
    }
    meanWait = JumpTables.meanWait(choice.setRow(0, channelNumbers, channelRates));
  }

  /** Makes room for this many more molecules in a group. */
  void reserve(int group, int more) {
    int end = groups[WIDTH * (group + 1) + START];
    int room = end - groups[WIDTH * group + START];
    int needed = Math.addExact(groups[WIDTH * group + SIZE], more);
    if (room < needed) {
      int extra = Math.addExact(needed, needed / 4) - room;
      int length = slots.length;
      slots = Arrays.copyOf(slots, Math.addExact(length, extra));
      System.arraycopy(slots, end, slots, end + extra, length - end);
      for (int later = group + 1; later <= degraded; later++) {
        groups[WIDTH * later + START] += extra;
      }
    }
  }
}
