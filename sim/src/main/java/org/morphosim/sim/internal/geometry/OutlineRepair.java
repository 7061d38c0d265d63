package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.kdtree.KdTree;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/**
 * Makes polygons share their corners exactly, and refuses those that cannot be a sheet.
 *
 * <p>Only loose sides, which no neighbour shares, are touched. A sound sheet has them on its edge
 * alone, so it is checked quickly and comes through unchanged.
 */
final class OutlineRepair {
  /** Points this close, in cell sizes, were meant to be the same. */
  private static final double SAME = 1e-3;

  /** Sides that face each other this closely, in cell sizes, may have been meant to touch. */
  private static final double NARROW = 0.1;

  private final List<String> notes = new ArrayList<>();
  private final double cellSize;
  private List<Outline> outlines;

  private record LooseSide(int number, Outline.Side side) {}

  OutlineRepair(List<Outline> given) {
    outlines =
        given.stream()
            .sorted(Comparator.comparingInt(Outline::number))
            .map(OutlineRepair::tidy)
            .toList();
    cellSize = Polygons.cellSize(outlines);
    joinCorners();
    splitSides();
    List<LooseSide> loose = looseSides();
    refuseOverlaps(loose);
    if (outlines.size() > 1
        && loose.size() == outlines.stream().mapToInt(outline -> outline.corners().size()).sum()) {
      throw new InputException(
          "cell "
              + outlines.get(0).number()
              + " shares no side with a neighbour, and nor does any other cell. Grow the outlines"
              + " until neighbours have the same corners.");
    }
    noteSlits(loose);
  }

  /** The cells by rising number, each with its corners anticlockwise. */
  List<Outline> outlines() {
    return outlines;
  }

  List<String> notes() {
    return List.copyOf(notes);
  }

  private static Outline tidy(Outline given) {
    List<Point> corners =
        given.sides().stream()
            .filter(side -> !side.from().equals(side.to()))
            .map(Outline.Side::from)
            .collect(Collectors.toCollection(ArrayList::new));
    if (corners.size() < 3) {
      throw new InputException(
          "cell " + given.number() + " has fewer than three distinct corners. Redraw it.");
    }
    Polygon polygon = Outline.polygon(corners);
    if (!polygon.isValid()) {
      throw new InputException(
          "the outline of cell " + given.number() + " crosses or touches itself. Redraw it.");
    }
    if (!Orientation.isCCW(polygon.getCoordinates())) {
      Collections.reverse(corners.subList(1, corners.size()));
    }
    return new Outline(given.number(), corners);
  }

  private List<LooseSide> looseSides() {
    Map<Outline.Side, Integer> owners = new LinkedHashMap<>();
    for (Outline outline : outlines) {
      for (Outline.Side side : outline.sides()) {
        Integer earlier = owners.put(side, outline.number());
        if (earlier != null) {
          throw overlap(earlier, outline.number());
        }
      }
    }
    return owners.entrySet().stream()
        .filter(owner -> !owners.containsKey(owner.getKey().reversed()))
        .map(owner -> new LooseSide(owner.getValue(), owner.getKey()))
        .toList();
  }

  private void joinCorners() {
    List<Point> corners = looseCorners(looseSides());
    // Points in the order of their cells would make the tree as deep as a list.
    Collections.shuffle(corners, new java.util.Random(0));
    KdTree seen = new KdTree(SAME * cellSize);
    Map<Point, Point> moves = new HashMap<>();
    for (Point corner : corners) {
      Point first = Point.of(seen.insert(corner.coordinate()).getCoordinate());
      if (!first.equals(corner)) {
        moves.put(corner, first);
      }
    }
    redraw(
        side -> Stream.of(moves.getOrDefault(side.from(), side.from())),
        "Corners less than " + Words.number(SAME * cellSize, 2) + " µm apart were joined, in ");
  }

  private void splitSides() {
    List<LooseSide> loose = looseSides();
    SpatialIndex<Point> corners = new SpatialIndex<>(looseCorners(loose), Point::envelope);
    Map<Outline.Side, List<Point>> inserted = new HashMap<>();
    for (LooseSide each : loose) {
      LineSegment line = each.side().segment();
      inserted.put(
          each.side(),
          corners.near(new Envelope(line.p0, line.p1), SAME * cellSize).stream()
              .filter(corner -> liesBeside(corner, line, SAME))
              .sorted(Comparator.comparingDouble(each.side().from()::distanceTo))
              .toList());
    }
    redraw(
        side ->
            Stream.concat(Stream.of(side.from()), inserted.getOrDefault(side, List.of()).stream()),
        "A neighbour's corner lay on a side, which was split there, in ");
  }

  /** Replaces the first corner of each side, and notes the cells that this changes. */
  private void redraw(Function<Outline.Side, Stream<Point>> corners, String note) {
    List<Integer> changed = new ArrayList<>();
    List<Outline> redrawn = new ArrayList<>();
    for (Outline before : outlines) {
      Outline after =
          new Outline(before.number(), before.sides().stream().flatMap(corners).toList());
      if (!after.equals(before)) {
        changed.add(before.number());
      }
      redrawn.add(after.equals(before) ? before : tidy(after));
    }
    outlines = List.copyOf(redrawn);
    if (!changed.isEmpty()) {
      notes.add(note + Cells.describe(changed) + ".");
    }
  }

  /** Where two cells overlap, a loose side runs through the inside of some cell. */
  private void refuseOverlaps(List<LooseSide> loose) {
    Set<Integer> suspects = loose.stream().map(LooseSide::number).collect(Collectors.toSet());
    SpatialIndex<Outline> all =
        new SpatialIndex<>(outlines, outline -> outline.polygon().getEnvelopeInternal());
    for (Outline outline : outlines) {
      if (suspects.contains(outline.number())) {
        Polygon polygon = outline.polygon();
        for (Outline other : all.near(polygon.getEnvelopeInternal(), 0)) {
          if (other.number() != outline.number() && polygon.relate(other.polygon(), "T********")) {
            throw overlap(outline.number(), other.number());
          }
        }
      }
    }
  }

  private void noteSlits(List<LooseSide> loose) {
    SpatialIndex<LooseSide> sides =
        new SpatialIndex<>(
            loose,
            each -> new Envelope(each.side().from().coordinate(), each.side().to().coordinate()));
    Set<Integer> cells = new TreeSet<>();
    for (LooseSide each : loose) {
      Point middle = each.side().from().halfwayTo(each.side().to());
      for (LooseSide other : sides.near(middle.envelope(), NARROW * cellSize)) {
        LineSegment line = other.side().segment();
        if (other.number() != each.number()
            && liesBeside(middle, line, NARROW)
            && Math.cos(line.angle() - each.side().segment().angle()) < -0.9) {
          cells.addAll(List.of(each.number(), other.number()));
        }
      }
    }
    if (!cells.isEmpty()) {
      notes.add(
          "Narrow slits lie between "
              + Cells.describe(List.copyOf(cells))
              + ". They count as the tissue's edge, which no molecule crosses. If those cells"
              + " touch, give them the same corners.");
    }
  }

  /** Whether a point is within some cell sizes of a side, and between its ends. */
  private boolean liesBeside(Point point, LineSegment side, double reach) {
    double along = side.projectionFactor(point.coordinate());
    return along > 0 && along < 1 && side.distance(point.coordinate()) < reach * cellSize;
  }

  private static List<Point> looseCorners(List<LooseSide> loose) {
    return loose.stream()
        .map(each -> each.side().from())
        .distinct()
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static InputException overlap(int first, int second) {
    return new InputException(
        "cells "
            + Math.min(first, second)
            + " and "
            + Math.max(first, second)
            + " overlap. Redraw them so that they share a side, or remove one.");
  }
}
