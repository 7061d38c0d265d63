package org.morphosim.visualizer.internal.tissue;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Tissue;

/**
 * The polygons that cells are drawn as, in micrometres. A row's cells have no outline of their own,
 * and are rectangles from y = 0 to 1.
 */
final class CellShapes {
  /** Half the width of a row's cell as drawn, in cell sizes. The rest is gap. */
  static final double HALF_CELL = 0.38;

  private final Tissue tissue;
  private final Path2D[] polygons;
  private final Rectangle2D[] boxes;

  private record Side(Point from, Point to) {}

  CellShapes(Tissue tissue) {
    this.tissue = tissue;
    polygons =
        IntStream.range(0, tissue.cellCount())
            .mapToObj(cell -> polygon(corners(cell)))
            .toArray(Path2D[]::new);
    boxes = Stream.of(polygons).map(Path2D::getBounds2D).toArray(Rectangle2D[]::new);
  }

  static Path2D polygon(List<Point> corners) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, corners.size() + 1);
    path.moveTo(corners.get(0).x(), corners.get(0).y());
    corners.subList(1, corners.size()).forEach(corner -> path.lineTo(corner.x(), corner.y()));
    path.closePath();
    return path;
  }

  Shape polygon(int cell) {
    return polygons[cell];
  }

  Tissue tissue() {
    return tissue;
  }

  Rectangle2D bounds() {
    return Stream.of(boxes).reduce(Rectangle2D::createUnion).orElseThrow();
  }

  Rectangle2D bounds(int cell) {
    return boxes[cell];
  }

  boolean contains(int cell, double x, double y) {
    return polygons[cell].contains(x, y);
  }

  OptionalInt cellAt(Point point) {
    return IntStream.range(0, polygons.length)
        .filter(cell -> contains(cell, point.x(), point.y()))
        .findFirst();
  }

  /** The cells whose bounds meet a box. */
  int[] meeting(Rectangle2D box) {
    return IntStream.range(0, boxes.length).filter(cell -> boxes[cell].intersects(box)).toArray();
  }

  /** The side that a cell has on one of its gaps, moved into the cell by a distance. */
  Line2D side(int cell, int gap, double inset) {
    List<Point> corners = corners(cell);
    int index = tissue.cell(cell).gaps().indexOf(gap) * (tissue.isRow() ? 2 : 1);
    Point from = corners.get(index);
    Point to = corners.get((index + 1) % corners.size());
    double share = inset == 0 ? 0 : inset * turning(corners) / from.distanceTo(to);
    double dx = share * (from.y() - to.y());
    double dy = share * (to.x() - from.x());
    return new Line2D.Double(from.x() + dx, from.y() + dy, to.x() + dx, to.y() + dy);
  }

  /** The sides that only one of these cells has. */
  List<Line2D> border(int[] cells) {
    Set<Side> sides = new LinkedHashSet<>();
    for (int cell : cells) {
      List<Point> corners = corners(cell);
      for (int i = 0; i < corners.size(); i++) {
        Side side = new Side(corners.get(i), corners.get((i + 1) % corners.size()));
        if (!sides.remove(new Side(side.to(), side.from())) && !sides.remove(side)) {
          sides.add(side);
        }
      }
    }
    return sides.stream()
        .<Line2D>map(
            side ->
                new Line2D.Double(side.from().x(), side.from().y(), side.to().x(), side.to().y()))
        .toList();
  }

  /** In a row, sides 0 and 2 lie on the left and the right gap. */
  private List<Point> corners(int index) {
    Tissue.Cell cell = tissue.cell(index);
    if (!tissue.isRow()) {
      return cell.corners();
    }
    double left = tissue.gap(cell.gaps().get(0)).middle().x();
    double right = tissue.gap(cell.gaps().get(1)).middle().x();
    return List.of(
        new Point(left, 1), new Point(left, 0), new Point(right, 0), new Point(right, 1));
  }

  /** One if the corners run anticlockwise, and else minus one. */
  private static double turning(List<Point> corners) {
    double area = 0;
    for (int i = 0; i < corners.size(); i++) {
      Point next = corners.get((i + 1) % corners.size());
      area += (corners.get(i).x() - next.x()) * (corners.get(i).y() + next.y());
    }
    return Math.signum(area);
  }
}
