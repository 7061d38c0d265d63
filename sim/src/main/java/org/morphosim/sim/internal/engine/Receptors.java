package org.morphosim.sim.internal.engine;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Decides whether a molecule finds a free receptor on a face: it does if u·receptors is at least
 * the face's occupants, for a uniform u. The first 16 bits of u come from a word that has other
 * uses too, and settle it unless the occupants lie within about one of u·receptors.
 */
final class Receptors {
  private static final int LEADING_BITS = 16;

  /** More than any face can hold, and small enough for twice this to be an int. */
  private static final int MOST = (1 << 30) - 1;

  private final double perFace;
  private final long whole;

  /**
   * How far a limit can lie above the true one. Without receptors it puts every limit below zero.
   */
  private final int doubt;

  Receptors(double perFace) {
    this.perFace = perFace;
    whole = (long) Math.min(perFace, MOST);
    double unknown = perFace - (double) whole + perFace / (1 << LEADING_BITS);
    doubt = perFace == 0 ? -1 : (int) Math.min(MOST, Math.ceil(unknown));
  }

  /** With more occupants than this, the molecule is refused. */
  long limit(long word) {
    return ((leadingBits(word) * whole) >>> LEADING_BITS) + doubt;
  }

  /**
   * Whether so many occupants are far enough below a limit to leave no doubt of a free receptor.
   */
  boolean isCertain(int occupants, int limit) {
    return occupants + doubt <= limit;
  }

  /** The exact answer, which draws the rest of u. */
  boolean isFree(int occupants, long word, UniformRandomProvider random) {
    return (leadingBits(word) + random.nextDouble()) / (1 << LEADING_BITS) * perFace >= occupants;
  }

  /** The bits above those that choose a position's slice. */
  private static long leadingBits(long word) {
    return (word >>> RejectionSampler.SLICE_BITS) & ((1 << LEADING_BITS) - 1);
  }
}
