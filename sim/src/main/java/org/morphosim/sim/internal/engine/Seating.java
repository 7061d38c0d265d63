package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.AliasTable;

/**
 * Seats each pool's molecules in a row, so that the direct method can pick one in constant time.
 *
 * <p>A row has a few more seats than molecules, and never more than twice as many. The method picks
 * among seats, and nothing happens if the seat is empty. That leaves every molecule's rate exactly
 * as it is, but the total rate only changes when a row is resized, not at every event.
 *
 * <p>The last row is the source: one seat, which is never taken.
 */
final class Seating {
  private final int source;

  private final int[] starts;
  private final int[] taken;
  private final int[] seats;

  /** A row with fewer molecules than this is resized. */
  private final int[] fewest;

  private int[] channelNumbers = new int[0];
  private double[] channelRates = new double[0];
  private AliasTable choice = new AliasTable(1, 0);

  /** The slots of the molecules, row after row. */
  private int[] slots = new int[0];

  private double meanWait;

  Seating(int pools) {
    source = pools;

    starts = new int[pools + 1];
    taken = new int[pools + 1];
    seats = new int[pools + 1];
    fewest = new int[pools + 1];
    seats[source] = 1;
  }

  /** The mean time from one pick to the next. */
  double meanWait() {
    return meanWait;
  }

  /** Whether any molecule can jump or be secreted. */
  boolean isActive() {
    return Arrays.stream(channelRates).anyMatch(rate -> rate > 0);
  }

  /** Picks a channel in proportion to its rate times the seats of its row. */
  int pickChannel(long word) {
    return choice.pick(0, word);
  }

  boolean isSource(int row) {
    return row == source;
  }

  int seats(int row) {
    return seats[row];
  }

  boolean isTaken(int row, int seat) {
    return seat < taken[row];
  }

  int occupant(int row, int seat) {
    return slots[starts[row] + seat];
  }

  /**
   * Moves a molecule to the end of a row, and returns its slot. The last of its old row takes its
   * seat. The source's row stands for degradation.
   */
  int move(int row, int seat, int newRow) {
    int start = starts[row];
    int slot = slots[start + seat];
    slots[start + seat] = slots[start + --taken[row]];
    if (newRow != source) {
      add(newRow, slot);
    }
    return slot;
  }

  /** Seats a molecule. One more than a row has seats for will fit, until it is resized. */
  void add(int row, int slot) {
    slots[starts[row] + taken[row]++] = slot;
  }

  /** Whether a move between these rows has left either of them the wrong size. */
  boolean needsResizing(int from, int to) {
    return taken[from] < fewest[from] || taken[to] > seats[to];
  }

  /** Fits every row to its molecules, and works out the rates. */
  void resize(Channels channels) {
    for (int row = 0; row < source; row++) {
      int spare = taken[row] / 128 + (int) Math.sqrt(taken[row]);
      seats[row] = taken[row] + spare;
      fewest[row] = Math.max(taken[row] - spare, (seats[row] + 1) / 2);

      reserve(row, spare + 1);
    }
    if (channelRates.length != channels.count()) {
      channelNumbers = IntStream.range(0, channels.count()).toArray();
      channelRates = new double[channels.count()];
      choice = new AliasTable(1, channels.count());
    }
    for (int channel = 0; channel < channelRates.length; channel++) {
      channelRates[channel] = seats[channels.origin(channel)] * channels.rate(channel);
    }
    meanWait = JumpTables.meanWait(choice.setRow(0, channelNumbers, channelRates));
  }

  /** Makes room for this many more molecules in a row. */
  void reserve(int row, int more) {
    int end = starts[row + 1];
    int needed = Math.addExact(taken[row], more);
    if (end - starts[row] < needed) {
      int extra = Math.addExact(needed, needed / 4) - (end - starts[row]);
      int length = slots.length;
      slots = Arrays.copyOf(slots, Math.addExact(length, extra));
      System.arraycopy(slots, end, slots, end + extra, length - end);
      for (int later = row + 1; later < starts.length; later++) {
        starts[later] += extra;
      }
    }
  }
}
