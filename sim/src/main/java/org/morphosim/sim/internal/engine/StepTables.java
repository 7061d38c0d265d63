package org.morphosim.sim.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.morphosim.sim.internal.network.SharedAliasTable;
import org.morphosim.sim.internal.network.UniformisedChain;

/**
 * A chain in flat arrays: for how many of its draws a molecule stays in each site, and where it
 * goes then. It is to whole steps what {@link JumpTables} are to time.
 */
final class StepTables {
  /** A mean rest that no leap comes near, and whose draws still fit in a long. */
  private static final double FOR_EVER = 1e17;

  /** Each site's −ln of the chance that one draw leaves a molecule there, and its inverse. */
  private final double[] hazards;

  private final double[] scales;
  private final SharedAliasTable targets;

  StepTables(UniformisedChain chain) {
    hazards = new double[chain.size()];
    List<int[]> sites = new ArrayList<>();
    List<double[]> chances = new ArrayList<>();
    for (int site = 0; site < chain.size(); site++) {
      int[] to = chain.from(site).targets();
      double[] weights = chain.from(site).chances();
      double leaving = 0;
      for (int i = 0; i < to.length; i++) {
        weights[i] = to[i] == site ? 0 : weights[i];
        leaving += weights[i];
      }
      hazards[site] = -StrictMath.log1p(-Math.min(1, leaving));
      sites.add(to);
      chances.add(weights);
    }
    targets = new SharedAliasTable(sites, chances);
    scales =
        Arrays.stream(hazards)
            .map(hazard -> hazard > 1 / FOR_EVER ? 1 / hazard : FOR_EVER)
            .toArray();
  }

  double hazard(int site) {
    return hazards[site];
  }

  /** The geometric number of draws before the one that leaves a site, from an exponential. */
  long rest(int site, double exponential) {
    return (long) (exponential * scales[site]);
  }

  /** Where a molecule goes from each site, given that it leaves. */
  SharedAliasTable targets() {
    return targets;
  }
}
