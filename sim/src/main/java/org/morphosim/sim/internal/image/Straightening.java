package org.morphosim.sim.internal.image;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.PointLocation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.image.Boundary.Chord;

/**
 * Turns a raster's cells into polygons. A side is the straight line between two junctions, because
 * a staircase of pixels is up to 41% longer than the membrane that it shows, which would shorten
 * the gradient. A side gets further corners only where it is plainly bent, or where a straight line
 * would cross another.
 */
final class Straightening {
  /** How far a side may stray from its pixels, as a share of a cell's width. */
  private static final double BETWEEN_CELLS = 0.25;

  private static final double ON_THE_EDGE = 0.1;

  /** The steps of a staircase stay below this distance from its line, in pixels. */
  private static final double STEPS = 2;

  private Straightening() {}

  /**
   * The polygons, in micrometres.
   *
   * @param cellWidth of a usual cell, in pixels
   */
  static List<Outline> outlines(Raster raster, int[] numbers, double cellWidth) {
    BoundaryTracer tracer = new BoundaryTracer(raster, numbers.length);
    JunctionFit.refine(tracer.boundaries());
    for (Boundary boundary : tracer.boundaries()) {
      double share = boundary.isFree() ? ON_THE_EDGE : BETWEEN_CELLS;
      boundary.follow(Math.max(STEPS, share * cellWidth));
    }
    boolean changed = true;
    while (changed) {
      changed = splitCrossings(tracer.boundaries());
    }
    double size = raster.pixelSize();
    return IntStream.range(0, numbers.length)
        .mapToObj(
            cell ->
                new Outline(
                    numbers[cell],
                    tracer.corners(cell).stream()
                        .map(corner -> new Point(corner.x * size, corner.y * size))
                        .toList()))
        .toList();
  }

  /**
   * No lines cross if none is drawn twice, and no corner lies between a line and its staircase.
   *
   * @return whether any line had to be split
   */
  private static boolean splitCrossings(List<Boundary> boundaries) {
    STRtree corners = new STRtree();
    boundaries.stream()
        .flatMap(boundary -> boundary.corners().stream())
        .distinct()
        .forEach(corner -> corners.insert(new Envelope(corner), corner));
    Map<List<Coordinate>, Chord> drawn = new HashMap<>();
    Set<Chord> faulty = new LinkedHashSet<>();
    for (Boundary boundary : boundaries) {
      for (Chord chord : boundary.chords()) {
        LineSegment line = chord.segment();
        line.normalize();
        Chord twin = drawn.put(List.of(line.p0, line.p1), chord);
        if (twin != null) {
          faulty.addAll(List.of(twin, chord));
        } else if (passesCorner(chord, corners)) {
          faulty.add(chord);
        }
      }
    }
    boolean changed = false;
    for (Chord chord : faulty) {
      changed |= chord.split(1e-9);
    }
    return changed;
  }

  private static boolean passesCorner(Chord chord, STRtree corners) {
    Coordinate[] ring = chord.ring();
    LineSegment line = chord.segment();
    Envelope box = new Envelope();
    Stream.of(ring).forEach(box::expandToInclude);
    List<?> near = corners.query(box);
    return near.stream()
        .map(Coordinate.class::cast)
        .filter(corner -> !corner.equals2D(line.p0) && !corner.equals2D(line.p1))
        .anyMatch(corner -> PointLocation.isInRing(corner, ring));
  }
}
