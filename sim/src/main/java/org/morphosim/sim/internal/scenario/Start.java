package org.morphosim.sim.internal.scenario;

import java.util.Locale;

/** What the tissue holds at time zero. */
public enum Start {
  EMPTY,
  /** A draw from the stationary distribution of the initial rates. */
  STEADY;

  /** The name in scenario files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
