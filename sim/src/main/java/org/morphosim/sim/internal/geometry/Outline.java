package org.morphosim.sim.internal.geometry;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Centroid;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;

/** A numbered cell as a polygon. The last corner is joined to the first. */
public record Outline(int number, List<Point> corners) {
  static final GeometryFactory SHAPES = new GeometryFactory();

  public Outline {
    corners = List.copyOf(corners);
  }

  /** The side that starts at a corner. */
  record Side(Point from, Point to) {
    Side reversed() {
      return new Side(to, from);
    }

    LineSegment segment() {
      return new LineSegment(from.coordinate(), to.coordinate());
    }
  }

  List<Side> sides() {
    return IntStream.range(0, corners.size())
        .mapToObj(i -> new Side(corners.get(i), corners.get((i + 1) % corners.size())))
        .toList();
  }

  /** The polygon with these corners, of which there must be at least three. */
  public static Polygon polygon(List<Point> corners) {
    return SHAPES.createPolygon(
        Stream.concat(corners.stream(), Stream.of(corners.get(0)))
            .map(Point::coordinate)
            .toArray(Coordinate[]::new));
  }

  Polygon polygon() {
    return polygon(corners);
  }

  Point centroid() {
    return Point.of(Centroid.getCentroid(polygon()));
  }
}
