package org.morphosim.sim.internal.engine;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.TransitionMatrix;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Counts;

/** A leap in one draw for each site, from the whole transition matrix. */
final class MatrixLeap implements LeapTables {
  private final Multinomial[] destinations;
  private final double[] arrivals;

  MatrixLeap(JumpNetwork network, double time) {
    TransitionMatrix matrix = new TransitionMatrix(network, time);
    Map<TransitionMatrix.Row, Multinomial> shared = new HashMap<>();
    destinations =
        IntStream.range(0, network.siteCount())
            .mapToObj(site -> shared.computeIfAbsent(matrix.from(site), Multinomial::new))
            .toArray(Multinomial[]::new);
    arrivals = matrix.arrivals();
  }

  @Override
  public long[] leap(long[] counts, boolean secreting, BulkRandom random, Runnable heartbeat) {
    long[] after = new long[counts.length];
    for (int site = 0; site < destinations.length; site++) {
      destinations[site].scatter(site, counts[site], random, after);
      after[site] += secreting ? Counts.poisson(random, arrivals[site]) : 0;
    }
    return after;
  }
}
