package org.morphosim.visualizer.internal.live;

import java.awt.Color;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.HeatMap;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.Theory;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;

/** Takes the theory through the same events as a watched run, and plots the two together. */
public final class History {
  static final Color SIMULATED = Palette.distinct(0);

  private final Observables observables;
  private final TimeSeries profiles = new TimeSeries();
  private Scenario scenario;
  private Theory theory;
  private Kinetics kinetics;
  private int eventsApplied;
  private @Nullable Recovery recovery;

  public History(Scenario scenario) {
    this.scenario = scenario;
    observables = new Observables(scenario);
    theory = Theory.start(scenario, observables.sites());
    kinetics = scenario.kinetics();
  }

  /** Takes the next snapshot, which must be no earlier than the last, and solves for its time. */
  public Comparison add(Snapshot snapshot) {
    addWithoutTheory(snapshot);
    theory.advanceTo(snapshot.time());
    Expectation expected = theory.now();
    if (recovery != null) {
      recovery.addTheory(snapshot.time(), expected);
    }
    return new Comparison(snapshot, expected);
  }

  /** As {@link #add}, but quick: the theory's curves get no point at this time. */
  public void addWithoutTheory(Snapshot snapshot) {
    List<Event> events = snapshot.events();
    if (scenario.isUniformRow() && !scenario.withEvents(events).isUniformRow()) {
      leaveModes(events);
    }
    events.subList(eventsApplied, events.size()).forEach(this::apply);
    eventsApplied = events.size();
    double[] counts = snapshot.counts();
    profiles.add(snapshot.time(), totals(sum -> sum.over(counts)));
    if (recovery != null) {
      recovery.addCounts(snapshot.time(), counts);
    }
  }

  /** The total along a row, or by distance from a sheet's source. */
  public Plot profile(Comparison latest, boolean logarithmic) {
    Expectation expected = latest.expected();
    double[] counts = latest.snapshot().counts();
    double[] xs = observables.total().positions();
    double[] means = totals(expected::mean);
    Axis vertical =
        logarithmic
            ? Axis.log("Molecules per cell").from(0.5)
            : Axis.linear("Molecules per cell").from(0);
    return ProfileFigures.markSource(
        new Plot(ProfileFigures.position(scenario), vertical)
            .titled("Profile at " + Experiment.describe(latest.snapshot().time()))
            .band(Palette.GREY, xs, means, totals(sum -> 2 * expected.deviation(sum)))
            .line(theoryLabel(expected), Palette.INK, xs, means)
            .points(
                "Molecules",
                SIMULATED,
                Series.thin(xs, TimeSeries.MOST_POINTS),
                Series.thin(totals(sum -> sum.over(counts)), TimeSeries.MOST_POINTS)),
        scenario.withKinetics(kinetics));
  }

  public Plot kymograph() {
    double[] times = profiles.times();
    TimeScale scale = TimeScale.forSpan(times[times.length - 1]);
    return new Plot(ProfileFigures.position(scenario), scale.axis())
        .titled("Kymograph")
        .heatMap(
            HeatMap.of(
                "Molecules per cell",
                observables.total().positions(),
                scale.convert(times),
                profiles.rows()));
  }

  /** The region that was illuminated last, against the time since. */
  public Plot recovery(Comparison latest) {
    return recovery == null
        ? Recovery.beforeAnyLight()
        : recovery.plot(theoryLabel(latest.expected()));
  }

  /** Modes cannot follow a row's first clone, so the theory starts again, site by site. */
  private void leaveModes(List<Event> events) {
    scenario = scenario.withEvents(events);
    theory = Theory.start(scenario, observables.sites());
    for (Event event : events.subList(0, eventsApplied)) {
      theory.advanceTo(event.time());
      theory.apply(event.action());
    }
  }

  private void apply(Event event) {
    theory.advanceTo(event.time());
    if (event.action() instanceof Action.Light light) {
      recovery = new Recovery(event.time(), light, observables.sites(), theory.now());
    }
    if (event.action() instanceof Action.SetRates change) {
      kinetics = kinetics.after(change);
    }
    theory.apply(event.action());
  }

  private static String theoryLabel(Expectation expected) {
    return expected.hasVariance() ? "Theory ± 2σ" : expected.isExact() ? "Theory" : "Mean field";
  }

  /** A function of the total at each place of the profile, per cell. */
  private double[] totals(ToDoubleFunction<SiteSum> function) {
    PoolProfile total = observables.total();
    double[] values = new double[observables.count()];
    IntStream.range(0, total.length())
        .map(total::observable)
        .forEach(at -> values[at] = function.applyAsDouble(observables.get(at)));
    return total.pick(values);
  }
}
