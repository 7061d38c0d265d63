package org.morphosim.sim.internal.engine;

import java.util.BitSet;
import org.morphosim.sim.internal.network.JumpNetwork;

/** Moves the molecules of one replicate. It starts empty, at time zero. */
public interface Engine {
  /**
   * Carries out every jump up to and including {@code time}.
   *
   * @param horizon a time, no earlier than {@code time}, before which the engine will only be
   *     advanced to sample times and counted. It may work ahead as far as that.
   */
  void advanceTo(double time, double horizon);

  /** Uses these rates from now on. */
  void setNetwork(JumpNetwork network);

  /** Adds visible molecules to a site. */
  void release(int site, long count);

  /** Leaves each visible molecule in these sites visible with probability {@code survival}. */
  void bleach(BitSet sites, double survival);

  /** Makes all molecules that are secreted from now on invisible. */
  void hideSecretion();

  /** The number of visible molecules in each site, in a new array. */
  long[] visibleCounts();

  /** The jumps and secretions drawn so far. */
  long events();
}
