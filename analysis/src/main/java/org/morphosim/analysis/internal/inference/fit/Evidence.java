package org.morphosim.analysis.internal.inference.fit;

import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;

/** A measured curve, and the signal of the theory that it is compared with. */
public final class Evidence {
  private static final int MOST_POINTS = 20_000;

  private final Curve curve;
  private final Signal signal;

  private Evidence(Curve curve, Signal signal) {
    this.curve = curve;
    this.signal = signal;
    double[] xs = curve.xs();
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
    return new Evidence(curve, new Signal.Recovery(bleachTime));
  }

  /**
   * The steady total per cell, times a fitted scale and plus a fitted background.
   *
   * @throws InputException if the positions lie outside the tissue
   */
  public static Evidence profile(Curve curve, Scenario scenario) {
    Evidence evidence = new Evidence(curve, new Signal.Profile());
    Tissue tissue = scenario.tissue();
    double left = tissue.row().position(Place.GAP, tissue.row().first(Place.GAP));
    double right = tissue.row().position(Place.GAP, tissue.everywhere().to());
    double[] xs = curve.xs();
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

  public Signal signal() {
    return signal;
  }

  /** Whether it is one trace without errors, so that nothing in it measures its noise. */
  public boolean isLoneTrace() {
    return curve.specimens().size() == 1 && curve.errors().isEmpty();
  }

  /** Whether it is a lone trace with too few points for its residuals to show a slow drift. */
  public boolean canHideDrift() {
    return isLoneTrace() && curve.xs().length < DriftShape.ENOUGH_POINTS;
  }

  /**
   * The points that are left over if the free parameters, and any scale and background, were all
   * fitted to this curve.
   */
  int freedom(int freeParameters) {
    int longest = curve.specimens().stream().mapToInt(Trace::size).max().orElseThrow();
    return (signal.hasFreeScale() ? longest - 2 : curve.xs().length) - freeParameters;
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
