package org.morphosim.analysis.internal.inference.fit;

import org.hipparchus.util.FastMath;
import org.morphosim.sim.internal.scenario.Scenario;

/** What an interval is wanted for, placed by a coordinate in which a profile takes its steps. */
sealed interface Estimand {
  double coordinate(double[] point);

  double value(double coordinate);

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
    public double firstStep() {
      return parameters.isRate(index) ? 0.05 : 0.01;
    }

    @Override
    public double limit(int direction) {
      return parameters.limit(index, direction);
    }

    @Override
    public boolean isHardLimit(int direction) {
      return parameters.isHardLimit(index, direction);
    }

    @Override
    public Misfit holding(Misfit misfit, double coordinate, double slack) {
      return misfit.pinning(index, coordinate);
    }
  }

  /**
   * A quantity that follows from them, held by a penalty. Whatever value it then takes, no other
   * parameters with that value fit better, so the point lies on its profile.
   */
  record Derived(FreeParameters parameters, Quantity quantity) implements Estimand {
    /** The coordinate is a logarithm above this size, and passes evenly through zero. */
    private static final double TINY = 1e-9;

    @Override
    public double coordinate(double[] point) {
      return at(parameters.scenario(point));
    }

    @Override
    public double value(double coordinate) {
      double value = TINY * FastMath.sinh(coordinate);
      return quantity == Quantity.EXTRACELLULAR ? Math.min(1, value) : value;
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
      return misfit.plus(scenario -> new double[] {(coordinate - at(scenario)) / slack});
    }

    private double at(Scenario scenario) {
      return FastMath.asinh(quantity.of(scenario) / TINY);
    }
  }
}
