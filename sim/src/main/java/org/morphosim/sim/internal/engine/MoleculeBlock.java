package org.morphosim.sim.internal.engine;

import org.morphosim.sim.internal.random.BulkRandom;

/**
 * The molecules that a {@link ClockEngine} is moving just now, one per lane, in arrays that fit the
 * processor's first cache.
 *
 * <p>A sweep moves every molecule by one jump. Its loops are short, make no calls and never branch
 * on a random outcome, so the processor overlaps many jumps. Only a molecule whose next jump falls
 * in a later sample interval needs more: its net move is then filed among the changes.
 */
final class MoleculeBlock {
  private static final int CAPACITY = BulkRandom.LANES;

  private final BulkRandom random;
  private final Molecules molecules;
  private final CountChanges changes;

  private final int[] slots = new int[CAPACITY];
  private final int[] sites = new int[CAPACITY];
  private final double[] dueTimes = new double[CAPACITY];

  /** The site that the changes have the molecule in, and the interval that it is now in. */
  private final int[] filedSites = new int[CAPACITY];

  private final int[] intervals = new int[CAPACITY];

  /** The end of that interval, or the horizon if that comes first. */
  private final double[] deadlines = new double[CAPACITY];

  private final long[] words = new long[CAPACITY];
  private final double[] exponentials = new double[CAPACITY];

  private int occupied;
  private double horizon;
  private int brightness;

  MoleculeBlock(BulkRandom random, Molecules molecules, CountChanges changes) {
    this.random = random;
    this.molecules = molecules;
    this.changes = changes;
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
  void admit(int slot, double due) {
    int lane = occupied++;
    slots[lane] = slot;
    sites[lane] = molecules.site(slot);
    filedSites[lane] = sites[lane];
    dueTimes[lane] = due;
    enterInterval(lane, due);
  }

  /** Moves each molecule by one jump, lets go of those that are done, and counts the jumps. */
  int sweep(JumpTables tables) {
    int jumps = occupied;
    random.fillWords(words);
    random.fillExponentials(exponentials, jumps);
    jump(tables);
    if (molecules.areTracked()) {
      for (int lane = 0; lane < jumps; lane++) {
        molecules.report(slots[lane], sites[lane], dueTimes[lane]);
      }
    }
    for (int first = (jumps - 1) & -Long.SIZE; first >= 0; first -= Long.SIZE) {
      long late = dwell(tables, first, Math.min(first + Long.SIZE, jumps));
      retire(first, file(first, late));
    }
    return jumps;
  }

  private void jump(JumpTables tables) {
    for (int lane = 0; lane < occupied; lane++) {
      sites[lane] = tables.pickTarget(sites[lane], words[lane]);
    }
  }

  /** Sets the next jump times of up to 64 lanes, and returns a bit for each that is late. */
  private long dwell(JumpTables tables, int first, int end) {
    long late = 0;
    for (int lane = first; lane < end; lane++) {
      double due = dueTimes[lane] + exponentials[lane] * tables.meanDwell(sites[lane]);
      dueTimes[lane] = due;
      late |= isAfter(due, deadlines[lane]) << lane;
    }
    return late;
  }

  /** Files the moves of the late lanes, and returns a bit for each that has passed the horizon. */
  private long file(int first, long late) {
    long done = 0;
    for (long left = late; left != 0; left &= left - 1) {
      int lane = first + Long.numberOfTrailingZeros(left);
      int site = sites[lane];
      changes.transfer(intervals[lane], filedSites[lane], site, brightness);
      filedSites[lane] = site;
      double due = dueTimes[lane];
      enterInterval(lane, due);
      done |= isAfter(due, horizon) << lane;
    }
    return done;
  }

  private void enterInterval(int lane, double time) {
    int interval = changes.intervalAt(Math.min(time, horizon));
    intervals[lane] = interval;
    deadlines[lane] = Math.min(changes.endOf(interval), horizon);
  }

  /** Hands finished molecules back, and fills their lanes from the end. */
  private void retire(int first, long done) {
    for (long left = done; left != 0; left ^= Long.highestOneBit(left)) {
      int lane = first + Long.SIZE - 1 - Long.numberOfLeadingZeros(left);
      molecules.settle(slots[lane], sites[lane]);
      int last = --occupied;
      slots[lane] = slots[last];
      sites[lane] = sites[last];
      dueTimes[lane] = dueTimes[last];
      filedSites[lane] = filedSites[last];
      intervals[lane] = intervals[last];
      deadlines[lane] = deadlines[last];
    }
  }

  /** One if {@code time > limit} and otherwise zero, from the sign bit and so without a branch. */
  private static long isAfter(double time, double limit) {
    return Double.doubleToRawLongBits(limit - time) >>> 63;
  }
}
