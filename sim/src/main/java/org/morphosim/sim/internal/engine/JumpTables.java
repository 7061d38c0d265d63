package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * A jump network in flat arrays: how long a molecule stays in each site, and where it goes then.
 */
final class JumpTables {
  /** Stands for "never". It is finite so that a draw of zero cannot turn it into NaN. */
  private static final double FOR_EVER = 1e200;

  private final double[] meanDwells;
  private final AliasTable targets;
  private final Secretion secretion;

  JumpTables(JumpNetwork network) {
    meanDwells = new double[network.sink() + 1];
    Arrays.setAll(meanDwells, site -> meanWait(network.exitRate(site)));
    targets =
        AliasTable.of(
            IntStream.rangeClosed(0, network.sink()).mapToObj(network::jumpsFrom).toList());
    secretion = new Secretion(network);
  }

  /** The mean time to the next event of a process with this rate. */
  static double meanWait(double rate) {
    return rate == 0 ? FOR_EVER : 1 / rate;
  }

  double meanDwell(int site) {
    return meanDwells[site];
  }

  /** A row for each site. */
  AliasTable targets() {
    return targets;
  }

  Secretion secretion() {
    return secretion;
  }
}
