package org.morphosim.sim.internal.random;

import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random streams of a replicate or a tissue. They depend on the seed and its index, and nothing
 * else.
 */
public final class Streams {
  private Streams() {}

  /** The stream that drives the molecules. */
  public static XoRoShiRo128PlusPlus dynamics(long seed, long replicate) {
    // A Feistel network: distinct pairs give distinct states, and neighbours unrelated ones.
    long left = seed;
    long right = replicate;
    for (int round = 0; round < 2; round++) {
      left ^= new SplitMix64(right + round).nextLong();
      right ^= new SplitMix64(left + round).nextLong();
    }
    return new XoRoShiRo128PlusPlus(left, right);
  }

  /** A stream 2⁹⁶ draws further on, for choices about watching that must not change the run. */
  public static UniformRandomProvider observation(long seed, long replicate) {
    XoRoShiRo128PlusPlus stream = dynamics(seed, replicate);
    stream.longJump();
    return stream;
  }

  /** Standard normal numbers for one purpose, such as the factors of one rate in one tissue. */
  public static DoubleSupplier normals(long seed, String purpose, int index) {
    // No replicate has a negative index.
    long stream = Long.MIN_VALUE | ((long) purpose.hashCode() << Integer.SIZE) | index;
    return ZigguratSampler.NormalizedGaussian.of(dynamics(seed, stream))::sample;
  }
}
