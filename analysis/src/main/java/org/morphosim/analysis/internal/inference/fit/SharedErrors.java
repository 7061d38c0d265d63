package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.morphosim.analysis.internal.theory.Series;

/**
 * Errors that move a whole curve, such as a disc's own brightness. The fit absorbs them, so its
 * residuals cannot show them. Their effect on each parameter is found to first order, from whatever
 * the data say about them, as the square of a 95% half-width.
 */
final class SharedErrors {
  private final double[] squaredHalfWidths;

  /**
   * For each curve that is a lone trace, its pull on the parameters; FRAP curves and profiles
   * apart.
   */
  private final Map<Boolean, List<SimpleMatrix>> pulls = new HashMap<>();

  SharedErrors(int parameters) {
    squaredHalfWidths = new double[parameters];
  }

  /**
   * Takes in one curve.
   *
   * @param shape the fitted theory at its points
   * @param influence how far each parameter (row) moves for a unit change in each weighted residual
   */
  void add(Evidence evidence, double[] shape, SimpleMatrix influence) {
    double[] residuals = evidence.residuals(shape, evidence.curve().means());
    List<double[]> subsets = evidence.curve().leavingOneOut();
    if (!subsets.isEmpty()) {
      List<SimpleMatrix> shifts =
          subsets.stream()
              .map(
                  subset ->
                      influence.mult(
                          new SimpleMatrix(
                              Series.zip(
                                  evidence.residuals(shape, subset), residuals, (x, y) -> x - y))))
              .toList();
      addScatter(squaredHalfWidths, shifts, (shifts.size() - 1.0) / shifts.size());
    } else if (evidence.curve().errors().isPresent()) {
      addStatedErrors(residuals, influence);
    } else {
      pulls
          .computeIfAbsent(evidence.isFrap(), kind -> new ArrayList<>())
          .add(influence.mult(new SimpleMatrix(residuals)));
    }
  }

  /** Lone traces of one kind count as replicates of one another. */
  double[] squaredHalfWidths() {
    double[] total = squaredHalfWidths.clone();
    pulls.values().stream()
        .filter(kind -> kind.size() > 1)
        .forEach(kind -> addScatter(total, kind, kind.size() / (kind.size() - 1.0)));
    return total;
  }

  /** The square of Student's two-sided 95% quantile. */
  static double squaredQuantile(int freedom) {
    double quantile = TDistribution.of(freedom).inverseSurvivalProbability(0.025);
    return quantile * quantile;
  }

  /**
   * The part of the stated errors that clearly does not show as scatter from point to point must be
   * shared between points. How is unknown, so it is taken to add up in the worst way.
   */
  private void addStatedErrors(double[] residuals, SimpleMatrix influence) {
    double scatter =
        IntStream.range(1, residuals.length)
            .mapToDouble(i -> Math.pow(residuals[i] - residuals[i - 1], 2) / 2)
            .average()
            .orElseThrow();
    // Successive differences overlap, which leaves them two thirds of their degrees of freedom.
    double freedom = 2 * (residuals.length - 1) / 3.0;
    double shared =
        Math.max(
            0,
            1
                - scatter
                    * freedom
                    / ChiSquaredDistribution.of(freedom).inverseCumulativeProbability(0.025));
    for (int i = 0; i < squaredHalfWidths.length; i++) {
      double worst = 1.96 * CommonOps_DDRM.elementSumAbs(influence.getRow(i).getDDRM());
      squaredHalfWidths[i] += shared * worst * worst;
    }
  }

  private static void addScatter(double[] into, List<SimpleMatrix> shifts, double factor) {
    double weight = factor * squaredQuantile(shifts.size() - 1);
    shifts.forEach(
        shift -> Arrays.setAll(into, i -> into[i] + weight * shift.get(i) * shift.get(i)));
  }
}
