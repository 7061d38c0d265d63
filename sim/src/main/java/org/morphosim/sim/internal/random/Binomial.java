package org.morphosim.sim.internal.random;

import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Draws binomial counts, for any number of trials and with a new chance at every draw. Commons RNG
 * has no such sampler.
 */
public final class Binomial {
  /** From this mean up, rejection is both valid and faster than inversion. */
  private static final double LARGE_MEAN = 10;

  /**
   * Below this, three terms of a series are good to twelve digits; above it, so is the function.
   */
  private static final double SMALL = 1e-4;

  /** This near the mode, a ratio of probabilities is quickest as a product. */
  private static final double FEW_STEPS = 15;

  private static final double[] SMALL_REMAINDERS =
      IntStream.range(0, 30)
          .mapToDouble(
              k ->
                  IntStream.rangeClosed(1, k).mapToDouble(StrictMath::log).sum()
                      - ((k + 0.5) * StrictMath.log(k + 1)
                          - (k + 1)
                          + StrictMath.log(2 * Math.PI) / 2))
          .toArray();

  private Binomial() {}

  /**
   * The number of successes. The chance of failure is given as well, because 1 − chance would lose
   * it where it is tiny.
   */
  public static long draw(
      UniformRandomProvider random, long trials, double chance, double complement) {
    if (chance > complement) {
      return trials - draw(random, trials, complement, chance);
    }
    double n = (double) trials;
    return n * chance < LARGE_MEAN
        ? byInversion(random, n, chance)
        : byRejection(random, n, chance);
  }

  /** Counts down from the chance of at least one success, which keeps rare ones accurate. */
  private static long byInversion(UniformRandomProvider random, double n, double p) {
    double uniform = random.nextDouble();
    if (uniform >= n * p) {
      return 0;
    }
    double beyond = chanceOfAny(n, p);
    double mass = 1 - beyond;
    double odds = p / (1 - p);
    int count = 0;
    while (uniform < beyond && count < n && mass > 0x1p-80) {
      mass *= odds * (n - count) / ++count;
      beyond -= mass;
    }
    return count;
  }

  /** 1 − (1 − p)ⁿ, to twelve digits. Java's log1p and expm1 would take most of a draw's time. */
  private static double chanceOfAny(double n, double p) {
    double hazard = n * (p < SMALL ? p * (1 + p * (0.5 + p / 3)) : -StrictMath.log(1 - p));
    return hazard < SMALL
        ? hazard * (1 - hazard * (0.5 - hazard / 6))
        : 1 - StrictMath.exp(-hazard);
  }

  /** Transformed rejection with a squeeze: Hörmann's BTRS (1993), with its symbols. */
  private static long byRejection(UniformRandomProvider random, double n, double p) {
    double deviation = Math.sqrt(n * p * (1 - p));
    double b = 1.15 + 2.53 * deviation;
    double a = -0.0873 + 0.0248 * b + 0.01 * p;
    while (true) {
      double u = random.nextDouble() - 0.5;
      double v = random.nextDouble();
      double edge = 0.5 - Math.abs(u);
      double k = Math.floor((2 * a / edge + b) * u + n * p + 0.5);
      if (edge >= 0.07 && v * b <= 0.92 * b - 4.2) {
        return (long) k;
      }
      double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
      if (k >= 0 && k <= n && isUnderTheLaw(height, n, p, k)) {
        return (long) k;
      }
    }
  }

  /** Whether a height is at most P(k)/P(mode), with the shortcuts of Hörmann's BTRD. */
  private static boolean isUnderTheLaw(double height, double n, double p, double k) {
    double mode = Math.floor((n + 1) * p);
    double steps = Math.abs(k - mode);
    if (steps <= FEW_STEPS) {
      double rising = 1;
      double falling = 1;
      for (int step = 1; step <= (int) steps; step++) {
        double count = Math.min(k, mode) + step;
        rising *= p * (n - count + 1);
        falling *= (1 - p) * count;
      }
      return k > mode ? height * falling <= rising : height * rising <= falling;
    }
    double variance = n * p * (1 - p);
    double log = StrictMath.log(height);
    double normal = -steps * steps / (2 * variance);
    double margin = steps / variance * (((steps / 3 + 0.625) * steps + 1 / 6.0) / variance + 0.5);
    boolean clear = steps < variance / 2 - 1 && Math.abs(log - normal) > margin;
    return log <= (clear ? normal : logRatioToMode(n, p, k));
  }

  /** ln P(k)/P(mode), arranged so that no large terms cancel. */
  private static double logRatioToMode(double n, double p, double k) {
    double mode = Math.floor((n + 1) * p);
    double shift = k - mode;
    return shift * StrictMath.log(p * (n - k + 1) / ((1 - p) * (k + 1)))
        - (mode + 0.5) * StrictMath.log1p(shift / (mode + 1))
        - (n - mode + 0.5) * StrictMath.log1p(-shift / (n - mode + 1))
        + remainder(mode)
        + remainder(n - mode)
        - remainder(k)
        - remainder(n - k);
  }

  /** ln k! less Stirling's approximation about k + 1. */
  private static double remainder(double k) {
    if (k < SMALL_REMAINDERS.length) {
      return SMALL_REMAINDERS[(int) k];
    }
    double inverse = 1 / (k + 1);
    double squared = inverse * inverse;
    return inverse * (1 / 12.0 - squared * (1 / 360.0 - squared * (1 / 1260.0 - squared / 1680)));
  }
}
