package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** Joins polygons into a tissue: each side is a gap, and each corner a junction. */
final class PolygonMesh {
  /** A molecule moves along a gap with 2D, and an arm is half of the gap's length. */
  private static final double CONDUCTANCE = 4;

  private final UnaryOperator<Point> identity;
  private final List<Tissue.Cell> cells = new ArrayList<>();
  private final List<Tissue.Gap> gaps = new ArrayList<>();

  /** The gaps that one cell has so far, by the side that a neighbour would have there. */
  private final Map<Outline.Side, Integer> open = new HashMap<>();

  private final Map<Point, List<Integer>> gapsAtCorner = new LinkedHashMap<>();

  /** Corners are the same if {@code identity} makes them equal. */
  PolygonMesh(UnaryOperator<Point> identity) {
    this.identity = identity;
  }

  /** The tissue of polygons that share their corners, each with its centroid as its centre. */
  static Tissue of(Layout layout, double cellSize, List<Outline> outlines) {
    PolygonMesh mesh = new PolygonMesh(corner -> corner);
    outlines.forEach(outline -> mesh.add(outline, outline.centroid()));
    return mesh.build(layout, cellSize);
  }

  /** Adds the cell with the next higher number. Its corners run anticlockwise. */
  void add(Outline outline, Point centre) {
    int cell = cells.size();
    List<Integer> own = new ArrayList<>();
    for (Outline.Side side : outline.sides()) {
      Outline.Side key = new Outline.Side(identity.apply(side.from()), identity.apply(side.to()));
      Integer index = open.remove(key);
      if (index == null) {
        index = gaps.size();
        open.put(key.reversed(), index);
        gaps.add(
            new Tissue.Gap(
                index,
                CellPair.of(cell),
                side.from().distanceTo(side.to()),
                side.from().halfwayTo(side.to())));
        for (Point corner : List.of(key.from(), key.to())) {
          gapsAtCorner.computeIfAbsent(corner, any -> new ArrayList<>(3)).add(index);
        }
      } else {
        Tissue.Gap gap = gaps.get(index);
        gaps.set(
            index,
            new Tissue.Gap(
                index, new CellPair(gap.cells().first(), cell), gap.length(), gap.middle()));
      }
      own.add(index);
    }
    cells.add(new Tissue.Cell(outline.number(), centre, List.copyOf(own), outline.corners()));
  }

  Tissue build(Layout layout, double cellSize) {
    List<Junction.Arm> arms =
        gaps.stream()
            .map(
                gap ->
                    new Junction.Arm(
                        gap.number(), gap.cells(), CONDUCTANCE * gap.width(), gap.length()))
            .toList();
    List<Junction> junctions =
        gapsAtCorner.values().stream()
            .map(meeting -> new Junction(meeting.stream().map(arms::get).toList()))
            .toList();
    return new Tissue(layout, cellSize, cells, gaps, junctions);
  }
}
