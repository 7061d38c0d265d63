package org.morphosim.analysis.api;

import org.morphosim.sim.internal.engine.EngineKind;

/**
 * A way to simulate. All are exact, but each turns a seed into a different run. More may be added.
 */
public enum Engine {
  /** Draws every jump of every molecule, as fast as possible. */
  GILLESPIE,
  /** Draws every jump in time order, as the live window does. */
  DIRECT,
  /** Skips from sample to sample. It cannot have finite receptors. */
  LEAP;

  EngineKind kind() {
    return EngineKind.valueOf(name());
  }
}
