package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.interfaces.linsol.LinearSolverSparse;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;
import org.morphosim.sim.internal.input.InputException;

/**
 * Integrates stiff equations by extrapolating the linearly implicit Euler method (Deuflhard, 1985),
 * on EJML's sparse LU. Hipparchus and Commons Math have only explicit methods.
 */
final class StiffSolver {
  private static final int ORDER = 5;
  private static final double RELATIVE_ERROR = 1e-7;

  /** In molecules. */
  private static final double ABSOLUTE_ERROR = 1e-9;

  private final Equations equations;
  private double step = Double.POSITIVE_INFINITY;

  /** An autonomous system. */
  interface Equations {
    double[] derivative(double[] state);

    DMatrixSparseCSC jacobian(double[] state);
  }

  StiffSolver(Equations equations) {
    this.equations = equations;
  }

  /** The state after a time. */
  double[] advance(double[] start, double time) {
    double[] state = start;
    for (double done = 0; done < time; ) {
      boolean last = step >= time - done;
      double tried = last ? time - done : step;
      if (done + tried == done) {
        throw new InputException(
            "the mean-field equations could not be integrated. Bring the fastest rate and the"
                + " duration closer together.");
      }
      double[][] orders = extrapolate(state, tried);
      double error = error(orders[0], orders[1]);
      double next = tried * Math.max(0.1, Math.min(5, 0.8 * StrictMath.pow(error, -1.0 / ORDER)));
      step = last && error <= 1 ? Math.max(next, step) : next;
      if (error <= 1) {
        state = orders[0];
        done = last ? time : done + tried;
      }
    }
    return state;
  }

  /** The Aitken–Neville tableau's last row, with the highest order first. */
  private double[][] extrapolate(double[] state, double time) {
    DMatrixSparseCSC jacobian = equations.jacobian(state);
    double[][] row = new double[ORDER][];
    for (int steps = 1; steps <= ORDER; steps++) {
      row[steps - 1] = euler(state, jacobian, time / steps, steps);
      for (int fewer = steps - 1; fewer > 0; fewer--) {
        double[] fine = row[fewer];
        double[] coarse = row[fewer - 1];
        double weight = (double) fewer / (steps - fewer);
        Arrays.setAll(coarse, i -> fine[i] + weight * (fine[i] - coarse[i]));
      }
    }
    return row;
  }

  private double[] euler(double[] start, DMatrixSparseCSC jacobian, double time, int steps) {
    DMatrixSparseCSC system =
        CommonOps_DSCC.add(
            1 / time, CommonOps_DSCC.identity(start.length), -1, jacobian, null, null, null);
    LinearSolverSparse<DMatrixSparseCSC, DMatrixRMaj> solver =
        LinearSolverFactory_DSCC.lu(FillReducing.NONE);
    double[] state = start.clone();
    if (!solver.setA(system)) {
      Arrays.fill(state, Double.NaN);
      return state;
    }
    DMatrixRMaj change = new DMatrixRMaj(state.length, 1);
    for (int i = 0; i < steps; i++) {
      solver.solve(DMatrixRMaj.wrap(state.length, 1, equations.derivative(state)), change);
      Arrays.setAll(state, entry -> state[entry] + change.get(entry));
    }
    return state;
  }

  /** The largest difference, as a multiple of what is allowed. */
  private static double error(double[] better, double[] worse) {
    double error =
        IntStream.range(0, better.length)
            .mapToDouble(
                i ->
                    Math.abs(better[i] - worse[i])
                        / (ABSOLUTE_ERROR + RELATIVE_ERROR * Math.abs(better[i])))
            .max()
            .orElseThrow();
    return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
  }
}
