package org.morphosim.visualizer.internal.tissue;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scheme.Place;

/**
 * Where a molecule's dot lies. That depends only on its id and site, so it moves only by jumping.
 */
final class DotLayout {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  /** Dots inside a cell keep within this share of the way from its centre to its sides. */
  private static final double INTERIOR = 0.8;

  /** How far from its gap a face is drawn on a sheet, in cell sizes. */
  private static final double FACE_OFFSET = 0.05;

  private static final int MOST_TRIES = 60;

  private final CellShapes shapes;
  private final Tissue tissue;
  private final Place[] places;

  /** The cell of each site; for a gap, the first of its cells. */
  private final int[] cells;

  /** The line that each gap's or face's dots lie along: x and y of one end, then of the other. */
  private final double[] lines;

  DotLayout(Sites sites, CellShapes shapes) {
    this.shapes = shapes;
    tissue = sites.tissue();
    places = new Place[sites.count()];
    cells = new int[sites.count()];
    lines = new double[4 * sites.count()];
    for (int site = 0; site < sites.count(); site++) {
      Sites.Site found = sites.get(site);
      places[site] = found.compartment().place();
      cells[site] = sites.cellsAt(site).first();
      if (places[site] != Place.CELL) {
        boolean face = places[site] == Place.FACE;
        int gap = face ? tissue.face(found.index()).gap() : found.index();
        double offset = tissue.isRow() ? 0.5 - CellShapes.HALF_CELL : FACE_OFFSET;
        Line2D line = shapes.side(cells[site], gap, face ? offset * tissue.cellSize() : 0);
        double[] ends = {line.getX1(), line.getY1(), line.getX2(), line.getY2()};
        System.arraycopy(ends, 0, lines, 4 * site, 4);
      }
    }
  }

  /** The position in the tissue. */
  Point of(long id, int site) {
    if (tissue.isRow()) {
      return inRow(id, site);
    }
    if (places[site] == Place.CELL) {
      return inPolygon(id, cells[site]);
    }
    double along = 0.05 + 0.9 * scatter(id, site);
    int at = 4 * site;
    return new Point(
        lines[at] + along * (lines[at + 2] - lines[at]),
        lines[at + 1] + along * (lines[at + 3] - lines[at + 1]));
  }

  /** A molecule keeps roughly its own height, which makes its path easy to follow. */
  private Point inRow(long id, int site) {
    double middle =
        places[site] == Place.CELL ? tissue.cell(cells[site]).centre().x() : lines[4 * site];
    double width =
        switch (places[site]) {
          case GAP -> 0.6 * (1 - 2 * CellShapes.HALF_CELL);
          case FACE -> 0;
          case CELL -> 2 * INTERIOR * CellShapes.HALF_CELL;
        };
    double height = scatter(id, -1) + 0.25 * (scatter(~id, site) - 0.5);
    double reflected = 1 - Math.abs(1 - Math.abs(height));
    return new Point(
        middle + width * tissue.cellSize() * (scatter(id, site) - 0.5), 0.035 + 0.93 * reflected);
  }

  /** Rejection sampling, which also suits a cell that is not convex. */
  private Point inPolygon(long id, int cell) {
    Rectangle2D box = shapes.bounds(cell);
    Point centre = tissue.cell(cell).centre();
    for (int tries = 0; tries < MOST_TRIES; tries++) {
      int salt = cell * MOST_TRIES + tries;
      double x = box.getX() + box.getWidth() * scatter(id, salt);
      double y = box.getY() + box.getHeight() * scatter(~id, salt);
      if (shapes.contains(cell, x, y)) {
        Point inner =
            new Point(
                centre.x() + INTERIOR * (x - centre.x()), centre.y() + INTERIOR * (y - centre.y()));
        return shapes.contains(cell, inner.x(), inner.y()) ? inner : new Point(x, y);
      }
    }
    return tissue.cell(cell).corners().get(0);
  }

  /** A well-mixed number from zero to one. */
  private static double scatter(long id, int salt) {
    long bits = (id * 1_000_003 + salt) * GOLDEN_RATIO;
    bits = (bits ^ (bits >>> 32)) * GOLDEN_RATIO;
    return (double) (((bits ^ (bits >>> 29)) * GOLDEN_RATIO) >>> 11) * 0x1p-53;
  }
}
