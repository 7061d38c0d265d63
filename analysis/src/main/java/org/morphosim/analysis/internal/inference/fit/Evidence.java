package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.LineProfile;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;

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
              + Words.count(xs.length, "point")
              + (xs.length == 1 ? " is" : " are")
              + " left to fit. Use from 3 to "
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
   * The steady total per cell against x, times a fitted scale and plus a fitted background.
   *
   * @throws InputException if the positions lie outside the tissue
   */
  public static Evidence profile(Curve curve, Scenario scenario) {
    Tissue tissue = scenario.tissue();
    return profile(
        curve,
        scenario,
        Readout.ofEverything(scenario),
        IntStream.range(0, tissue.cellCount())
            .mapToDouble(cell -> tissue.cell(cell).centre().x())
            .toArray());
  }

  /** The same for the cells and pools of a readout, given a position for every cell. */
  public static Evidence profile(
      Curve curve, Scenario scenario, Readout readout, double[] positions) {
    LineProfile line = new LineProfile(scenario, readout, positions);
    Evidence evidence = new Evidence(curve, new Signal.Profile(line));
    double margin = scenario.tissue().cellSize() * (0.5 + Region.ROUND_OFF);
    double left = line.from() - margin;
    double right = line.to() + margin;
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
    if (SteadyState.of(scenario.linearised()).isEmpty()) {
      throw new InputException(
          scenario.name()
              + ": some molecules are never degraded, so there is no steady profile to fit. Give"
              + " them a way out.");
    }
    return evidence;
  }

  /**
   * A readout through the scenario's events.
   *
   * @param freeScale whether it is in arbitrary units, and not a share of its level before the
   *     first
   * @throws InputException if there is no such level, or the data are plainly not shares of it
   */
  public static Evidence timeCourse(
      Curve curve, Scenario scenario, Readout readout, boolean freeScale) {
    Evidence evidence =
        new Evidence(
            curve,
            new Signal.Course(readout, freeScale ? Signal.Units.FREE_SCALE : Signal.Units.SHARES));
    String arbitrary = " For arbitrary units, add \"scale\": \"free\".";
    if (scenario.events().isEmpty() && (!freeScale || scenario.start() == Start.STEADY)) {
      throw new InputException(
          "its scenario has no events. Give them under \"set\", as in {\"events\": [{\"at\": 0,"
              + " \"set\": {\"nu\": 0}}]}. For a gradient that forms, set \"start\" to \"empty\""
              + " and add \"scale\": \"free\".");
    }
    double[] predicted = evidence.signal.at(scenario.linearised(), curve.xs());
    if (!Arrays.stream(predicted).allMatch(Double::isFinite)) {
      throw new InputException(
          "the readout is empty before the first event, so the data cannot be shares of that level."
              + " Set \"start\" to \"steady\"."
              + arbitrary);
    }
    boolean baseline =
        !freeScale
            && curve.xs()[0] < scenario.events().get(0).time()
            && scenario.start() == Start.STEADY;
    double first = curve.means()[0];
    if (baseline
        ? first < 0.5 || first > 2
        : !freeScale && first > 10 * Math.max(1, Series.max(predicted))) {
      throw new InputException(
          curve.name()
              + ": it starts at "
              + Words.number(first, 3)
              + ", which is no share of the level before the first event. Divide by that level."
              + arbitrary);
    }
    return evidence;
  }

  /**
   * The uptake of a dye in a region, times a fitted scale.
   *
   * @throws InputException if the tissue is not steady, or the times start before the dye is added
   */
  public static Evidence uptake(Curve curve, Scenario scenario, Region region) {
    Evidence evidence = new Evidence(curve, new Signal.Dye(region));
    if (scenario.first(Action.SetRates.class).isPresent()) {
      throw new InputException(
          "uptake is measured in a steady tissue, but an event changes the rates. Add \"set\":"
              + " {\"events\": []}, and set any changed rates in the model.");
    }
    if (curve.xs()[0] < 0) {
      throw new InputException(
          curve.name()
              + ": it starts at "
              + Words.number(curve.xs()[0])
              + " s, before the dye is added at time zero. Remove those rows.");
    }
    if (!(Series.max(evidence.signal.at(scenario.linearised(), curve.xs())) > 0)) {
      throw new InputException(
          "no secreted molecule reaches the cells that are read. Check the readout's region.");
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
    return (signal.units() == Signal.Units.SHARES
            ? curve.xs().length
            : longest - signal.units().fitted())
        - freeParameters;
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
