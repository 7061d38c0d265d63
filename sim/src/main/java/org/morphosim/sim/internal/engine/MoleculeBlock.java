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

  /** How long before its deadline the molecule's next jump is due. */
  private final double[] slacks = new double[CAPACITY];

  /** The site that the changes have the molecule in, and the interval that it is now in. */
  private final int[] filedSites = new int[CAPACITY];

  private final int[] intervals = new int[CAPACITY];

  /** The end of that interval, or the horizon if that comes first. */
  private final double[] deadlines = new double[CAPACITY];

  private final long[] words = new long[CAPACITY];
  private final double[] exponentials = new double[CAPACITY];
  private final double[] jumpTimes = new double[CAPACITY];

  private final int[] listed = new int[CAPACITY];
  private int occupied;
  private double horizon;
  private int lastInterval;
  private int brightness;

  MoleculeBlock(BulkRandom random, Molecules molecules, CountChanges changes) {
    this.random = random;
    this.molecules = molecules;
    this.changes = changes;
  }

  /** Prepares empty lanes to run visible molecules, or bleached ones, as far as a horizon. */
  void prepare(double until, boolean visible) {
    horizon = until;
    lastInterval = changes.intervalAt(until);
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
    enterInterval(lane, due);
  }

  /** Moves each molecule by one jump, lets go of those that are done, and counts the jumps. */
  int sweep(JumpTables tables) {
    int jumps = occupied;
    random.fillWords(words, BulkRandom.LANES);
    random.fillExponentials(exponentials, jumps);
    boolean tracked = molecules.areTracked();
    for (int lane = 0; tracked && lane < jumps; lane++) {
      jumpTimes[lane] = deadlines[lane] - slacks[lane];
    }
    int late = jump(tables);
    for (int lane = 0; tracked && lane < jumps; lane++) {
      molecules.report(slots[lane], sites[lane], jumpTimes[lane]);
    }
    retire(file(late));
    return jumps;
  }

  /** Makes the jumps and times the next ones. It lists the lanes that are late, and counts them. */
  private int jump(JumpTables tables) {
    int late = 0;
    for (int lane = 0; lane < occupied; lane++) {
      int site = tables.pickTarget(sites[lane], words[lane]);
      sites[lane] = site;
      slacks[lane] -= exponentials[lane] * tables.meanDwell(site);
    }
    for (int lane = 0; lane < occupied; lane++) {
      listed[late & (CAPACITY - 1)] = lane;
      late += isNegative(slacks[lane]);
    }
    return late;
  }

  /** Files the moves of the listed lanes. It keeps those listed that have passed the horizon. */
  private int file(int late) {
    int done = 0;
    for (int i = 0; i < late; i++) {
      int lane = listed[i];
      int site = sites[lane];
      changes.transfer(intervals[lane], filedSites[lane], site, brightness);
      filedSites[lane] = site;
      double due = deadlines[lane] - slacks[lane];
      enterInterval(lane, due);
      listed[done] = lane;
      done += isNegative(horizon - due);
    }
    return done;
  }

  private void enterInterval(int lane, double due) {
    int interval = Math.min(changes.intervalAt(due), lastInterval);
    double deadline = changes.endOf(interval);
    intervals[lane] = interval;
    deadlines[lane] = deadline;
    slacks[lane] = deadline - due;
  }

  /** Hands the listed molecules back, and fills their lanes from the end. */
  private void retire(int done) {
    for (int i = done - 1; i >= 0; i--) {
      int lane = listed[i];
      molecules.settle(slots[lane], sites[lane]);
      int last = --occupied;
      slots[lane] = slots[last];
      sites[lane] = sites[last];
      slacks[lane] = slacks[last];
      filedSites[lane] = filedSites[last];
      intervals[lane] = intervals[last];
      deadlines[lane] = deadlines[last];
    }
  }

  /** One or zero, from the sign bit and so without a branch. */
  private static int isNegative(double value) {
    return (int) (Double.doubleToRawLongBits(value) >>> 63);
  }
}
