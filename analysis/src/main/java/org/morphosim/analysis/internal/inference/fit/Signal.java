package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.morphosim.analysis.internal.theory.LineProfile;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.Uptake;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;

/** What an assay measures, as the theory predicts it. */
public sealed interface Signal {
  /** The prediction of a linear model at rising times or positions, before any calibration. */
  double[] at(Scenario scenario, double[] xs);

  Units units();

  /** The assay's name in studies and in result files. */
  String assay();

  /** How a specimen's intensities follow from the signal. */
  enum Units {
    SHARES,
    FREE_SCALE,
    FREE_SCALE_AND_BACKGROUND;

    /** How many numbers are fitted to each specimen for itself. */
    int fitted() {
      return this == SHARES ? 0 : this == FREE_SCALE ? 1 : 2;
    }
  }

  /**
   * The share of the bleached cells' signal that has returned, against the time since the bleach.
   */
  record Recovery(double bleachTime) implements Signal {
    @Override
    public double[] at(Scenario scenario, double[] xs) {
      return TimeCourse.recovery(scenario, bleachTime, xs);
    }

    @Override
    public Units units() {
      return Units.SHARES;
    }

    @Override
    public String assay() {
      return "frap";
    }
  }

  /** The steady molecules per cell, against position. */
  record Profile(LineProfile line) implements Signal {
    @Override
    public double[] at(Scenario scenario, double[] xs) {
      return SteadyState.of(scenario)
          .map(steady -> line.at(steady.unitMeans(), xs))
          .orElse(new double[xs.length]);
    }

    @Override
    public Units units() {
      return Units.FREE_SCALE_AND_BACKGROUND;
    }

    @Override
    public String assay() {
      return "profile";
    }
  }

  /**
   * A readout against the scenario's own clock. Shares are of its level just before the first
   * event.
   */
  record Course(Readout readout, Units units) implements Signal {
    @Override
    public double[] at(Scenario scenario, double[] xs) {
      if (units != Units.SHARES) {
        return TimeCourse.molecules(scenario, readout, xs);
      }
      double before = Math.nextDown(scenario.events().get(0).time());
      double[] times =
          DoubleStream.concat(Arrays.stream(xs), DoubleStream.of(before)).sorted().toArray();
      double[] molecules = TimeCourse.molecules(scenario, readout, times);
      DoubleUnaryOperator at = time -> molecules[Arrays.binarySearch(times, time)];
      return Series.map(xs, time -> at.applyAsDouble(time) / at.applyAsDouble(before));
    }

    @Override
    public String assay() {
      return "timecourse";
    }
  }

  /** The dye in a region, against the time since it was added. */
  record Dye(Region region) implements Signal {
    @Override
    public double[] at(Scenario scenario, double[] xs) {
      Tissue tissue = scenario.tissue();
      if (scenario.kinetics().isUniform() && tissue.cellsIn(region).length == tissue.cellCount()) {
        Scenario cell = scenario.singleCell();
        return Uptake.signal(cell, cell.tissue().everywhere(), xs);
      }
      return Uptake.signal(scenario, region, xs);
    }

    @Override
    public Units units() {
      return Units.FREE_SCALE;
    }

    @Override
    public String assay() {
      return "uptake";
    }
  }
}
