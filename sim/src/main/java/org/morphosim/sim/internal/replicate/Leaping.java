package org.morphosim.sim.internal.replicate;

import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;

/** Chooses the method of the leap engine for a tissue. */
public final class Leaping {
  private static final int MOST_SITES_IN_A_MATRIX = 1200;

  private Leaping() {}

  /**
   * Whether a whole transition matrix is affordable. Where no two cells are alike, it takes the
   * cube of the sites to work out.
   */
  public static boolean byMatrix(Scenario scenario) {
    return hasEqualCells(scenario)
        || Sites.count(scenario.tissue(), scenario.kinetics().scheme()) <= MOST_SITES_IN_A_MATRIX;
  }

  /** Whether most rows of the matrix are the same, which makes it cheap at any size. */
  public static boolean hasEqualCells(Scenario scenario) {
    return scenario.tissue().isRow() && !scenario.kinetics().variability().varies();
  }
}
