package org.morphosim.visualizer.internal.tissue;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Rectangle2D;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;

/** An outline that is being drawn with the mouse, and the region that a scenario calls it. */
record Sketch(Shape outline, Region region) {
  /** Takes the positions that the mouse has passed. In a row only the first and last x count. */
  static Sketch of(CellShapes shapes, RegionShape shape, List<Point> path) {
    Tissue tissue = shapes.tissue();
    Point first = rounded(path.get(0), tissue);
    Point last = rounded(path.get(path.size() - 1), tissue);
    if (tissue.isRow()) {
      return stretch(shapes, first.x(), last.x());
    }
    return switch (shape) {
      case RECTANGLE -> rectangle(first, last);
      case CIRCLE -> circle(first, rounded(first.distanceTo(last), tissue));
      case FREEHAND -> freehand(tissue, CellShapes.polygon(path));
    };
  }

  private static Sketch stretch(CellShapes shapes, double x, double other) {
    Tissue row = shapes.tissue();
    Cells cells = new Cells(numberAt(row, Math.min(x, other)), numberAt(row, Math.max(x, other)));
    return new Sketch(
        shapes
            .bounds(row.indexOf(cells.from()))
            .createUnion(shapes.bounds(row.indexOf(cells.to()))),
        cells);
  }

  private static int numberAt(Tissue row, double x) {
    Cells all = row.everywhere();
    return (int) Math.max(all.from(), Math.min(all.to(), Math.round(x / row.cellSize())));
  }

  private static Sketch rectangle(Point corner, Point opposite) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(corner.x(), corner.y(), opposite.x(), opposite.y());
    return new Sketch(
        box,
        new Region.All(
            List.of(
                strip(true, corner.x(), opposite.x()), strip(false, corner.y(), opposite.y()))));
  }

  private static Region strip(boolean alongX, double limit, double other) {
    return new Region.Strip(alongX, Math.min(limit, other), Math.max(limit, other));
  }

  private static Sketch circle(Point centre, double radius) {
    return new Sketch(
        new Ellipse2D.Double(centre.x() - radius, centre.y() - radius, 2 * radius, 2 * radius),
        new Region.Disc(centre, radius));
  }

  /** The cells are listed, because a scenario's polygon may not cross itself as this one may. */
  private static Sketch freehand(Tissue tissue, Shape outline) {
    Rectangle2D box = outline.getBounds2D();
    IntPredicate enclosed =
        cell -> {
          Point centre = tissue.cell(cell).centre();
          return box.contains(centre.x(), centre.y()) && outline.contains(centre.x(), centre.y());
        };
    return new Sketch(
        outline,
        new Region.Listed(
            tissue.numbers(IntStream.range(0, tissue.cellCount()).filter(enclosed).toArray())));
  }

  private static Point rounded(Point point, Tissue tissue) {
    return new Point(rounded(point.x(), tissue), rounded(point.y(), tissue));
  }

  /** To a hundredth of a cell or finer, which keeps a saved scenario easy to read. */
  private static double rounded(double length, Tissue tissue) {
    int decimals = 2 - (int) Math.floor(Math.log10(tissue.cellSize()));
    return BigDecimal.valueOf(length).setScale(decimals, RoundingMode.HALF_EVEN).doubleValue();
  }
}
