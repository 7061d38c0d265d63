package org.morphosim.sim.internal.geometry;

import java.math.BigDecimal;
import org.morphosim.sim.internal.scheme.Place;

/**
 * A row of cells, each {@code cellSize} micrometres wide. Gap n lies between cells n and n + 1, so
 * there is one more gap than there are cells; the two at the ends are half gaps.
 */
public record Tissue(Cells cells, double cellSize) {
  /** The number of the first place of this kind. The last is that of the last cell. */
  public int first(Place place) {
    return place == Place.GAP ? cells.from() - 1 : cells.from();
  }

  /** Where a place lies, in micrometres. Faces are reported at their cell's centre. */
  public double position(Place place, int n) {
    BigDecimal inCells = BigDecimal.valueOf(place == Place.GAP ? n + 0.5 : n);
    return inCells.multiply(BigDecimal.valueOf(cellSize)).doubleValue();
  }
}
