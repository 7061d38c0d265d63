package org.morphosim.sim.internal.geometry;

/** A position in the plane of the tissue, in micrometres. */
public record Point(double x, double y) {
  public double distanceTo(Point other) {
    return Math.sqrt((x - other.x) * (x - other.x) + (y - other.y) * (y - other.y));
  }

  public Point halfwayTo(Point other) {
    return new Point((x + other.x) / 2, (y + other.y) / 2);
  }
}
