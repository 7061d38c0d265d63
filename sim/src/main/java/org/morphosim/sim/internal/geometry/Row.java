package org.morphosim.sim.internal.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.scheme.Place;

/**
 * A row of cells, each {@code cellSize} micrometres wide. Gap n lies between cells n and n + 1, so
 * there is one more gap than there are cells; the two at the ends are half gaps.
 */
public record Row(Cells cells, double cellSize) implements Layout {
  /** The number of the first place of this kind. The last is that of the last cell. */
  public int first(Place place) {
    return place == Place.GAP ? cells.from() - 1 : cells.from();
  }

  /** Where a place lies, in micrometres. Faces are reported at their cell's centre. */
  public double position(Place place, int n) {
    return inMicrometres(place == Place.GAP ? n + 0.5 : n, cellSize);
  }

  /** Multiplies in decimal, so that three cells of 2.6 µm are written as 7.8. */
  static double inMicrometres(double cells, double cellSize) {
    return BigDecimal.valueOf(cells).multiply(BigDecimal.valueOf(cellSize)).doubleValue();
  }

  /**
   * Each cell has its left face and then its right one, and is itself the junction of its two gaps.
   * Gaps have unit length, so arms of conductance 2D/a² in series give the hop rate D/a².
   */
  @Override
  public Tissue build() {
    int count = cells.count();
    List<Tissue.Cell> all = new ArrayList<>();
    List<Tissue.Gap> gaps = new ArrayList<>();
    List<Junction> junctions = new ArrayList<>();
    for (int gap = 0; gap <= count; gap++) {
      int n = first(Place.GAP) + gap;
      CellPair between = new CellPair(Math.max(0, gap - 1), Math.min(gap, count - 1));
      gaps.add(new Tissue.Gap(n, between, 1, new Point(position(Place.GAP, n), 0)));
    }
    for (int cell = 0; cell < count; cell++) {
      int n = cells.from() + cell;
      List<Integer> own = List.of(cell, cell + 1);
      CellPair crossed = CellPair.of(cell);
      all.add(new Tissue.Cell(n, new Point(position(Place.CELL, n), 0), own, List.of()));
      junctions.add(
          new Junction(
              own.stream()
                  .map(gap -> new Junction.Arm(gap, crossed, 2, cellSize * cellSize))
                  .toList()));
    }
    return new Tissue(this, cellSize, all, gaps, junctions);
  }
}
