package org.morphosim.analysis.internal.inference.fit;

/**
 * What one experiment shows about its own errors, in the units of its weighted residuals. It is
 * found from a fit to that experiment alone, so no conflict with another can enlarge it.
 */
sealed interface Noise permits Noise.Known, Drift, Replication, StatedErrors {
  /**
   * The variance of Σ directionᵢ·errorᵢ.
   *
   * @param chance the tail for which it should be right, where no Student distribution fits all
   */
  Variance along(double[] direction, double chance);

  /** Tests whether the experiment's own fit misses it, at a false-alarm rate. */
  LackOfFit test(double chance);

  /** The error of a target, which the best fit to it alone misses by so many squared errors. */
  record Known(double miss) implements Noise {
    @Override
    public Variance along(double[] direction, double chance) {
      return Variance.known(Vectors.squares(direction));
    }

    @Override
    public LackOfFit test(double chance) {
      return new LackOfFit(miss / Variance.known(1).limit(1, chance), false, false);
    }
  }
}
