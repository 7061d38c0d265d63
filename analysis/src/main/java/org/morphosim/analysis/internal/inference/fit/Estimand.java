package org.morphosim.analysis.internal.inference.fit;

import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.util.FastMath;
import org.morphosim.sim.internal.scenario.Scenario;

/** What an interval is wanted for, placed by a coordinate in which a profile takes its steps. */
sealed interface Estimand {
  double coordinate(double[] point);

  double value(double coordinate);

  /** Its value at a point of the same parameters, or of those and more. */
  double valueAt(FreeParameters any, double[] point);

  double firstStep();

  /** The furthest coordinate that may be asked for in a direction. */
  double limit(int direction);

  /** Whether that limit is one of the model, and not just the end of the search. */
  boolean isHardLimit(int direction);

  /** A misfit whose descent keeps this at a coordinate, to within some slack. */
  Misfit holding(Misfit misfit, double coordinate, double slack);

  /** One of the free parameters. */
  record Free(FreeParameters parameters, int index) implements Estimand {
    @Override
    public double coordinate(double[] point) {
      return point[index];
    }

    @Override
    public double value(double coordinate) {
      return parameters.value(index, coordinate);
    }

    @Override
    public double valueAt(FreeParameters any, double[] point) {
      return value(point[index]);
    }

    @Override
    public double firstStep() {
      return parameters.isRate(index) ? 0.05 : 0.01;
    }

    @Override
    public double limit(int direction) {
      return parameters.limits().limit(index, direction);
    }

    @Override
    public boolean isHardLimit(int direction) {
      return parameters.limits().isHard(index, direction);
    }

    @Override
    public Misfit holding(Misfit misfit, double coordinate, double slack) {
      BitSet own = new BitSet();
      own.set(index);
      return misfit.around(own).pinning(index, coordinate);
    }
  }

  /**
   * A quantity that follows from them, held by a penalty. Whatever value it then takes, no other
   * parameters with that value fit better, so the point lies on its profile.
   *
   * @param formula gives it from the scenarios of the setups
   * @param most the largest value that it can have
   */
  record Derived(
      FreeParameters parameters,
      List<Setup> setups,
      ToDoubleFunction<List<Scenario>> formula,
      double most)
      implements Estimand {
    /** The coordinate is a logarithm above this size, and passes evenly through zero. */
    private static final double TINY = 1e-9;

    @Override
    public double coordinate(double[] point) {
      return coordinateOf(valueAt(parameters, point));
    }

    @Override
    public double valueAt(FreeParameters any, double[] point) {
      return formula.applyAsDouble(any.scenarios(setups, point));
    }

    @Override
    public double value(double coordinate) {
      return Math.min(most, TINY * FastMath.sinh(coordinate));
    }

    @Override
    public double firstStep() {
      return 0.05;
    }

    @Override
    public double limit(int direction) {
      return direction * Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean isHardLimit(int direction) {
      return false;
    }

    @Override
    public Misfit holding(Misfit misfit, double coordinate, double slack) {
      return misfit
          .around(parameters.in(setups))
          .plus(
              new Residuals(
                  setups,
                  scenarios ->
                      new double[] {
                        (coordinate - coordinateOf(formula.applyAsDouble(scenarios))) / slack
                      }));
    }

    static double coordinateOf(double value) {
      return FastMath.asinh(value / TINY);
    }
  }
}
