package org.morphosim.analysis.internal.theory;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;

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
    while (!pending.isEmpty() && pending.getFirst().time() <= time) {
      apply(pending.removeFirst());
    }
    theory.advanceTo(time);
    return theory.now();
  }

  /**
   * The recovery of a linear, uniform row at any rising delays after its first bleach, which must
   * be at the time of its last event. This is much faster than asking for each time.
   */
  public static double[] recovery(Scenario scenario, double bleachTime, double[] delays) {
    TimeCourse course = new TimeCourse(scenario);
    course.at(bleachTime);
    LinearTheory modes = (LinearTheory) course.theory;
    return Arrays.stream(modes.outlook(scenario.firstBleach().orElseThrow().region(), delays))
        .map(total -> total / course.beforeBleach)
        .toArray();
  }

  /** The expected total of the first bleach's cells just before it; NaN until then. */
  public double beforeBleach() {
    return beforeBleach;
  }

  private void apply(Event event) {
    theory.advanceTo(event.time());
    if (Double.isNaN(beforeBleach) && event.action() instanceof Action.Bleach bleach) {
      beforeBleach = theory.now().mean(SiteSum.total(sites, bleach.region()));
    }
    theory.apply(event.action());
  }
}
