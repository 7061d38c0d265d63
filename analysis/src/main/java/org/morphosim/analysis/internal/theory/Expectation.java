package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import org.morphosim.analysis.internal.theory.observable.SiteSum;

/**
 * What theory says about the counts at one moment.
 *
 * <p>Molecules secreted one at a time give each site an independent Poisson count. The N molecules
 * of a release are a multinomial, which takes N·pᵢ·pⱼ off the covariance of sites i and j. Bursts
 * add to it, as {@link BurstCovariance} says. A mean field gives no variances: they are NaN.
 */
public final class Expectation {
  private static final double[][] NO_BURSTS = {};

  private final double[] means;
  private final boolean exact;
  private final List<Batch> batches;
  private final int burst;
  private final double[][] siblings;

  /** Molecules released together, and the chance that one is now visible in each site. */
  static final class Batch {
    private final double size;
    private final double[] chances;

    Batch(double size, double[] chances) {
      this.size = size;
      this.chances = chances;
    }
  }

  private Expectation(
      double[] means, boolean exact, List<Batch> batches, int burst, double[][] siblings) {
    this.means = means;
    this.exact = exact;
    this.batches = batches;
    this.burst = burst;
    this.siblings = siblings;
  }

  /** Independent Poisson counts with these means, by site. */
  public static Expectation poisson(double[] means) {
    return withBatches(means.clone(), List.of());
  }

  static Expectation withBatches(double[] means, List<Batch> batches) {
    return new Expectation(means, true, batches, 1, NO_BURSTS);
  }

  static Expectation meanField(double[] means) {
    return new Expectation(means, false, List.of(), 1, NO_BURSTS);
  }

  Expectation withBursts(int size, double[][] bySite) {
    return new Expectation(means, exact, batches, size, bySite);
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
      int site = sum.site(term);
      variance += sum.weight(term) * sum.weight(term) * means[site];
      variance +=
          burst > 1 && means[site] > 0
              ? (burst - 1) * sum.weight(term) * Math.max(0, sum.over(siblings[site]))
              : 0;
    }
    for (Batch batch : batches) {
      double chance = sum.over(batch.chances);
      variance -= batch.size * chance * chance;
    }
    return exact ? Math.max(0, variance) : Double.NaN;
  }

  public double deviation(SiteSum sum) {
    return Math.sqrt(variance(sum));
  }

  /** Whether this is the exact law of the counts, and not a mean field. */
  public boolean isExact() {
    return exact;
  }

  /** Whether every site's count is Poisson, and independent of the others. */
  public boolean isPoisson() {
    return exact && batches.isEmpty() && burst == 1;
  }

  /** The most molecules that are secreted together. */
  public int burst() {
    return burst;
  }

  /**
   * A bound on the root of Σρᵢⱼ² over pairs of different sites among these, where ρ is their
   * correlation. Releases add a matrix of one sign, whose trace bounds that norm.
   */
  public double coupling(int[] sites) {
    double[] variances =
        Arrays.stream(sites).mapToDouble(site -> variance(SiteSum.of(site))).toArray();
    double trace = 0;
    double squares = 0;
    for (int i = 0; i < sites.length; i++) {
      for (Batch batch : batches) {
        trace += batch.size * batch.chances[sites[i]] * batch.chances[sites[i]] / variances[i];
      }
      for (int j = 0; j < i && burst > 1; j++) {
        double covariance = (burst - 1) * siblings[sites[i]][sites[j]];
        squares += 2 * covariance * covariance / (variances[i] * variances[j]);
      }
    }
    return trace + Math.sqrt(squares);
  }
}
