package org.morphosim.sim.internal.engine;

import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * A jump network in flat arrays: how long a molecule stays in each site, and where it goes then.
 */
final class JumpTables {
  /** Stands for "never". It is finite so that a draw of zero cannot turn it into NaN. */
  private static final double FOR_EVER = 1e200;

  private final double[] meanDwells;
  private final int[] pools;
  private final double[] poolExitRates;
  private final AliasTable targets;
  private final AliasTable secretionSites;
  private final double secretionRate;
  private final int burst;

  JumpTables(JumpNetwork network) {
    List<List<Jump>> rows =
        IntStream.rangeClosed(0, network.sink()).mapToObj(network::jumpsFrom).toList();
    meanDwells = new double[rows.size()];
    pools = new int[rows.size()];
    poolExitRates = new double[network.poolCount() + 1];
    for (int site = 0; site < rows.size(); site++) {
      pools[site] = network.pool(site);
      poolExitRates[pools[site]] = Jump.totalRate(rows.get(site));
      meanDwells[site] = meanWait(poolExitRates[pools[site]]);
    }
    targets = AliasTable.of(rows);
    secretionSites = AliasTable.of(List.of(network.secretions()));
    burst = network.burst();
    secretionRate = Jump.totalRate(network.secretions()) / burst;
  }

  /** The mean time to the next event of a process with this rate. */
  static double meanWait(double rate) {
    return rate == 0 ? FOR_EVER : 1 / rate;
  }

  double meanDwell(int site) {
    return meanDwells[site];
  }

  int pool(int site) {
    return pools[site];
  }

  /** The rate at which one molecule of a pool jumps. */
  double exitRate(int pool) {
    return poolExitRates[pool];
  }

  int pickTarget(int site, long word) {
    return targets.pick(site, word);
  }

  /** The molecules in one secretion. */
  int burst() {
    return burst;
  }

  /** Secretions, not molecules, per second. */
  double secretionRate() {
    return secretionRate;
  }

  int pickSecretionSite(long word) {
    return secretionSites.pick(0, word);
  }
}
