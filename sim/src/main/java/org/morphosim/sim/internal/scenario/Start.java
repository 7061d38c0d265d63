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

  /** Explains that there is no steady state to start from, because of some molecules. */
  public static String impossible(String molecules) {
    return "there is no steady state, because "
        + molecules
        + " are never degraded. Give them a way out, or start \"empty\".";
  }
}
