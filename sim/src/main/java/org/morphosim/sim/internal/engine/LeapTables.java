package org.morphosim.sim.internal.engine;

import org.morphosim.sim.internal.random.BulkRandom;

/** Takes the counts of a network's sites on by one fixed time, with their exact law. */
interface LeapTables {
  /**
   * The counts afterwards, by site and with a last entry that may hold anything.
   *
   * @param secreting whether to add the molecules that are secreted meanwhile, one at a time
   * @param heartbeat called often; it may throw to abandon the run
   */
  long[] leap(long[] counts, boolean secreting, BulkRandom random, Runnable heartbeat);
}
