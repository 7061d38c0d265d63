package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Ziggurat;

/**
 * The molecules that a {@link ClockEngine} is moving just now, one per lane, in arrays that fit the
 * processor's first cache.
 *
 * <p>A sweep moves every molecule by one jump. Its loops are short, make no calls and never branch
 * on a random outcome, so the processor overlaps many jumps. Only a stay that lasts into a later
 * sample interval can be seen, so only its start and end are filed among the changes.
 */
final class MoleculeBlock {
  private static final int CAPACITY = BulkRandom.LANES;

  private final BulkRandom random;
  private final Molecules molecules;
  private final CountChanges changes;

  private final int[] slots = new int[CAPACITY];
  private long[] sites = new long[CAPACITY];
  private long[] targets = new long[CAPACITY];

  /** The sample interval in which the molecule's next jump is due. */
  private final int[] intervals = new int[CAPACITY];

  /** How long before the end of that interval it is due. An empty lane has endless slack. */
  private final double[] slacks = new double[CAPACITY];

  private final long[] words = new long[CAPACITY];

  /** The stays of the late ones among 64 lanes. Adding them in a loop of their own is faster. */
  private final long[] stays = new long[Long.SIZE];

  private int occupied;

  private double horizon;
  private int brightness;

  MoleculeBlock(BulkRandom random, Molecules molecules, CountChanges changes) {
    this.random = random;
    this.molecules = molecules;
    this.changes = changes;
    Arrays.fill(slacks, Double.POSITIVE_INFINITY);
  }

  /** Prepares empty lanes to run visible molecules, or bleached ones, as far as a horizon. */
  void prepare(double until, boolean visible) {
    horizon = until;
    brightness = visible ? 1 : 0;
  }

  boolean isFull() {
    return occupied == CAPACITY;
  }

  boolean isEmpty() {
    return occupied == 0;
  }

  /** Takes a molecule whose next jump is due before the horizon. */
  void admit(int slot, int site, double due) {
    int lane = occupied++;
    slots[lane] = slot;
    sites[lane] = site;
    changes.add(schedule(lane, due), site, -brightness);
  }

  /** Moves each molecule by one jump, lets go of those that are done, and counts the jumps. */
  int sweep(JumpTables tables) {
    int jumps = occupied;
    random.fillWords(words, jumps);
    long[] origins = sites;
    tables.targets().pickAll(origins, words, targets, jumps, random);
    sites = targets;
    targets = origins;
    for (int lane = 0; molecules.areTracked() && lane < jumps; lane++) {
      molecules.report(slots[lane], (int) sites[lane], due(lane));
    }
    dwellWhereRectanglesMiss(tables);
    for (int masks = (jumps + Long.SIZE - 1) / Long.SIZE; masks > 0; masks--) {
      int last = masks * Long.SIZE - 1;
      retire(last, file(last, dwell(tables, last + 1 - Long.SIZE)));
    }
    return jumps;
  }

  /** Such a lane's word becomes zero, so that {@link #dwell} adds nothing to its stay. */
  private void dwellWhereRectanglesMiss(JumpTables tables) {
    Ziggurat ziggurat = random.ziggurat();
    for (int lane = ziggurat.nextMiss(occupied);
        lane < occupied;
        lane = ziggurat.nextMiss(occupied)) {
      slacks[lane] -= ziggurat.inRest() * tables.meanDwell((int) sites[lane]);
      words[lane] = 0;
    }
  }

  /**
   * Draws the stays of 64 lanes.
   *
   * @return a bit for each lane whose next jump falls in a later interval, the last lane's lowest
   */
  private long dwell(JumpTables tables, int first) {
    long late = 0;
    for (int lane = first; lane < first + Long.SIZE; lane++) {
      double slack =
          slacks[lane] - Ziggurat.inRectangle(words[lane]) * tables.meanDwell((int) sites[lane]);
      slacks[lane] = slack;
      late = 2 * late + (Double.doubleToRawLongBits(slack) >>> 63);
    }
    return late;
  }

  /** Files the stays of late lanes, and keeps the bits of those that last beyond the horizon. */
  private long file(int last, long late) {
    int count = Long.bitCount(late);
    long done = 0;
    long left = late;
    for (int i = 0; i < count; i++, left &= left - 1) {
      int lane = last - Long.numberOfTrailingZeros(left);
      int site = (int) sites[lane];
      int first = intervals[lane];
      double due = due(lane);
      if (due < horizon) {
        stays[i] = changes.stay(site, first, schedule(lane, due));
      } else {
        stays[i] = changes.lastingStay(site, first);
        done |= Long.lowestOneBit(left);
      }
    }
    changes.addStays(stays, count, brightness);
    return done;
  }

  private double due(int lane) {
    return changes.endOf(intervals[lane]) - slacks[lane];
  }

  /** Sets the time of a lane's next jump, and returns its interval. */
  private int schedule(int lane, double due) {
    int interval = changes.intervalAt(due);
    intervals[lane] = interval;
    slacks[lane] = changes.endOf(interval) - due;
    return interval;
  }

  /** Hands molecules back, and fills their lanes from the end. */
  private void retire(int last, long done) {
    for (long left = done; left != 0; left &= left - 1) {
      int lane = last - Long.numberOfTrailingZeros(left);
      molecules.settle(slots[lane], (int) sites[lane]);
      int end = --occupied;
      slots[lane] = slots[end];
      sites[lane] = sites[end];
      slacks[lane] = slacks[end];
      intervals[lane] = intervals[end];
      slacks[end] = Double.POSITIVE_INFINITY;
    }
  }
}
