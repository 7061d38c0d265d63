package org.morphosim.sim.internal.engine;

import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Walks molecules through given numbers of steps, many side by side as in a {@link MoleculeBlock}.
 * Each takes whole strides first, and then the steps that are left over.
 */
final class StrideBlock {
  private static final int CAPACITY = BulkRandom.LANES;
  private static final int SWEEPS_PER_HEARTBEAT = 1024;

  private final Strides strides;
  private final BulkRandom random;
  private final Runnable heartbeat;
  private final long[] arrived;

  private final long[] sites = new long[CAPACITY];
  private final int[] remainders = new int[CAPACITY];

  /** The strides that the molecule has left after its next move. */
  private final long[] slacks = new long[CAPACITY];

  private final long[] words = new long[CAPACITY];
  private final long[] numbers = new long[CAPACITY];
  private final long[] picked = new long[CAPACITY];
  private final double[] exponentials = new double[CAPACITY];
  private final int[] finished = new int[CAPACITY];
  private int occupied;
  private int sweeps;

  /** Molecules are added to {@code arrived}, by site, when their steps are used up. */
  StrideBlock(Strides strides, BulkRandom random, Runnable heartbeat, long[] arrived) {
    this.strides = strides;
    this.random = random;
    this.heartbeat = heartbeat;
    this.arrived = arrived;
  }

  /** Takes a molecule that has so many steps to go. */
  void admit(int site, int steps) {
    int whole = steps / strides.length();
    sites[occupied] = site;
    remainders[occupied] = steps - whole * strides.length();
    slacks[occupied] = whole - 1 - strides.stride().rest(site, random.nextExponential());
    if (slacks[occupied] < 0) {
      finish(occupied);
    } else {
      occupied++;
    }
    while (occupied == CAPACITY) {
      sweep();
    }
  }

  /** Walks every molecule to its end. */
  void drain() {
    while (occupied > 0) {
      sweep();
    }
  }

  private void sweep() {
    random.fillWords(words, occupied);
    random.ziggurat().fill(exponentials, words, occupied);
    strides.stride().targets().pickAll(sites, words, numbers, picked, occupied, random);
    for (int i = rest(strides.stride()) - 1; i >= 0; i--) {
      int lane = finished[i];
      finish(lane);
      int last = --occupied;
      sites[lane] = sites[last];
      remainders[lane] = remainders[last];
      slacks[lane] = slacks[last];
    }
    if (++sweeps % SWEEPS_PER_HEARTBEAT == 0) {
      heartbeat.run();
    }
  }

  /** Draws every molecule's rest. It lists those that will not move again, and counts them. */
  private int rest(StepTables stride) {
    int done = 0;
    for (int lane = 0; lane < occupied; lane++) {
      long slack = slacks[lane] - 1 - stride.rest((int) sites[lane], exponentials[lane]);
      slacks[lane] = slack;
      finished[done & (CAPACITY - 1)] = lane;
      done += (int) (slack >>> 63);
    }
    return done;
  }

  private void finish(int lane) {
    StepTables step = strides.step();
    int site = (int) sites[lane];
    long left = remainders[lane] - 1 - step.rest(site, random.nextExponential());
    for (; left >= 0; left -= 1 + step.rest(site, random.nextExponential())) {
      site = step.targets().pick(site, random.nextLong());
    }
    arrived[site]++;
  }
}
