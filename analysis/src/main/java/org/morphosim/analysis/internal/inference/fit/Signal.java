package org.morphosim.analysis.internal.inference.fit;

import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.scenario.Scenario;

/** What an assay measures, as the theory predicts it. */
public sealed interface Signal {
  /** The prediction at rising times or positions, before any scale or background. */
  double[] at(Scenario scenario, double[] xs);

  /**
   * Whether it is measured in arbitrary units, so that each specimen has a scale and background.
   */
  boolean hasFreeScale();

  /**
   * The share of the bleached cells' signal that has returned, against the time since the bleach.
   */
  record Recovery(double bleachTime) implements Signal {
    @Override
    public double[] at(Scenario scenario, double[] xs) {
      return TimeCourse.recovery(scenario, bleachTime, xs);
    }

    @Override
    public boolean hasFreeScale() {
      return false;
    }
  }

  /** The steady total per cell, against position. */
  record Profile() implements Signal {
    @Override
    public double[] at(Scenario scenario, double[] xs) {
      return SteadyState.of(scenario)
          .map(steady -> Series.map(xs, steady::totalAt))
          .orElse(new double[xs.length]);
    }

    @Override
    public boolean hasFreeScale() {
      return true;
    }
  }
}
