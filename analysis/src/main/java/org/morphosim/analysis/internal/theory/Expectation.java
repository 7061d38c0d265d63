package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.observable.SiteSum;

/**
 * What theory says about the counts at one moment.
 *
 * <p>Molecules secreted one at a time give each site an independent Poisson count. The N molecules
 * of a release are a multinomial, which takes N·pᵢ·pⱼ off the covariance of sites i and j. Bursts
 * add to it, as {@link BurstCovariance} says. A variance that is not known is NaN.
 */
public final class Expectation {
  private static final double ROUND_OFF = 1e-12;

  private final double[] means;
  private final Law law;
  private final double accuracy;
  private final List<Batch> batches;
  private final int burst;
  private final double @Nullable [][] siblings;

  /** How much is known beyond the means. */
  private enum Law {
    VARIANCE,
    VARIANCE_BOUND,
    MEAN_FIELD
  }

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
      double[] means,
      Law law,
      double accuracy,
      List<Batch> batches,
      int burst,
      double @Nullable [][] siblings) {
    this.means = means;
    this.law = law;
    this.accuracy = accuracy;
    this.batches = batches;
    this.burst = burst;
    this.siblings = siblings;
  }

  /** Independent Poisson counts with these means, by site. */
  public static Expectation poisson(double[] means) {
    return linear(means.clone(), ROUND_OFF, List.of(), 1, null);
  }

  /** Under bursts, the variance is known only if {@code siblings} gives what they add. */
  static Expectation linear(
      double[] means,
      double accuracy,
      List<Batch> batches,
      int burst,
      double @Nullable [][] siblings) {
    Law law = burst == 1 || siblings != null ? Law.VARIANCE : Law.VARIANCE_BOUND;
    return new Expectation(means, law, accuracy, batches, burst, siblings);
  }

  static Expectation meanField(double[] means) {
    return new Expectation(means, Law.MEAN_FIELD, ROUND_OFF, List.of(), 1, null);
  }

  /**
   * The average replicate, when a share of the replicates run on another tissue. Each has its own
   * tissue for certain, so sums over replicates are still Poisson wherever both tissues' counts
   * are.
   */
  Expectation mixedWith(Expectation other, double share) {
    DoubleBinaryOperator mix = (own, theirs) -> own + share * (theirs - own);
    List<Batch> mixed =
        IntStream.range(0, batches.size())
            .mapToObj(
                i ->
                    new Batch(
                        batches.get(i).size,
                        Series.zip(batches.get(i).chances, other.batches.get(i).chances, mix)))
            .toList();
    return new Expectation(
        Series.zip(means, other.means, mix),
        isExact() ? Law.VARIANCE_BOUND : law,
        accuracy,
        mixed,
        burst,
        null);
  }

  /** The mean of every site. */
  public double[] means() {
    return means.clone();
  }

  public double mean(SiteSum sum) {
    return sum.over(means);
  }

  public double variance(SiteSum sum) {
    return hasVariance() ? varianceBound(sum) : Double.NaN;
  }

  /**
   * The variance where that is known, and else the most that it can be, given each replicate's
   * tissue. At worst, all the molecules of a burst stay together.
   */
  public double varianceBound(SiteSum sum) {
    double variance = 0;
    for (int term = 0; term < sum.terms(); term++) {
      int site = sum.site(term);
      double alone = sum.weight(term) * sum.weight(term) * means[site];
      double together =
          siblings == null || means[site] == 0
              ? alone
              : sum.weight(term) * Math.max(0, sum.over(siblings[site]));
      variance += alone + (burst - 1) * together;
    }
    for (Batch batch : batches) {
      double chance = sum.over(batch.chances);
      variance -= batch.size * chance * chance;
    }
    return isExact() ? Math.max(0, variance) : Double.NaN;
  }

  public double deviation(SiteSum sum) {
    return Math.sqrt(variance(sum));
  }

  public boolean hasVariance() {
    return law == Law.VARIANCE;
  }

  /** Whether the means are exact, and not a mean field. */
  public boolean isExact() {
    return law != Law.MEAN_FIELD;
  }

  /** Whether every site's count is Poisson, and independent of the others. */
  public boolean isPoisson() {
    return isExact() && batches.isEmpty() && burst == 1;
  }

  /** The share of the largest mean so far by which the solver may have missed a site's mean. */
  public double accuracy() {
    return accuracy;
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
      for (int j = 0; j < i && siblings != null; j++) {
        double covariance = (burst - 1) * siblings[sites[i]][sites[j]];
        squares += 2 * covariance * covariance / (variances[i] * variances[j]);
      }
    }
    return trace + Math.sqrt(squares);
  }
}
