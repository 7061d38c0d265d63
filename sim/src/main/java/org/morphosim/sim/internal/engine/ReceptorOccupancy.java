package org.morphosim.sim.internal.engine;

import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Slows the jumps that need a free receptor. Such a jump is proposed at its full rate and then
 * accepted with the share of receptors that are free, which is exact.
 */
final class ReceptorOccupancy {
  private final JumpNetwork network;

  /** All molecules by site, bleached ones included. */
  private final long[] occupants;

  ReceptorOccupancy(JumpNetwork network) {
    this.network = network;
    occupants = new long[network.sink() + 1];
  }

  void add(int site, long count) {
    occupants[site] += count;
  }

  /** Decides whether a proposed jump happens. */
  boolean admits(int from, int to, BulkRandom random) {
    double room = network.room(from, to);
    return room == Double.POSITIVE_INFINITY || random.nextDouble() * room > (double) occupants[to];
  }
}
