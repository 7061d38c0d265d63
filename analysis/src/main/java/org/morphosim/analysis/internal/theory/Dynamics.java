package org.morphosim.analysis.internal.theory;

import java.util.Optional;
import java.util.function.Supplier;

/** The linear equations of motion under one set of rates, in the coordinates of a {@link Basis}. */
interface Dynamics {
  /** The molecules per second that enter each site. */
  double[] secretion();

  /** The state in which secretion balances degradation, unless some molecules pile up for ever. */
  Optional<double[]> steadyState();

  /** A time in which nothing changes much. */
  double briefTime();

  /**
   * The whole propagator over a time. Its size grows with the square of the coupled coordinates.
   */
  Propagator propagator(double time);

  /** Gives the state after one span, then after two, and so on. */
  Supplier<double[]> course(double[] start, double span, boolean secreting);

  /** A weighted sum of the state at any rising delays. */
  double[] outlook(double[] start, double[] weights, double[] delays, boolean secreting);
}
