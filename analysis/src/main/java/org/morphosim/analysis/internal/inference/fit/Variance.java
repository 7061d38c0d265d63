package org.morphosim.analysis.internal.inference.fit;

import org.apache.commons.statistics.distribution.FDistribution;

/** An estimate of a variance, and the degrees of freedom that say how good it is. */
record Variance(double value, double freedom) {
  /** So many degrees of freedom are as good as infinitely many. */
  private static final double EXACT = 1e5;

  static Variance known(double value) {
    return new Variance(value, EXACT);
  }

  Variance times(double factor) {
    return new Variance(value * factor, freedom);
  }

  /** The variance of a sum, with the Welch–Satterthwaite degrees of freedom. */
  Variance plus(Variance other) {
    double sum = value + other.value;
    double share = sum > 0 ? value / sum : 0;
    return new Variance(
        sum, 1 / (share * share / freedom + (1 - share) * (1 - share) / other.freedom));
  }

  /** What a sum of so many squared errors, each of this variance, exceeds with a given chance. */
  double limit(double squares, double chance) {
    return value * squares * FDistribution.of(squares, freedom).inverseSurvivalProbability(chance);
  }

  /** Whichever of the two allows the larger error. */
  Variance orWider(Variance other, double chance) {
    return limit(1, chance) >= other.limit(1, chance) ? this : other;
  }
}
