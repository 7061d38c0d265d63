package org.morphosim.sim.internal.network;

import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.random.BulkRandom;

/** Moves one molecule at a time through a network, for work that is not worth an engine. */
public final class Walker {
  private final AliasTable targets;
  private final double[] exitRates;

  /** Takes the jumps from each site. */
  Walker(List<List<Jump>> jumps) {
    targets = AliasTable.of(jumps);
    exitRates = jumps.stream().mapToDouble(Jump::totalRate).toArray();
  }

  public static Walker on(JumpNetwork network) {
    return new Walker(
        IntStream.rangeClosed(0, network.sink()).mapToObj(network::jumpsFrom).toList());
  }

  /** Where a molecule is after a time; the sink if it has been degraded. */
  public int after(double time, int start, BulkRandom random) {
    int site = start;
    for (double left = time - dwell(site, random); left > 0; left -= dwell(site, random)) {
      site = next(site, random);
    }
    return site;
  }

  double dwell(int site, BulkRandom random) {
    return exitRates[site] == 0
        ? Double.POSITIVE_INFINITY
        : random.nextExponential() / exitRates[site];
  }

  int next(int site, BulkRandom random) {
    return targets.pick(site, random.nextLong());
  }
}
