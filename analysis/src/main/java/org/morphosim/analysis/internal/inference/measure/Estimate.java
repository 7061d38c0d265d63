package org.morphosim.analysis.internal.inference.measure;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.TDistribution;
import org.morphosim.sim.internal.input.Words;

/** A measured value with its 95% interval. All three are NaN if it could not be measured. */
public record Estimate(double value, double low, double high) {
  /** The jackknife, given a statistic of all the batches and of each set that leaves one out. */
  static Estimate jackknife(double all, double[] leavingOneOut) {
    int batches = leavingOneOut.length;
    double mean = Arrays.stream(leavingOneOut).sum() / batches;
    double scatter =
        Arrays.stream(leavingOneOut)
            .map(value -> value == all ? 0 : (value - mean) * (value - mean))
            .sum();
    double margin =
        TDistribution.of(batches - 1).inverseSurvivalProbability(0.025)
            * Math.sqrt(scatter * (batches - 1) / batches);
    return Double.isNaN(margin)
        ? new Estimate(Double.NaN, Double.NaN, Double.NaN)
        : new Estimate(all, all - margin, all + margin);
  }

  public boolean covers(double truth) {
    return low <= truth && truth <= high;
  }

  /** The value and the half-width of its interval. */
  public String describe() {
    return Double.isFinite(value)
        ? alike(value) + " ± " + Words.number((high - low) / 2, 2)
        : Words.number(value);
  }

  /** A number down to the second digit of this interval's half-width, in two to five digits. */
  public String alike(double number) {
    double digits =
        2 + Math.floor(Math.log10(Math.abs(number))) - Math.floor(Math.log10((high - low) / 2));
    return Words.number(
        number, Double.isFinite(digits) ? (int) Math.max(2, Math.min(5, digits)) : 3);
  }
}
