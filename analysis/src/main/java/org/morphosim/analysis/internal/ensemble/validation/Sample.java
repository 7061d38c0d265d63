package org.morphosim.analysis.internal.ensemble.validation;

import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.observable.SiteSum;

/** An ensemble and its theory at one time. */
final class Sample {
  /** A variance is tested only if it is this many times the theory's round-off. */
  private static final double CLEAR_OF_ROUND_OFF = 1e6;

  private final double time;
  private final int replicates;
  private final double[] means;
  private final double[] deviations;
  private final Expectation theory;
  private final double roundOff;

  /** The theory of any site may be out by {@code roundOff} molecules, in either direction. */
  Sample(
      double time,
      int replicates,
      double[] means,
      double[] deviations,
      Expectation theory,
      double roundOff) {
    this.time = time;
    this.replicates = replicates;
    this.means = means;
    this.deviations = deviations;
    this.theory = theory;
    this.roundOff = roundOff;
  }

  /**
   * Tests the number of molecules in some sites, summed over the replicates, against the nearest
   * mean that the theory's round-off allows.
   */
  void testCount(SiteGroup group, Family family) {
    SiteSum sum = group.sum();
    double tolerance = roundOff * sum.terms();
    boolean poisson = theory.isPoisson() && sum.isCount();
    double observed = Math.rint(2.0 * replicates * sum.over(means)) / 2;
    double lowest = replicates * (theory.mean(sum) - tolerance);
    double highest = replicates * (theory.mean(sum) + tolerance);
    double expected = Math.min(highest, Math.max(Math.max(lowest, Double.MIN_NORMAL), observed));
    double score =
        poisson
            ? Tails.score(observed - expected, expected)
            : Tails.bennettScore(
                observed - expected,
                replicates * (theory.varianceBound(sum) + tolerance),
                theory.burst());
    family.add(
        group,
        score,
        () -> {
          double p = poisson ? Tails.poisson(observed, expected) : Tails.bound(score);
          return new Finding(time, "", observed / replicates, theory.mean(sum), p, score);
        });
  }

  /**
   * Tests against a theory that gives no variance, using the ensemble's own. For several sites that
   * is the most that their deviations can add up to.
   */
  void testMeanAlone(SiteGroup group, int burst, Family family) {
    double observed = group.sum().over(means);
    double expected = theory.mean(group.sum());
    double score =
        Tails.bennettScore(
            replicates * (observed - expected), replicates * assumedVariance(group), burst);
    family.add(
        group,
        score,
        () -> new Finding(time, "", observed, expected, Tails.student(score, replicates), score));
  }

  /**
   * Tests Σ (R − 1)·s²/σ² over the well-filled sites of a group. For normal, independent counts
   * that is χ². Here its variance allows for kurtosis and correlation, and its upper tail is a
   * gamma distribution with twice the skewness that they could cause.
   */
  void testVariance(SiteGroup group, Family family) {
    double burstSquared = (double) theory.burst() * theory.burst();
    double least = Math.max(Math.max(2, burstSquared / 2), CLEAR_OF_ROUND_OFF * roundOff);
    int[] sites = group.sites().filter(site -> variance(site) >= least).toArray();
    double freedom = (replicates - 1.0) * sites.length;
    if (freedom < 30) {
      return;
    }
    double statistic = 0;
    double kurtosis = 0;
    double coarsest = 0;
    for (int site : sites) {
      statistic += (replicates - 1) * deviations[site] * deviations[site] / variance(site);
      kurtosis += burstSquared / variance(site);
      coarsest = Math.max(coarsest, burstSquared / variance(site));
    }
    double coupling = theory.coupling(sites);
    double spread =
        2 * freedom
            + (replicates - 1)
                * (2 * coupling * coupling
                    + (theory.burst() > 1 ? coarsest * sites.length : kurtosis));
    double tail;
    if (statistic > freedom) {
      double scale = 4 * (1 + coupling) + 8 * coarsest;
      double shape = spread / (scale * scale);
      tail = Tails.gammaAbove(shape, shape + (statistic - freedom) / scale);
    } else {
      tail = Tails.gammaBelow(freedom * freedom / spread, statistic * freedom / spread);
    }
    family.add(
        new Finding(
            time,
            "the relative variance of " + group.name(),
            statistic / freedom,
            1,
            Tails.twoSided(tail),
            (statistic - freedom) / Math.sqrt(spread)));
  }

  /**
   * The standard error of a group's mean as a share of it, counted as no less than Poisson.
   * Molecules that are sure to be there, as just after a release, test no rate. So a count whose
   * variance is below its mean weighs only as much as that variance.
   */
  double relativeError(SiteGroup group, boolean released) {
    SiteSum sum = group.sum();
    double mean = theory.mean(sum);
    double variance =
        theory.isExact() ? theory.varianceBound(sum) : Math.pow(sum.over(deviations), 2);
    double uncertain = (released ? Math.min(mean, variance) : mean) - roundOff * sum.terms();
    return uncertain > 0
        ? Math.sqrt(assumedVariance(group) / mean / uncertain / replicates)
        : Double.POSITIVE_INFINITY;
  }

  private double assumedVariance(SiteGroup group) {
    SiteSum sum = group.sum();
    return theory.isExact()
        ? Math.max(theory.mean(sum), theory.varianceBound(sum))
        : Tails.empiricalVariance(sum.over(deviations), theory.mean(sum));
  }

  private double variance(int site) {
    return theory.variance(SiteSum.of(site));
  }
}
