package org.morphosim.analysis.internal.ensemble.validation;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;

/** Two-sided tail probabilities. */
final class Tails {
  private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);

  /** More than the error, in molecules, to which a mean field is integrated. */
  private static final double MEAN_FIELD_ERROR = 1e-8;

  /** The library's series slows down with the shape, and gives up at about 10¹¹. */
  private static final double LARGE_SHAPE = 1e8;

  private Tails() {}

  /** The distance from the mean that a normal variable exceeds with probability p. */
  static double normalScore(double p) {
    return NORMAL.inverseSurvivalProbability(p / 2);
  }

  /** The same for a mean of some replicates against their own scatter. One gives no test. */
  static double studentScore(double p, int replicates) {
    return replicates < 2
        ? Double.POSITIVE_INFINITY
        : TDistribution.of(replicates - 1).inverseSurvivalProbability(p / 2);
  }

  static double student(double score, int replicates) {
    return replicates < 2
        ? 1
        : twoSided(TDistribution.of(replicates - 1).survivalProbability(Math.abs(score)));
  }

  /** An ensemble's own variance, raised to Poisson where it is less, as it may be by chance. */
  static double empiricalVariance(double deviation, double expectedMean) {
    return Math.max(
        Double.isNaN(deviation) ? 0 : deviation * deviation, expectedMean + MEAN_FIELD_ERROR);
  }

  /** Exact, for a Poisson count. */
  static double poisson(double count, double mean) {
    return twoSided(count > mean ? gammaBelow(count, mean) : gammaAbove(count + 1, mean));
  }

  /** The chance that a gamma variable of unit scale lies below x. */
  static double gammaBelow(double shape, double x) {
    return shape < LARGE_SHAPE
        ? RegularizedGamma.P.value(shape, x)
        : NORMAL.cumulativeProbability(wilsonHilferty(shape, x));
  }

  static double gammaAbove(double shape, double x) {
    return shape < LARGE_SHAPE
        ? RegularizedGamma.Q.value(shape, x)
        : NORMAL.survivalProbability(wilsonHilferty(shape, x));
  }

  /** The cube root of a gamma variable is normal, with an error of the order of 1/shape. */
  private static double wilsonHilferty(double shape, double x) {
    double cubeRootLessOne = Math.expm1(Math.log1p((x - shape) / shape) / 3);
    return 3 * Math.sqrt(shape) * (cubeRootLessOne + 1 / (9 * shape));
  }

  /**
   * The signed root of the Poisson deviance. The normal tail at this score is never above the
   * Poisson tail (Short, 2013), and its Chernoff bound is never below.
   */
  static double score(double excess, double mean) {
    double ratio = excess / mean;
    double half = ratio <= -1 ? 1 : (1 + ratio) * Math.log1p(ratio) - ratio;
    double squared = Math.abs(ratio) < 1e-5 ? ratio * ratio : 2 * half;
    return Math.signum(excess) * Math.sqrt(mean * squared);
  }

  /**
   * The score of Bennett's inequality, for a sum of independent terms none of which exceeds its
   * mean by more than {@code largestTerm} or falls short of it by more than one.
   */
  static double bennettScore(double excess, double variance, double largestTerm) {
    double unit = excess > 0 ? largestTerm : 1;
    return Math.signum(excess) * score(Math.abs(excess) / unit, variance / (unit * unit));
  }

  /** The Chernoff bound at a score. */
  static double bound(double score) {
    return twoSided(Math.exp(-score * score / 2));
  }

  /** The score at which {@link #bound} falls to p. */
  static double boundScore(double p) {
    return Math.sqrt(2 * Math.log(2 / p));
  }

  static double twoSided(double tail) {
    return Math.min(1, 2 * tail);
  }
}
