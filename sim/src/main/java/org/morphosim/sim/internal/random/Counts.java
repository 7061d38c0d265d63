package org.morphosim.sim.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.PoissonSampler;

/** Draws whole numbers of molecules. */
public final class Counts {
  /** The library's sampler returns an int, so larger means are drawn in parts. */
  private static final double LARGEST_MEAN = 1e9;

  private Counts() {}

  /** A Poisson count with any mean from zero up. */
  public static long poisson(UniformRandomProvider random, double mean) {
    long parts = (long) Math.ceil(mean / LARGEST_MEAN);
    long count = 0;
    for (long part = 0; part < parts; part++) {
      count += PoissonSampler.of(random, mean / (double) parts).sample();
    }
    return count;
  }
}
