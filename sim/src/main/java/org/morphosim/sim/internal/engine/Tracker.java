package org.morphosim.sim.internal.engine;

/** Follows individual molecules. Being followed never changes what they do. */
@FunctionalInterface
public interface Tracker {
  /**
   * Reports a molecule's state just after it appeared, jumped or was bleached. Calls about one
   * molecule come in time order, though rounding can blur times within 10⁻¹⁵ of the run's length;
   * those about different molecules need not. Molecules first appear in the order of their ids.
   *
   * @param site its site, or the network's sink if it was degraded
   */
  void record(long id, double time, int site, boolean visible);
}
