package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.InputException;

/**
 * Integrates stiff equations by extrapolating the linearly implicit Euler method (Deuflhard, 1985),
 * which keeps its order with an old Jacobian. Hipparchus and Commons Math have only explicit
 * methods.
 */
final class StiffSolver {
  private static final int ORDER = 5;
  private static final double RELATIVE_ERROR = 1e-7;

  /** In molecules. */
  private static final double ABSOLUTE_ERROR = 1e-9;

  /** Factorising costs as much as several steps, so it is kept for this many of one length. */
  private static final int STEPS_PER_JACOBIAN = 6;

  private final Equations equations;
  private double step = Double.POSITIVE_INFINITY;
  private List<UnaryOperator<double[]>> resolvents = List.of();
  private double resolvedTime;
  private int usesLeft;

  /** An autonomous system. */
  interface Equations {
    double[] derivative(double[] state);

    /** Solves (I/time − J)·x = y for x, where J is the Jacobian at a state. */
    UnaryOperator<double[]> resolvent(double[] state, double time);
  }

  StiffSolver(Equations equations) {
    this.equations = equations;
  }

  /** The state after a time. */
  double[] advance(double[] start, double time) {
    double[] state = start;
    for (double done = 0; done < time; ) {
      double left = time - done;
      double even = left / Math.max(1, Math.ceil(left / step - 1e-9));
      double tried = Math.abs(even - resolvedTime) <= 1e-10 * even ? resolvedTime : even;
      boolean last = even == left;
      if (done + tried == done) {
        throw new InputException(
            "the mean-field equations could not be integrated. Bring the fastest rate and the"
                + " duration closer together.");
      }
      double[][] orders = extrapolate(state, tried);
      double error = error(orders[0], orders[1]);
      double next = tried * Math.max(0.1, Math.min(5, 0.8 * StrictMath.pow(error, -1.0 / ORDER)));
      boolean worthChanging = error > 1 || next > 2 * tried || usesLeft == 0;
      step = worthChanging ? (last && error <= 1 ? Math.max(next, step) : next) : step;
      if (error <= 1) {
        state = orders[0];
        done = last ? time : done + tried;
      }
    }
    return state;
  }

  /** The Aitken–Neville tableau's last row, with the highest order first. */
  private double[][] extrapolate(double[] state, double time) {
    if (time != resolvedTime || usesLeft == 0) {
      resolvents =
          IntStream.rangeClosed(1, ORDER)
              .mapToObj(steps -> equations.resolvent(state, time / steps))
              .toList();
      resolvedTime = time;
      usesLeft = STEPS_PER_JACOBIAN;
    }
    usesLeft--;
    double[][] row = new double[ORDER][];
    for (int steps = 1; steps <= ORDER; steps++) {
      row[steps - 1] = euler(state, resolvents.get(steps - 1), steps);
      for (int fewer = steps - 1; fewer > 0; fewer--) {
        double[] fine = row[fewer];
        double[] coarse = row[fewer - 1];
        double weight = (double) fewer / (steps - fewer);
        Arrays.setAll(coarse, i -> fine[i] + weight * (fine[i] - coarse[i]));
      }
    }
    return row;
  }

  private double[] euler(double[] start, UnaryOperator<double[]> resolvent, int steps) {
    double[] state = start;
    for (int i = 0; i < steps; i++) {
      state = Series.zip(state, resolvent.apply(equations.derivative(state)), Double::sum);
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
