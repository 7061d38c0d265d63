package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import java.util.function.Function;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/** Data minus theory in units of the noise, as a function of the scenarios of some setups. */
record Residuals(List<Setup> setups, Function<List<Scenario>, double[]> function) {
  /** Stands in for a residual that cannot be computed. */
  private static final double FAR = 1e6;

  static Residuals of(Setup setup, Function<Scenario, double[]> function) {
    return new Residuals(List.of(setup), scenarios -> function.apply(scenarios.get(0)));
  }

  double[] at(FreeParameters parameters, double[] point) {
    return Series.map(
        function.apply(parameters.scenarios(setups, point)),
        residual -> Double.isFinite(residual) ? residual : FAR);
  }
}
