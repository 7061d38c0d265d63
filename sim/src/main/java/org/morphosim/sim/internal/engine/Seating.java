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
  private final int[] rowNumbers;
  private final int[] starts;
  private final int[] taken;
  private final int[] seats;

  /** A row with fewer molecules than this is resized. */
  private final int[] fewest;

  private final double[] rowRates;
  private final AliasTable rows;

  /** The slots of the molecules, row after row. */
  private int[] slots = new int[0];

  private double meanWait;

  Seating(int pools) {
    source = pools;
    rowNumbers = IntStream.rangeClosed(0, pools).toArray();
    starts = new int[pools + 1];
    taken = new int[pools + 1];
    seats = new int[pools + 1];
    fewest = new int[pools + 1];
    rowRates = new double[pools + 1];
    rows = new AliasTable(1, pools + 1);
  }

  /** The mean time from one pick to the next. */
  double meanWait() {
    return meanWait;
  }

  /** Whether any molecule can jump or be secreted. */
  boolean isActive() {
    return Arrays.stream(rowRates).anyMatch(rate -> rate > 0);
  }

  /** Picks a row in proportion to its total rate. */
  int pickRow(long word) {
    return rows.pick(0, word);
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

  /** Takes a molecule out of its seat, which the last of the row fills, and returns its slot. */
  int remove(int row, int seat) {
    int start = starts[row];
    int slot = slots[start + seat];
    slots[start + seat] = slots[start + --taken[row]];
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
  void resize(JumpTables tables) {
    for (int row = 0; row < source; row++) {
      int spare = taken[row] / 128 + (int) Math.sqrt(taken[row]);
      seats[row] = taken[row] + spare;
      fewest[row] = Math.max(taken[row] - spare, (seats[row] + 1) / 2);
      rowRates[row] = seats[row] * tables.exitRate(row);
      reserve(row, spare + 1);
    }
    rowRates[source] = tables.secretionRate();
    meanWait = JumpTables.meanWait(rows.setRow(0, rowNumbers, rowRates));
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
