package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import org.morphosim.sim.internal.scenario.Scenario;

/** A scenario into which free parameters are put. Two setups are the same only if they are one. */
public sealed interface Setup permits Condition, Experiment {
  String name();

  /** The scenario with the starting values. */
  Scenario scenario();

  /** The parameters that have a value of its own here. */
  List<String> free();
}
