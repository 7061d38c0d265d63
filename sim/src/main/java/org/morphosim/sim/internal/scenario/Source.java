package org.morphosim.sim.internal.scenario;

import org.morphosim.sim.internal.geometry.Region;

/**
 * The secreting cells.
 *
 * @param secretionRate the molecules per second that each one makes
 * @param burst how many leave together, into one gap
 */
public record Source(Region region, double secretionRate, int burst) {
  /** The name of the secretion rate in scenario files. */
  public static final String RATE_NAME = "nu";

  /** The same source in other cells. */
  public Source at(Region other) {
    return new Source(other, secretionRate, burst);
  }

  public Source withRate(double other) {
    return new Source(region, other, burst);
  }
}
