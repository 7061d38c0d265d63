package org.morphosim.sim.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;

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
  private final double[] exponentials = new double[LANES];
  private final Ziggurat ziggurat;
  private int used = LANES;
  private int exponentialsUsed = LANES;

  /** Seeds every generator from a parent stream. */
  public BulkRandom(UniformRandomProvider parent) {
    for (int lane = 0; lane < LANES; lane++) {
      low[lane] = parent.nextLong();
      high[lane] = parent.nextLong();
    }
    ziggurat = new Ziggurat(new XoRoShiRo128PlusPlus(parent.nextLong(), parent.nextLong()));
  }

  /** Fills the start of a block with the next words of so many generators. */
  public void fillWords(long[] block, int count) {
    for (int lane = 0; lane < count; lane++) {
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
    fillWords(scratch, count);
    ziggurat.fill(block, scratch, count);
  }

  /** For a loop that turns words into exponentials as it goes. */
  public Ziggurat ziggurat() {
    return ziggurat;
  }

  /** An exponential of mean one. */
  public double nextExponential() {
    if (exponentialsUsed == LANES) {
      fillExponentials(exponentials, LANES);
      exponentialsUsed = 0;
    }
    return exponentials[exponentialsUsed++];
  }

  @Override
  public long nextLong() {
    if (used == LANES) {
      fillWords(buffer, LANES);
      used = 0;
    }
    return buffer[used++];
  }
}
