package org.morphosim.analysis.internal.theory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;

/** Takes the theory of a scenario through its events, to any times asked for in order. */
public final class TimeCourse {
  private final Sites sites;
  private final Theory theory;
  private final Deque<Event> pending;
  private double beforeBleach = Double.NaN;

  /** With variability, this follows the first tissue. */
  public TimeCourse(Scenario scenario) {
    this(scenario, scenario.sites());
  }

  TimeCourse(Scenario scenario, Sites sites) {
    this.sites = sites;
    theory = Theory.start(scenario, sites);
    pending = new ArrayDeque<>(scenario.events());
  }

  /** The expectation at a time, after any events at that time. */
  public Expectation at(double time) {
    applyUntil(time);
    theory.advanceTo(time);
    return theory.now();
  }

  /** The recovery of a linear model at any rising delays after its first bleach. */
  public static double[] recovery(Scenario scenario, double bleachTime, double[] delays) {
    double wait = bleachTime - rest(scenario);
    TimeCourse course = afterRest(scenario);
    course.applyUntil(wait);
    SiteSum bleached = SiteSum.total(course.sites, scenario.firstBleach().orElseThrow().region());
    return Series.map(
        course.totals(bleached, Series.map(delays, delay -> wait + delay)),
        total -> total / course.beforeBleach);
  }

  /**
   * The molecules of a readout in a linear model, at any rising times. A time before zero gives the
   * start. This is much faster than asking for each time.
   */
  public static double[] molecules(Scenario scenario, Readout readout, double[] times) {
    TimeCourse course = afterRest(scenario);
    double rest = rest(scenario);
    return course.totals(
        SiteSum.of(readout, course.sites, scenario.kinetics().scheme()),
        Series.map(times, time -> time - rest));
  }

  /** How long nothing changes, because the tissue is steady and nothing has been done to it. */
  private static double rest(Scenario scenario) {
    return scenario.start() == Start.STEADY && !scenario.events().isEmpty()
        ? scenario.events().get(0).time()
        : 0;
  }

  /** A course whose clock starts when that rest ends. */
  private static TimeCourse afterRest(Scenario scenario) {
    return new TimeCourse(
        scenario.withEvents(
            scenario.events().stream()
                .map(event -> new Event(event.time() - rest(scenario), event.action()))
                .toList()));
  }

  /** The expected total of the first bleach's cells just before it; NaN until then. */
  public double beforeBleach() {
    return beforeBleach;
  }

  private double[] totals(SiteSum sum, double[] times) {
    double[] totals = new double[times.length];
    for (int first = 0; first < times.length; ) {
      applyUntil(times[first]);
      double next = pending.isEmpty() ? Double.POSITIVE_INFINITY : pending.getFirst().time();
      double[] quiet =
          Arrays.stream(times, first, times.length).takeWhile(time -> time < next).toArray();
      System.arraycopy(((LinearTheory) theory).outlook(sum, quiet), 0, totals, first, quiet.length);
      first += quiet.length;
    }
    return totals;
  }

  private void applyUntil(double time) {
    while (!pending.isEmpty() && pending.getFirst().time() <= time) {
      apply(pending.removeFirst());
    }
  }

  private void apply(Event event) {
    theory.advanceTo(event.time());
    if (Double.isNaN(beforeBleach) && event.action() instanceof Action.Bleach bleach) {
      beforeBleach = theory.now().mean(SiteSum.total(sites, bleach.region()));
    }
    theory.apply(event.action());
  }
}
