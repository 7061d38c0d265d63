package org.morphosim.sim.internal.engine;

import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Jumps that the direct method has chosen, and whose molecules have yet to change sites. Carrying
 * out many in one short loop lets the processor fetch their molecules side by side.
 */
final class PendingJumps {
  private static final int CAPACITY = BulkRandom.LANES;

  private final Molecules molecules;
  private final long[] counts;
  private final @Nullable ReceptorOccupancy occupancy;

  private final int[] slots = new int[CAPACITY];
  private final int[] channels = new int[CAPACITY];
  private final long[] words = new long[CAPACITY];
  private final double[] times = new double[CAPACITY];
  private int pending;

  /** Keeps the visible {@code counts} by site, and any receptors, in step with the molecules. */
  PendingJumps(Molecules molecules, long[] counts, @Nullable ReceptorOccupancy occupancy) {
    this.molecules = molecules;
    this.counts = counts;
    this.occupancy = occupancy;
  }

  /**
   * Notes a jump, with the random word that will choose its target. There is room for one block.
   */
  void add(int slot, int channel, long word, double time) {
    slots[pending] = slot;
    channels[pending] = channel;
    words[pending] = word;
    times[pending++] = time;
  }

  /** Carries out the jumps in order, and returns how many there were. */
  int carryOut(Channels network) {
    int jumps = pending;
    for (int i = 0; i < jumps; i++) {
      int slot = slots[i];
      int site = molecules.site(slot);
      int target = network.pickTarget(site, channels[i], words[i]);
      int brightness = molecules.brightness(slot);
      counts[site] -= brightness;
      counts[target] += brightness;
      if (occupancy != null) {
        occupancy.add(site, -1);
        occupancy.add(target, 1);
      }
      molecules.report(slot, target, times[i]);
      molecules.settle(slot, target);
    }
    pending = 0;
    return jumps;
  }
}
