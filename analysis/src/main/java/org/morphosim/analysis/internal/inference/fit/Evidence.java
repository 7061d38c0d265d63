package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;

/** A measured curve, and how the theory predicts it. */
public final class Evidence {
  private static final int MOST_POINTS = 20_000;

  private final Curve curve;
  private final boolean frap;
  private final double[] xs;
  private final double[] weights;

  private Evidence(Curve curve, boolean frap) {
    this.curve = curve;
    this.frap = frap;
    xs = curve.xs();
    weights =
        curve
            .errors()
            .map(errors -> Series.map(errors, error -> 1 / error))
            .orElse(Series.map(xs, x -> 1));
    if (xs.length < 3 || xs.length > MOST_POINTS || xs[0] == xs[xs.length - 1]) {
      throw new InputException(
          curve.name()
              + ": "
              + Words.count(xs.length)
              + " points are left to fit. Use from 3 to "
              + Words.count(MOST_POINTS)
              + ", at different times or positions.");
    }
  }

  /**
   * The recovery after the scenario's first bleach.
   *
   * @throws InputException if the scenario does not describe such an experiment
   */
  public static Evidence frap(Curve curve, Scenario scenario) {
    double bleachTime = bleachTime(scenario);
    if (scenario.events().stream().anyMatch(event -> event.time() > bleachTime)) {
      throw new InputException(
          scenario.name()
              + ": a FRAP curve cannot be fitted through events that come after the bleach. Remove"
              + " them.");
    }
    TimeCourse course = new TimeCourse(scenario.linearised());
    course.at(bleachTime);
    if (!(course.beforeBleach() > 0)) {
      throw new InputException(
          scenario.name()
              + ": the bleached cells are empty when they are bleached. Use --set start=steady,"
              + " with source.nu above zero.");
    }
    return new Evidence(curve, true);
  }

  /**
   * The steady total per cell, times a fitted scale and plus a fitted background.
   *
   * @throws InputException if the positions lie outside the tissue
   */
  public static Evidence profile(Curve curve, Scenario scenario) {
    Evidence evidence = new Evidence(curve, false);
    Tissue tissue = scenario.tissue();
    double left = tissue.row().position(Place.GAP, tissue.row().first(Place.GAP));
    double right = tissue.row().position(Place.GAP, tissue.everywhere().to());
    double[] xs = evidence.xs;
    if (xs[0] < left || xs[xs.length - 1] > right) {
      throw new InputException(
          String.format(
              "%s: the positions run from %s to %s µm, but the tissue from %s to %s. Check"
                  + " --profile-origin, trim with --profile-from and --profile-to, or widen the"
                  + " tissue.",
              curve.name(),
              Words.number(xs[0]),
              Words.number(xs[xs.length - 1]),
              Words.number(left),
              Words.number(right)));
    }
    if (scenario.kinetics().scheme().trap().isPresent()) {
      throw new InputException(
          scenario.name()
              + ": some molecules are never degraded, so there is no steady profile to fit. Give"
              + " them a way out.");
    }
    return evidence;
  }

  public Curve curve() {
    return curve;
  }

  /** Whether the other is this curve, or both are lone traces of one kind. */
  boolean sharesNoiseWith(Evidence other) {
    return equals(other)
        || (frap == other.frap && curve.errors().isEmpty() && other.curve.errors().isEmpty());
  }

  public boolean isFrap() {
    return frap;
  }

  /**
   * The points that are left over if the free parameters, and any scale and background, were all
   * fitted to this curve.
   */
  int freedom(int freeParameters) {
    return xs.length - freeParameters - (frap ? 0 : 2);
  }

  /** The theory at some times or positions, before any scale or background. */
  public double[] shape(Scenario scenario, double[] at) {
    if (frap) {
      return TimeCourse.recovery(scenario, bleachTime(scenario), at);
    }
    return SteadyState.of(scenario)
        .map(steady -> Series.map(at, steady::totalAt))
        .orElse(new double[at.length]);
  }

  public double[] shape(Scenario scenario) {
    return shape(scenario, xs);
  }

  /** The background and the scale that bring a shape closest to some data. */
  public double[] calibration(double[] shape, double[] data) {
    if (frap) {
      return new double[] {0, 1};
    }
    double meanShape = weightedMean(shape);
    double meanData = weightedMean(data);
    double spread = weightedMean(Series.map(shape, x -> (x - meanShape) * (x - meanShape)));
    double scale =
        spread > 1e-24 * meanShape * meanShape
            ? Math.max(
                0,
                weightedMean(Series.zip(shape, data, (x, y) -> (x - meanShape) * (y - meanData)))
                    / spread)
            : 0;
    return new double[] {meanData - scale * meanShape, scale};
  }

  public double[] fitted(double[] shape, double[] data) {
    double[] line = calibration(shape, data);
    return Series.map(shape, value -> line[0] + line[1] * value);
  }

  /** Data minus fit, weighted by the file's errors. */
  double[] residuals(double[] shape, double[] data) {
    return Series.zip(
        Series.zip(data, fitted(shape, data), (x, y) -> x - y), weights, (x, y) -> x * y);
  }

  /** The share of the data's variance that a scenario explains, without weights. */
  public double explained(Scenario scenario) {
    double[] data = curve.means();
    double mean = Arrays.stream(data).average().orElseThrow();
    return 1
        - Arrays.stream(
                    Series.zip(data, fitted(shape(scenario), data), (x, y) -> (x - y) * (x - y)))
                .sum()
            / Arrays.stream(data).map(x -> (x - mean) * (x - mean)).sum();
  }

  private double weightedMean(double[] values) {
    return Arrays.stream(Series.zip(values, weights, (x, w) -> x * w * w)).sum()
        / Arrays.stream(weights).map(w -> w * w).sum();
  }

  private static double bleachTime(Scenario scenario) {
    return scenario.events().stream()
        .filter(event -> event.action() instanceof Action.Bleach)
        .mapToDouble(Event::time)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    scenario.name()
                        + ": --frap needs a scenario with a bleach among its events, to say which"
                        + " cells were bleached. `morphosim init` prints one."));
  }
}
