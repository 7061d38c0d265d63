package org.morphosim.sim.internal.scenario;

import org.morphosim.sim.internal.geometry.Cells;

/**
 * The secreting cells.
 *
 * @param secretionRate the molecules per second that each one makes
 * @param burst how many leave together, into one gap
 */
public record Source(Cells cells, double secretionRate, int burst) {
  /** The name of the secretion rate in scenario files. */
  public static final String RATE_NAME = "nu";

  /** The molecules per second from all source cells together. */
  public double totalRate() {
    return secretionRate * cells.count();
  }

  /** The same source in other cells. */
  public Source at(Cells others) {
    return new Source(others, secretionRate, burst);
  }

  public Source withRate(double other) {
    return new Source(cells, other, burst);
  }
}
