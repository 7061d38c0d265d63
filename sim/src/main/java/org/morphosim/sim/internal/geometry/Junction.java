package org.morphosim.sim.internal.geometry;

import java.util.List;

/**
 * Where gaps meet. It holds no molecules: they hop through it from one of its gaps to another, as a
 * current passes through the centre of a star of resistors.
 */
public record Junction(List<Arm> arms) {
  /**
   * The way from a gap to the junction. Its conductance is D × cross-section / length.
   *
   * @param cells those whose mean D applies along it
   */
  public record Arm(int gap, CellPair cells, double crossSection, double length) {
    /** The conductance for D = 1. */
    public double shape() {
      return crossSection / length;
    }

    public double conductance(double[] diffusionByCell) {
      return crossSection * cells.mean(diffusionByCell) / length;
    }
  }
}
