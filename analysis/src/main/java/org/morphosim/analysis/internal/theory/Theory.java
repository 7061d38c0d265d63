package org.morphosim.analysis.internal.theory;

import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/** A deterministic counterpart of a replicate, which follows it through time and interventions. */
public interface Theory {
  /** The theory of a scenario at time zero, before any of its events. */
  static Theory start(Scenario scenario) {
    return start(scenario, scenario.sites());
  }

  /**
   * The same, given the scenario's sites. With variability it is the theory of the first tissue.
   */
  static Theory start(Scenario scenario, Sites sites) {
    return scenario.isLinear() ? new LinearTheory(scenario, sites) : new MeanField(scenario, sites);
  }

  /** Moves on to a time that is no earlier than the last one. */
  void advanceTo(double time);

  void apply(Action action);

  Expectation now();
}
