package org.morphosim.analysis.internal.theory;

import java.util.List;
import org.morphosim.analysis.internal.observable.SiteSum;

/**
 * What theory says about the counts at one moment.
 *
 * <p>Secreted molecules give each site an independent Poisson count. The N molecules of a release
 * are a multinomial, which takes N·pᵢ·pⱼ off the covariance of sites i and j.
 */
public final class Expectation {
  private final double[] means;
  private final List<Batch> batches;

  /** Molecules released together, and the chance that one is now visible in each site. */
  static final class Batch {
    private final double size;
    private final double[] chances;

    Batch(double size, double[] chances) {
      this.size = size;
      this.chances = chances;
    }
  }

  Expectation(double[] means, List<Batch> batches) {
    this.means = means;
    this.batches = batches;
  }

  /** Independent Poisson counts with these means, by site. */
  public static Expectation poisson(double[] means) {
    return new Expectation(means.clone(), List.of());
  }

  /** The mean of every site. */
  public double[] means() {
    return means.clone();
  }

  public double mean(SiteSum sum) {
    return sum.over(means);
  }

  public double variance(SiteSum sum) {
    double variance = 0;
    for (int term = 0; term < sum.terms(); term++) {
      variance += sum.weight(term) * sum.weight(term) * means[sum.site(term)];
    }
    for (Batch batch : batches) {
      double chance = sum.over(batch.chances);
      variance -= batch.size * chance * chance;
    }
    return Math.max(0, variance);
  }

  public double deviation(SiteSum sum) {
    return Math.sqrt(variance(sum));
  }

  /** Whether every site's count is Poisson, and independent of the others. */
  public boolean isPoisson() {
    return batches.isEmpty();
  }

  /**
   * A bound on the root of Σρᵢⱼ² over pairs of different sites among these, where ρ is their
   * correlation. Releases add a matrix of one sign, whose trace bounds that norm.
   */
  public double coupling(int[] sites) {
    double trace = 0;
    for (int site : sites) {
      double variance = variance(SiteSum.of(site));
      for (Batch batch : batches) {
        trace += batch.size * batch.chances[site] * batch.chances[site] / variance;
      }
    }
    return trace;
  }

  /** The most molecules that arrive together. */
  public int burst() {
    return 1;
  }
}
