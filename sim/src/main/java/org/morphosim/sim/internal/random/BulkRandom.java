package org.morphosim.sim.internal.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Many xoroshiro128++ generators (Blackman and Vigna, 2021) stepped side by side. The compiler
 * turns that one loop into vector instructions, which no library generator allows.
 */
public final class BulkRandom implements UniformRandomProvider {
  /** The number of generators, and of words in a block. */
  public static final int LANES = 256;

  private final long[] low = new long[LANES];
  private final long[] high = new long[LANES];
  private final long[] buffer = new long[LANES];
  private final long[] scratch = new long[LANES];
  private int used = LANES;

  /** Seeds every generator from a parent stream. */
  public BulkRandom(UniformRandomProvider parent) {
    for (int lane = 0; lane < LANES; lane++) {
      low[lane] = parent.nextLong();
      high[lane] = parent.nextLong();
    }
  }

  /** Fills a block with the next word of every generator. */
  public void fillWords(long[] block) {
    for (int lane = 0; lane < LANES; lane++) {
      long first = low[lane];
      long second = high[lane];
      block[lane] = Long.rotateLeft(first + second, 17) + first;
      long mixed = first ^ second;
      low[lane] = Long.rotateLeft(first, 49) ^ mixed ^ (mixed << 21);
      high[lane] = Long.rotateLeft(mixed, 28);
    }
  }

  /** Draws exponentials of mean one into the start of a block. */
  public void fillExponentials(double[] block, int count) {
    fillWords(scratch);
    Ziggurat.fill(block, scratch, count, this);
  }

  /** An exponential of mean one. */
  public double nextExponential() {
    return Ziggurat.sample(nextLong(), this);
  }

  @Override
  public long nextLong() {
    if (used == LANES) {
      fillWords(buffer);
      used = 0;
    }
    return buffer[used++];
  }
}
