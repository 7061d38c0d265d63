package org.morphosim.analysis.internal.theory;

import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * What bursts add to the covariance of the counts: (B − 1)·F, with F = Σ ∫ r·p·pᵀ ds over secretion
 * sites and birth times. Here r is the flux of molecules, and p the chances that one born then and
 * there is now visible in each site. F is kept in the coordinates of a {@link Basis} on both sides.
 */
final class BurstCovariance {
  /** The integral starts from a step this many halvings shorter than the exponential's own. */
  private static final int EXTRA_HALVINGS = 16;

  private static final int MOST_SITES_WITH_MODES = 2500;
  private static final int MOST_SITES = 500;

  private final Basis basis;
  private double[][] inBasis;
  private @Nullable Step last;

  private record Step(Dynamics dynamics, double time, Propagator propagator) {}

  private double[][] gain = new double[0][];

  /** Whether a scenario has bursts, and is small enough for a full matrix over its sites. */
  static boolean isKept(Scenario scenario) {
    return scenario.kinetics().source().burst() > 1
        && Sites.count(scenario.tissue(), scenario.kinetics().scheme()) <= mostSites(scenario);
  }

  /** Without modes, a time step costs the cube of the sites, and is needed on every tissue. */
  private static double mostSites(Scenario scenario) {
    return scenario.isUniformRow()
        ? MOST_SITES_WITH_MODES
        : MOST_SITES / StrictMath.cbrt(scenario.tissues());
  }

  BurstCovariance(Basis basis) {
    this.basis = basis;
    inBasis = new double[basis.size()][basis.size()];
  }

  /** Becomes stationary: the gain of a time so long that nothing from its start is left. */
  void settle(Dynamics dynamics) {
    double time = dynamics.briefTime();
    inBasis = gain(dynamics, time);
    for (Propagator step = dynamics.propagator(time); ; step = step.doubled()) {
      double[][] older = bothSides(step::carry, inBasis);
      inBasis = sum(inBasis, older);
      if (largest(older) <= 1e-15 * largest(inBasis)) {
        return;
      }
    }
  }

  void advance(Dynamics dynamics, double time, boolean secreting) {
    if (last == null || !last.dynamics().equals(dynamics) || last.time() != time) {
      last = new Step(dynamics, time, dynamics.propagator(time));
      gain = gain(dynamics, time);
    }
    inBasis = bothSides(last.propagator()::carry, inBasis);
    if (secreting) {
      sum(inBasis, gain);
    }
  }

  /** Applies what a bleach does to amplitudes. */
  void transform(UnaryOperator<double[]> change) {
    inBasis = bothSides(change, inBasis);
  }

  /** F, by site. */
  double[][] bySite() {
    return bothSides(basis::toSites, inBasis);
  }

  /** F after a time from an empty start: a midpoint rule for a tiny step, then doubling. */
  private double[][] gain(Dynamics dynamics, double time) {
    int halvings = EXTRA_HALVINGS + Math.max(0, Math.getExponent(time / dynamics.briefTime()) + 1);
    double instant = Math.scalb(time, -halvings);
    double[] secretion = dynamics.secretion();
    double[][] born = new double[secretion.length][secretion.length];
    for (int site = 0; site < born.length; site++) {
      born[site][site] = secretion[site] * instant;
    }
    Propagator step = dynamics.propagator(instant / 2);
    double[][] total = bothSides(step::carry, bothSides(basis::fromSites, born));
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
