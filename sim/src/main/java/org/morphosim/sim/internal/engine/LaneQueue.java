package org.morphosim.sim.internal.engine;

import java.util.Arrays;

/**
 * Molecules that wait for a lane of the {@link MoleculeBlock}. If they are far apart, they leave in
 * the order of their sites. Those that move together are then neighbours, and the part of the jump
 * tables that they need stays in the processor's cache.
 */
final class LaneQueue {
  /** The tables of fewer sites than this fit the cache as a whole. */
  private static final int MANY_SITES = 4096;

  /** Java would compile the emptying of a shorter queue into the code that fills it. */
  private static final int SHORTEST = 2048;

  private static final int LONGEST = 1 << 16;

  /** A molecule's site in the upper half, and its index in the other arrays in the lower. */
  private final long[] order;

  private final int[] slots;
  private final double[] dues;
  private int size;

  LaneQueue(int sites) {
    order = new long[Math.min(LONGEST, SHORTEST + sites / 4)];
    slots = new int[order.length];
    dues = new double[order.length];
  }

  boolean isFull() {
    return size == order.length;
  }

  /** Takes a molecule, and the time of its next jump. */
  void add(int slot, int site, double due) {
    order[size] = (long) site << Integer.SIZE | size;
    slots[size] = slot;
    dues[size++] = due;
  }

  /** Hands every molecule to a block, which {@code sweep} is to move on whenever it is full. */
  void emptyInto(MoleculeBlock block, Runnable sweep) {
    if (span() > MANY_SITES) {
      Arrays.sort(order, 0, size);
    }
    for (int i = 0; i < size; i++) {
      int index = (int) order[i];
      block.admit(slots[index], site(i), dues[index]);
      while (block.isFull()) {
        sweep.run();
      }
    }
    size = 0;
  }

  /** How far apart the numbers of the molecules' sites are. */
  private long span() {
    int lowest = Integer.MAX_VALUE;
    int highest = 0;
    for (int i = 0; i < size; i++) {
      lowest = Math.min(lowest, site(i));
      highest = Math.max(highest, site(i));
    }
    return (long) highest - lowest;
  }

  private int site(int i) {
    return (int) (order[i] >>> Integer.SIZE);
  }
}
