package org.morphosim.visualizer.internal.live;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;

/** Takes the theory through the same events as a watched run, and plots the two together. */
public final class History {
  private static final int MOST_POINTS = 400;
  private static final Color SIMULATED = Palette.distinct(0);

  private final Scenario scenario;
  private final Observables observables;
  private final Theory theory;
  private final List<Profile> profiles = new ArrayList<>();
  private final List<Recovery> recovery = new ArrayList<>();
  private int eventsApplied;
  private @Nullable Bleach bleach;
  private Expectation expected;

  private static final class Profile {
    private final double time;
    private final double[] totals;

    Profile(double time, double[] totals) {
      this.time = time;
      this.totals = totals;
    }
  }

  private record Bleach(double time, Cells cells, SiteSum region, double before) {}

  /** All but the time are shares of what the bleached cells held before. */
  private record Recovery(double time, double simulated, double theory, double deviation) {}

  public History(Scenario scenario) {
    this.scenario = scenario;
    observables = new Observables(scenario);
    theory = Theory.start(scenario);
    expected = theory.now();
  }

  /** Takes the next snapshot, which must be no earlier than the last. */
  public void add(Snapshot snapshot) {
    for (Event event : snapshot.events().subList(eventsApplied, snapshot.events().size())) {
      theory.advanceTo(event.time());
      if (event.action() instanceof Action.Bleach action) {
        SiteSum region = SiteSum.total(observables.sites(), action.region());
        bleach =
            new Bleach(
                event.time(),
                observables.sites().tissue().span(action.region()),
                region,
                theory.now().mean(region));
        recovery.clear();
      }
      theory.apply(event.action());
    }
    eventsApplied = snapshot.events().size();
    theory.advanceTo(snapshot.time());
    expected = theory.now();
    double[] counts = snapshot.counts();
    append(
        profiles,
        new Profile(snapshot.time(), totals(sum -> sum.over(counts))),
        profile -> profile.time);
    if (bleach != null) {
      SiteSum region = bleach.region();
      append(
          recovery,
          new Recovery(
              snapshot.time() - bleach.time(),
              region.over(counts) / bleach.before(),
              expected.mean(region) / bleach.before(),
              expected.deviation(region) / bleach.before()),
          Recovery::time);
    }
  }

  /** The theory at the latest snapshot. */
  public Expectation expected() {
    return expected;
  }

  public Plot profile(boolean logarithmic) {
    double[] xs = observables.total().positions();
    double[] means = totals(expected::mean);
    Axis vertical =
        logarithmic
            ? Axis.log("Molecules per cell").from(0.5)
            : Axis.linear("Molecules per cell").from(0);
    return ProfileFigures.markSource(
        new Plot(Axis.position(), vertical)
            .titled("Profile")
            .band(Palette.GREY, xs, means, totals(sum -> 2 * expected.deviation(sum)))
            .line(theoryLabel(), Palette.INK, xs, means)
            .points(
                "Molecules",
                SIMULATED,
                Series.thin(xs, MOST_POINTS),
                Series.thin(profiles.get(profiles.size() - 1).totals, MOST_POINTS)),
        scenario);
  }

  public Plot kymograph() {
    double[] times = profiles.stream().mapToDouble(profile -> profile.time).toArray();
    TimeScale scale = TimeScale.forSpan(times[times.length - 1]);
    double[][] totals = profiles.stream().map(profile -> profile.totals).toArray(double[][]::new);
    return new Plot(Axis.position(), scale.axis())
        .titled("Kymograph")
        .heatMap(
            HeatMap.of(
                "Molecules per cell",
                observables.total().positions(),
                scale.convert(times),
                totals));
  }

  /** The recovery from the latest bleach, against the time since. */
  public Plot recovery() {
    double[] since = column(Recovery::time);
    TimeScale scale = TimeScale.forSpan(Series.max(since));
    double[] times = scale.convert(since);
    Plot plot =
        new Plot(
                Axis.linear("Time since the bleach (" + scale.symbol() + ")").from(0),
                Axis.linear("Recovery (fraction)").from(0))
            .level(1);
    if (bleach == null) {
      return plot.titled("Recovery: drag over cells to bleach");
    }
    return plot.titled("Recovery of cells " + bleach.cells().from() + " to " + bleach.cells().to())
        .band(Palette.GREY, times, column(Recovery::theory), column(point -> 2 * point.deviation()))
        .points("Molecules", SIMULATED, times, column(Recovery::simulated))
        .line(theoryLabel(), Palette.INK, times, column(Recovery::theory));
  }

  private String theoryLabel() {
    return expected.isExact() ? "Theory ± 2σ" : "Mean field";
  }

  private double[] column(ToDoubleFunction<Recovery> part) {
    return recovery.stream().mapToDouble(part).toArray();
  }

  private double[] totals(ToDoubleFunction<SiteSum> function) {
    PoolProfile total = observables.total();
    return IntStream.range(0, total.length())
        .mapToDouble(i -> function.applyAsDouble(observables.get(total.observable(i))))
        .toArray();
  }

  /** Adds an item, and thins the earlier ones evenly in time once there are too many. */
  private static <T> void append(List<T> items, T item, ToDoubleFunction<T> time) {
    double now = time.applyAsDouble(item);
    items.removeIf(earlier -> time.applyAsDouble(earlier) == now);
    if (items.size() >= MOST_POINTS) {
      Set<Long> taken = new HashSet<>();
      items.removeIf(
          earlier -> !taken.add((long) (time.applyAsDouble(earlier) / now * MOST_POINTS / 2)));
    }
    items.add(item);
  }
}
