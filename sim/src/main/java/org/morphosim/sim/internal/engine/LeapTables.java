package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.TransitionMatrix;
import org.morphosim.sim.internal.random.Binomial;
import org.morphosim.sim.internal.random.BulkRandom;

/** A transition matrix arranged for dealing a site's molecules out among their destinations. */
final class LeapTables {
  /** Stands for the sink among offsets. */
  private static final int DEGRADED = Integer.MAX_VALUE;

  private final Destinations[] destinations;
  private final double[] arrivals;

  /** Destinations, likeliest first, each with its chance among those not yet dealt with. */
  private static final class Destinations {
    private final int[] offsets;
    private final double[] chances;
    private final double[] complements;

    Destinations(TransitionMatrix.Row row) {
      double[] bySite = row.chances();
      double[] all =
          DoubleStream.concat(Arrays.stream(bySite), DoubleStream.of(row.degraded())).toArray();
      int[] order =
          IntStream.range(0, all.length)
              .filter(i -> all[i] > 0)
              .boxed()
              .sorted(Comparator.comparingDouble(i -> -all[i]))
              .mapToInt(Integer::intValue)
              .toArray();
      offsets =
          Arrays.stream(order).map(i -> i == bySite.length ? DEGRADED : row.offset() + i).toArray();
      chances = new double[order.length];
      complements = new double[order.length];
      double later = 0;
      for (int i = order.length - 1; i >= 0; i--) {
        double remaining = later + all[order[i]];
        chances[i] = all[order[i]] / remaining;
        complements[i] = later / remaining;
        later = remaining;
      }
    }
  }

  LeapTables(JumpNetwork network, double time) {
    TransitionMatrix matrix = new TransitionMatrix(network, time);
    Map<TransitionMatrix.Row, Destinations> shared = new HashMap<>();
    destinations =
        IntStream.range(0, network.siteCount())
            .mapToObj(site -> shared.computeIfAbsent(matrix.from(site), Destinations::new))
            .toArray(Destinations[]::new);
    arrivals = matrix.arrivals();
  }

  /** Adds a site's molecules to their new sites: a multinomial, as a chain of binomials. */
  void scatter(int site, long count, BulkRandom random, long[] into) {
    Destinations row = destinations[site];
    long left = count;
    for (int i = 0; left > 0; i++) {
      long going = Binomial.draw(random, left, row.chances[i], row.complements[i]);
      if (row.offsets[i] != DEGRADED) {
        into[site + row.offsets[i]] += going;
      }
      left -= going;
    }
  }

  double meanArrivals(int site) {
    return arrivals[site];
  }
}
