package org.morphosim.sim.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.sampling.distribution.LargeMeanPoissonSampler;

/** Draws whole numbers of molecules. */
public final class Counts {
  /** The library's sampler returns an int, so larger means are drawn in parts. */
  private static final double LARGEST_MEAN = 1e9;

  /** From this mean up, rejection is faster than multiplying. */
  private static final double LARGE_MEAN = 40;

  /** A small count takes at most this many numbers from the stream for each unit of its mean. */
  private static final double DRAWS_PER_MEAN = 1000;

  private Counts() {}

  /** A Poisson count with any mean from zero up. */
  public static long poisson(UniformRandomProvider random, double mean) {
    long parts = (long) Math.ceil(mean / LARGEST_MEAN);
    long count = 0;
    for (long part = 0; part < parts; part++) {
      count +=
          mean < LARGE_MEAN
              ? byMultiplication(random, mean)
              : LargeMeanPoissonSampler.of(random, mean / (double) parts).sample();
    }
    return count;
  }

  /**
   * Knuth's method: the number of uniforms whose product stays above e^(−mean). Commons RNG's
   * sampler stops at ⌈1000·mean⌉, so that a mean of 0.001 never gives 2. This goes on from there
   * with a stream of its own, and so leaves every later draw of a seed as that sampler would.
   */
  private static int byMultiplication(UniformRandomProvider random, double mean) {
    double threshold = StrictMath.exp(-mean);
    UniformRandomProvider source = random;
    int count = 0;
    for (double product = source.nextDouble();
        product >= threshold;
        product *= source.nextDouble()) {
      if (++count == (int) Math.ceil(DRAWS_PER_MEAN * mean)) {
        source = new SplitMix64(Double.doubleToLongBits(product));
      }
    }
    return count;
  }
}
