package org.morphosim.sim.internal.geometry;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A position in the plane of the tissue, in micrometres. */
public record Point(double x, double y) {
  /** Minus zero becomes zero, so that points in one place are equal. */
  public Point {
    x += 0.0;
    y += 0.0;
  }

  static Point of(Coordinate coordinate) {
    return new Point(coordinate.x, coordinate.y);
  }

  public Coordinate coordinate() {
    return new Coordinate(x, y);
  }

  Envelope envelope() {
    return new Envelope(coordinate());
  }

  public double distanceTo(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  public Point halfwayTo(Point other) {
    return new Point((x + other.x) / 2, (y + other.y) / 2);
  }
}
