package org.morphosim.sim.internal.geometry;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Polygon;

/** Some cells of a tissue, as a scenario describes them. A cell is where its centroid is. */
public sealed interface Region
    permits Cells, Region.Strip, Region.Disc, Region.Within, Region.Listed, Region.All {
  /** Limits are included. A centroid this close to one, in cell sizes, lies on it. */
  double ROUND_OFF = 1e-9;

  /** Tells whether the cell with an index belongs to it. */
  IntPredicate in(Tissue tissue);

  /** The indices of its cells, rising. */
  default IntStream select(Tissue tissue) {
    return IntStream.range(0, tissue.cellCount()).filter(in(tissue));
  }

  /** The cells between two values of x, or of y. */
  record Strip(boolean alongX, double low, double high) implements Region {
    @Override
    public IntPredicate in(Tissue tissue) {
      return near(
          tissue,
          centre -> {
            double position = alongX ? centre.x() : centre.y();
            return Math.max(low - position, position - high);
          });
    }
  }

  /** The cells within a distance of a point. */
  record Disc(Point centre, double radius) implements Region {
    @Override
    public IntPredicate in(Tissue tissue) {
      return near(tissue, point -> point.distanceTo(centre) - radius);
    }
  }

  /** The cells within a polygon. */
  record Within(List<Point> corners) implements Region {
    @Override
    public IntPredicate in(Tissue tissue) {
      Polygon polygon = Outline.polygon(corners);
      return near(
          tissue, centre -> polygon.distance(Outline.SHAPES.createPoint(centre.coordinate())));
    }
  }

  /** The cells with these numbers. */
  record Listed(List<Integer> numbers) implements Region {
    @Override
    public IntPredicate in(Tissue tissue) {
      Set<Integer> wanted = new HashSet<>(numbers);
      return cell -> wanted.contains(tissue.cell(cell).number());
    }
  }

  /** The cells that belong to all of some regions. */
  record All(List<Region> parts) implements Region {
    @Override
    public IntPredicate in(Tissue tissue) {
      return parts.stream().map(part -> part.in(tissue)).reduce(cell -> true, IntPredicate::and);
    }
  }

  private static IntPredicate near(Tissue tissue, ToDoubleFunction<Point> distanceOutside) {
    return cell ->
        distanceOutside.applyAsDouble(tissue.cell(cell).centre()) <= ROUND_OFF * tissue.cellSize();
  }
}
