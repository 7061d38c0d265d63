package org.morphosim.analysis.internal.inference.measure;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.hipparchus.complex.Complex;
import org.morphosim.analysis.internal.theory.Eigenvalues;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;

/**
 * Where molecules released in each sublattice at the tissue's centre were found one lag later.
 *
 * <p>Summing the finds with the weight e^(−iq·Δx) gives the transfer matrix T(q) from sublattice to
 * sublattice, whose eigenvalues are e^(−s·lag) whether or not the rates s lie far apart. By mirror
 * symmetry T is real once a pool's faces are written as left + right and left − right, and a
 * release on the left face gives both of their columns.
 */
final class Transfer {
  /** Eigenvalues that are this close, relative to their size, are the same. */
  private static final double ROUND_OFF = 1e-13;

  private final Sites sites;
  private final List<Sublattice> all;
  private final double lag;

  /** By sublattice of release and by site: the share of the molecules found there. */
  private final double[][] finds;

  Transfer(Sites sites, List<Sublattice> all, double lag, double[][] finds) {
    this.all = all;
    this.sites = sites;
    this.lag = lag;
    this.finds = finds;
  }

  /** The relaxation rate at q that has a given rank, from the slowest, among some pools' modes. */
  double rate(IntPredicate pools, int rank, double q) {
    return -Math.log(magnitude(matrix(pools, x -> Math.cos(q * x), x -> Math.sin(q * x), -1), rank))
        / lag;
  }

  /** The curvature of that rate at q = 0, from a wave that is much longer than the tissue. */
  double diffusion(IntPredicate pools, int rank) {
    double q = 0.2 / sites.tissue().cellCount();
    double perMicrometre = q / sites.tissue().cellSize();
    double rise = rate(pools, rank, q) - rate(pools, rank, 0);
    return Math.abs(rise) * lag < ROUND_OFF ? 0 : rise / (perMicrometre * perMicrometre);
  }

  /** The λ for which a profile e^(x/λ) is carried into itself: T's largest eigenvalue is then 1. */
  double decayLength(IntPredicate pools) {
    UnivariateFunction growth =
        sigma ->
            magnitude(matrix(pools, x -> Math.cosh(sigma * x), x -> Math.sinh(sigma * x), 1), 0)
                - 1;
    if (growth.value(0) > -ROUND_OFF) {
      return Double.POSITIVE_INFINITY;
    }
    double steep = 1.0 / sites.tissue().cellCount();
    while (growth.value(steep) < 0) {
      steep *= 2;
      if (steep > 100) {
        return 0;
      }
    }
    return sites.tissue().cellSize() / new BrentSolver(1e-10, 0).solve(200, growth, 0, steep);
  }

  /** The mean squared displacement, in µm², of molecules from a sublattice now in some pools. */
  double squaredDisplacement(int origin, IntPredicate pools) {
    double squares = 0;
    double found = 0;
    for (int site = 0; site < sites.count(); site++) {
      if (pools.test(sites.get(site).compartment().pool())) {
        double distance = offset(origin, site) * sites.tissue().cellSize();
        squares += finds[origin][site] * distance * distance;
        found += finds[origin][site];
      }
    }
    return squares / found;
  }

  /** The sign is that of i² for real wavenumbers, and positive for imaginary ones. */
  private DMatrixRMaj matrix(
      IntPredicate pools, DoubleUnaryOperator even, DoubleUnaryOperator odd, int sign) {
    List<Integer> kept =
        IntStream.range(0, all.size()).filter(i -> pools.test(all.get(i).pool())).boxed().toList();
    DMatrixRMaj matrix = new DMatrixRMaj(kept.size(), kept.size());
    for (int column = 0; column < kept.size(); column++) {
      boolean oddColumn = all.get(kept.get(column)).side() == Compartment.Side.RIGHT;
      int origin = kept.get(column) - (oddColumn ? 1 : 0);
      for (int row = 0; row < kept.size(); row++) {
        Sublattice target = all.get(kept.get(row));
        double evenSum = weigh(origin, target, even);
        double oddSum = weigh(origin, target, odd);
        boolean right = target.side() == Compartment.Side.RIGHT;
        int sumRow = right ? row - 1 : row;
        matrix.add(sumRow, column, oddColumn ? sign * oddSum : evenSum);
        if (target.side() != Compartment.Side.NONE) {
          matrix.add(sumRow + 1, column, (right ? -1 : 1) * (oddColumn ? evenSum : oddSum));
        }
      }
    }
    return matrix;
  }

  private double weigh(int origin, Sublattice target, DoubleUnaryOperator weight) {
    double sum = 0;
    for (int site : target.sites()) {
      sum +=
          finds[origin][site] == 0
              ? 0
              : finds[origin][site] * weight.applyAsDouble(offset(origin, site));
    }
    return sum;
  }

  /** How many cells a site lies along x from a sublattice's centre. */
  private double offset(int origin, int site) {
    return Math.rint(
            4
                * (sites.position(site).x() - sites.position(all.get(origin).centre()).x())
                / sites.tissue().cellSize())
        / 4;
  }

  private static double magnitude(DMatrixRMaj matrix, int rank) {
    double[] rising = Eigenvalues.of(matrix).stream().mapToDouble(Complex::norm).sorted().toArray();
    return rising[rising.length - 1 - rank];
  }
}
