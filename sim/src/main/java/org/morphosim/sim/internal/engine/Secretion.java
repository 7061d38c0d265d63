package org.morphosim.sim.internal.engine;

import java.util.List;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;

/** How often the source secretes, how many molecules at a time, and where they appear. */
final class Secretion {
  private final AliasTable sites;
  private final double rate;
  private final int burst;

  Secretion(JumpNetwork network) {
    sites = AliasTable.of(List.of(network.secretions()));
    burst = network.burst();
    rate = Jump.totalRate(network.secretions()) / burst;
  }

  /** Secretions, not molecules, per second. */
  double rate() {
    return rate;
  }

  /** The molecules in one secretion. */
  int burst() {
    return burst;
  }

  int pickSite(long word) {
    return sites.pick(0, word);
  }
}
