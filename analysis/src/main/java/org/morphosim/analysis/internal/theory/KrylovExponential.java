package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.input.InputException;

/**
 * Follows dy/dt = A·y + b at evenly spaced times, by the shift-and-invert Krylov method (van den
 * Eshof and Hochbruck, 2006). Its cost hardly depends on how stiff the equations are.
 *
 * <p>One more coordinate, which stays constant, carries b. The equations are projected onto the
 * Krylov space of (I − γA)⁻¹, and the space grows until two sizes of it agree. One space usually
 * serves many steps.
 */
final class KrylovExponential {
  /** As a share of the state's Euclidean norm. */
  private static final double TOLERANCE = 1e-11;

  private static final int LARGEST_SPACE = 64;
  private static final int MOST_HALVINGS = 12;

  private final DoubleFunction<SiteDynamics.Resolvent> resolvents;
  private final double[] supply;
  private final double span;
  private final int halvings;
  private double[] state;
  private @Nullable Space space;

  /** {@code resolvents} gives a resolvent that suits a span. */
  KrylovExponential(
      DoubleFunction<SiteDynamics.Resolvent> resolvents,
      double[] start,
      double[] supply,
      double span) {
    this(resolvents, start, supply, span, 0);
  }

  private KrylovExponential(
      DoubleFunction<SiteDynamics.Resolvent> resolvents,
      double[] start,
      double[] supply,
      double span,
      int halvings) {
    this.resolvents = resolvents;
    this.supply = supply;
    this.span = span;
    this.halvings = halvings;
    state = start;
  }

  /** The state one span later. */
  double[] next() {
    if (space == null || !space.advance()) {
      space = new Space();
      if (!space.advance()) {
        space = null;
        return inTwoHalves();
      }
    }
    state = space.state();
    return state;
  }

  /**
   * A weighted sum of the state at rising delays that are not far from the span. It is empty if no
   * one space serves them all.
   */
  Optional<double[]> outlook(double[] weights, double[] delays) {
    Space own = new Space();
    double allowed = TOLERANCE * Arnoldi.norm(weights) * own.norm;
    double[] coarse = Series.map(delays, delay -> Double.NaN);
    for (int size = 16; size <= LARGEST_SPACE; size += 6) {
      double[] fine = own.outlook(size, weights, delays);
      if (Arrays.stream(Series.zip(fine, coarse, (x, y) -> x - y))
          .allMatch(miss -> Math.abs(miss) <= allowed)) {
        return Optional.of(fine);
      }
      coarse = fine;
    }
    return Optional.empty();
  }

  private double[] inTwoHalves() {
    if (halvings == MOST_HALVINGS) {
      throw new InputException(
          "the rate equations could not be solved accurately. Bring the fastest and slowest rates"
              + " closer together.");
    }
    KrylovExponential halves =
        new KrylovExponential(resolvents, state, supply, span / 2, halvings + 1);
    halves.next();
    state = halves.next();
    return state;
  }

  /** A Krylov space that starts from the present state. */
  private final class Space {
    private final double shift;
    private final double norm;
    private final Arnoldi arnoldi;
    private Projection coarse;
    private Projection fine;
    private int steps;

    Space() {
      SiteDynamics.Resolvent resolvent = resolvents.apply(span);
      shift = resolvent.shift();
      int last = state.length;
      // The constant is scaled like the state, so that one tolerance suits both.
      double secreted = Arnoldi.norm(resolvent.apply(supply)) * shift;
      double constant = Math.max(Math.max(secreted, Arnoldi.norm(state)), 1e-100);
      double[] start = Arrays.copyOf(state, last + 1);
      start[last] = constant;
      norm = Arnoldi.norm(start);
      arnoldi =
          new Arnoldi(
              vector -> {
                double[] fed = new double[last];
                double weight = shift * vector[last] / constant;
                Arrays.setAll(fed, site -> vector[site] + weight * supply[site]);
                double[] image = Arrays.copyOf(resolvent.apply(fed), last + 1);
                image[last] = vector[last];
                return image;
              },
              start);
      coarse = new Projection(2);
      fine = new Projection(4);
    }

    /** Takes one more step, unless the largest space is too small for that. */
    boolean advance() {
      steps++;
      while (!(fine.exact || fine.differenceFrom(coarse) <= TOLERANCE)) {
        if (fine.size() >= LARGEST_SPACE) {
          return false;
        }
        coarse = fine;
        fine = new Projection(fine.size() + 6);
      }
      return true;
    }

    double[] state() {
      return Arrays.copyOf(arnoldi.combine(fine.now().scale(norm).getDDRM().data), state.length);
    }

    double[] outlook(int wanted, double[] weights, double[] delays) {
      DMatrixRMaj resolvent = arnoldi.hessenberg(wanted);
      int size = resolvent.numRows;
      double[] start = new double[size];
      start[0] = norm;
      DoubleFunction<Propagator> overTime =
          time -> {
            DMatrixRMaj change = new DMatrixRMaj(size + 1, size + 1);
            CommonOps_DDRM.insert(
                Exponential.minusIdentityFromResolvent(resolvent, time / shift), change, 0, 0);
            return new Propagator(new DMatrixRMaj[] {change}, new double[1]);
          };
      return Propagator.outlook(overTime, start, arnoldi.project(weights, size), delays, false);
    }

    /** The equations within the space's first vectors, where A is (I − H⁻¹)/γ. */
    private final class Projection {
      private final boolean exact;
      private final SimpleMatrix change;
      private SimpleMatrix weights;
      private int taken;

      Projection(int wanted) {
        DMatrixRMaj resolvent = arnoldi.hessenberg(wanted);
        int size = resolvent.numRows;
        exact = size < wanted;
        change = SimpleMatrix.wrap(Exponential.minusIdentityFromResolvent(resolvent, span / shift));
        weights = new SimpleMatrix(size, 1);
        weights.set(0, 1);
      }

      int size() {
        return weights.getNumRows();
      }

      SimpleMatrix now() {
        for (; taken < steps; taken++) {
          weights = weights.plus(change.mult(weights));
        }
        return weights;
      }

      double differenceFrom(Projection smaller) {
        double[] own = now().getDDRM().data;
        double[] others = Arrays.copyOf(smaller.now().getDDRM().data, own.length);
        return Arnoldi.norm(Series.zip(own, others, (x, y) -> x - y));
      }
    }
  }
}
