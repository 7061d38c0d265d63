package org.morphosim.sim.internal.geometry;

import java.util.stream.Stream;

/**
 * Regular hexagons whose centres are {@code cellSize} apart, numbered row after row. Odd rows are
 * shifted by half a cell.
 *
 * @param rolled whether the last row, which must then be odd, joins the first. Along x, such a tube
 *     behaves as a sheet that is endless in y.
 */
public record Hexagonal(int columns, int rows, double cellSize, boolean rolled) implements Layout {
  /** Corners relative to the centre, in half cells along x and in thirds of a row along y. */
  private static final int[][] CORNERS = {{0, -2}, {1, -1}, {1, 1}, {0, 2}, {-1, 1}, {-1, -1}};

  public Hexagonal(int columns, int rows, double cellSize) {
    this(columns, rows, cellSize, false);
  }

  int count() {
    return columns * rows;
  }

  Point centre(int cell) {
    return near(cell, 0, 0);
  }

  @Override
  public Tissue build() {
    PolygonMesh mesh =
        new PolygonMesh(
            corner ->
                rolled
                    ? new Point(
                        corner.x(), Math.floorMod(Math.round(corner.y() / third()), 3 * rows))
                    : corner);
    for (int cell = 0; cell < count(); cell++) {
      int own = cell;
      mesh.add(
          new Outline(cell, Stream.of(CORNERS).map(step -> near(own, step[0], step[1])).toList()),
          centre(cell));
    }
    return mesh.build(this, cellSize);
  }

  private Point near(int cell, int halves, int thirds) {
    int row = cell / columns;
    return new Point(
        Row.inMicrometres((2 * (cell % columns) + row % 2 + halves) / 2.0, cellSize),
        (3 * row + thirds) * third());
  }

  private double third() {
    return cellSize / (2 * Math.sqrt(3));
  }
}
