package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.TransitionMatrix;
import org.morphosim.sim.internal.random.Binomial;
import org.morphosim.sim.internal.random.BulkRandom;

/** Deals molecules out among destinations, as a chain of binomials with the likeliest first. */
final class Multinomial {
  /** Stands for the sink among offsets. */
  private static final int DEGRADED = Integer.MAX_VALUE;

  private final int[] offsets;

  /** Each destination's chance among those not yet dealt with, and the chance of all later ones. */
  private final double[] chances;

  private final double[] complements;

  Multinomial(TransitionMatrix.Row row) {
    double[] bySite = row.chances();
    double[] weights =
        DoubleStream.concat(Arrays.stream(bySite), DoubleStream.of(row.degraded())).toArray();
    int[] order =
        IntStream.range(0, weights.length)
            .filter(i -> weights[i] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -weights[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    offsets =
        Arrays.stream(order).map(i -> i == bySite.length ? DEGRADED : row.offset() + i).toArray();
    chances = new double[order.length];
    complements = new double[order.length];
    double later = 0;
    for (int i = order.length - 1; i >= 0; i--) {
      double remaining = later + weights[order[i]];
      chances[i] = weights[order[i]] / remaining;
      complements[i] = later / remaining;
      later = remaining;
    }
  }

  /** Adds the molecules of a site to their new sites. */
  void scatter(int site, long count, BulkRandom random, long[] into) {
    long left = count;
    for (int i = 0; left > 0; i++) {
      long going = Binomial.draw(random, left, chances[i], complements[i]);
      if (offsets[i] != DEGRADED) {
        into[site + offsets[i]] += going;
      }
      left -= going;
    }
  }
}
