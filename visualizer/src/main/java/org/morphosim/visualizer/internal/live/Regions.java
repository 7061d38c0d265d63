package org.morphosim.visualizer.internal.live;

import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;

/** Words for regions. */
public final class Regions {
  private Regions() {}

  /** Such as "cell 4", "cells 4 to 9" along a row, or "37 cells". */
  public static String describe(Tissue tissue, Region region) {
    int count = tissue.cellsIn(region).length;
    Cells span = tissue.span(region);
    if (count == 1) {
      return "cell " + span.from();
    }
    return tissue.isRow() && span.count() == count
        ? "cells " + span.from() + " to " + span.to()
        : Words.count(count, "cell");
  }
}
