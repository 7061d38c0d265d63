package org.morphosim.analysis.internal.theory;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What bursts add to the covariance of the counts: (B − 1)·F, with F = Σ ∫ r·p·pᵀ ds over secretion
 * sites and birth times. Here r is the flux of molecules, and p the chances that one born then and
 * there is now visible in each site. F is kept by mode on both sides, where a time step is cheap.
 */
final class BurstCovariance {
  /** The integral starts from a step this many halvings shorter than the exponential's own. */
  private static final int EXTRA_HALVINGS = 16;

  private final ModeBasis basis;
  private double[][] byMode;
  private ModeDynamics.@Nullable Step gainFor;
  private double[][] gain = new double[0][];

  BurstCovariance(ModeBasis basis) {
    this.basis = basis;
    byMode = new double[basis.modes() * basis.width()][basis.modes() * basis.width()];
  }

  /** Becomes stationary: the gain of a time so long that nothing from its start is left. */
  void settle(ModeDynamics dynamics) {
    double time = dynamics.briefTime();
    byMode = gain(dynamics, time);
    for (ModeDynamics.Step step = dynamics.step(time); ; step = step.doubled()) {
      double[][] older = bothSides(step::carry, byMode);
      byMode = sum(byMode, older);
      if (largest(older) <= 1e-15 * largest(byMode)) {
        return;
      }
    }
  }

  void advance(ModeDynamics dynamics, ModeDynamics.Step step, double time) {
    if (!step.equals(gainFor)) {
      gain = gain(dynamics, time);
      gainFor = step;
    }
    byMode = sum(bothSides(step::carry, byMode), gain);
  }

  /** Applies what a bleach does to amplitudes. */
  void transform(UnaryOperator<double[]> change) {
    byMode = bothSides(change, byMode);
  }

  /** F, by site. */
  double[][] bySite() {
    return bothSides(basis::toSites, byMode);
  }

  /** F after a time from an empty start: a midpoint rule for a tiny step, then doubling. */
  private double[][] gain(ModeDynamics dynamics, double time) {
    int halvings = EXTRA_HALVINGS + Math.max(0, Math.getExponent(time / dynamics.briefTime()) + 1);
    double instant = Math.scalb(time, -halvings);
    double[] secretion = dynamics.secretion();
    double[][] born = new double[secretion.length][secretion.length];
    for (int site = 0; site < born.length; site++) {
      born[site][site] = secretion[site] * instant;
    }
    ModeDynamics.Step step = dynamics.step(instant / 2);
    double[][] total = bothSides(step::carry, bothSides(basis::toModes, born));
    for (int i = 0; i < halvings; i++) {
      step = step.doubled();
      total = sum(total, bothSides(step::carry, total));
    }
    return total;
  }

  /** A·X·Aᵀ for a symmetric X and a linear map A. */
  private static double[][] bothSides(UnaryOperator<double[]> map, double[][] matrix) {
    double[][] half = Stream.of(matrix).map(map).toArray(double[][]::new);
    double[][] result = new double[half[0].length][];
    double[] column = new double[half.length];
    for (int j = 0; j < result.length; j++) {
      for (int i = 0; i < half.length; i++) {
        column[i] = half[i][j];
      }
      result[j] = map.apply(column);
    }
    return result;
  }

  /** Adds the second matrix into the first. */
  private static double[][] sum(double[][] into, double[][] more) {
    for (int i = 0; i < into.length; i++) {
      for (int j = 0; j < into.length; j++) {
        into[i][j] += more[i][j];
      }
    }
    return into;
  }

  /** The matrix is positive semi-definite, so its largest entry is on the diagonal. */
  private static double largest(double[][] matrix) {
    return IntStream.range(0, matrix.length)
        .mapToDouble(i -> Math.abs(matrix[i][i]))
        .max()
        .orElseThrow();
  }
}
