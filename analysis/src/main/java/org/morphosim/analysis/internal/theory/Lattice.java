package org.morphosim.analysis.internal.theory;

import java.util.List;
import org.morphosim.sim.internal.geometry.Tissue;

/**
 * An endless regular tissue, as a wave along x sees it. Gaps that such a wave cannot tell apart are
 * of one kind. Distances are in cell sizes.
 */
record Lattice(double cellSize, List<GapKind> kinds, List<Hop> hops) {
  /** Gaps that lie this far to either side of a cell's centre, and their share of its perimeter. */
  record GapKind(double offset, double share) {}

  /** Hops over a distance, as often one way as the other, at a rate in units of D/a². */
  record Hop(int from, int to, double distance, double rate) {}

  static Lattice row(double cellSize) {
    return new Lattice(cellSize, List.of(new GapKind(0.5, 1)), List.of(new Hop(0, 0, 1, 2)));
  }

  /** A hexagon has two upright sides and four slanting ones, and each side meets four others. */
  static Lattice hexagonal(double cellSize) {
    return new Lattice(
        cellSize,
        List.of(new GapKind(0.5, 1 / 3.0), new GapKind(0.25, 2 / 3.0)),
        List.of(new Hop(0, 1, 0.25, 16), new Hop(1, 0, 0.25, 8), new Hop(1, 1, 0.5, 8)));
  }

  static Lattice of(Tissue tissue) {
    return tissue.isRow() ? row(tissue.cellSize()) : hexagonal(tissue.cellSize());
  }

  boolean isRow() {
    return kinds.size() == 1;
  }

  /**
   * The row that spreads molecules as fast at long wavelengths: its gaps lie as far out in the mean
   * square.
   */
  Lattice equivalentRow() {
    double meanSquare =
        kinds.stream().mapToDouble(kind -> kind.share() * kind.offset() * kind.offset()).sum();
    return row(cellSize * 2 * Math.sqrt(meanSquare));
  }
}
