package org.morphosim.sim.internal.image;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.morphosim.sim.internal.geometry.Raster;

/** Follows the sides of pixels around each cell, and divides that way at the junctions. */
final class BoundaryTracer {
  /** Headings: right, down, left and up. The cell is on the right hand, with y running down. */
  private static final int[] STEP_X = {1, 0, -1, 0};

  private static final int[] STEP_Y = {0, 1, 0, -1};

  /** For each heading, the pixel ahead and to the right of a corner. */
  private static final int[] AHEAD_X = {0, -1, -1, 0};

  private static final int[] AHEAD_Y = {0, 0, -1, -1};

  private final Raster raster;
  private final List<Boundary> boundaries = new ArrayList<>();
  private final List<List<Arc>> rings = new ArrayList<>();

  /** Boundaries that one cell has traced, by the step with which its neighbour will start them. */
  private final Map<Step, Boundary> waiting = new HashMap<>();

  private record Arc(Boundary boundary, boolean reversed) {}

  private record Step(int x, int y, int heading) {}

  /** Each cell must be in one piece and without holes. */
  BoundaryTracer(Raster raster, int cellCount) {
    this.raster = raster;
    Step[] starts = new Step[cellCount];
    for (int y = 0; y < raster.height(); y++) {
      for (int x = 0; x < raster.width(); x++) {
        int cell = raster.cellAt(x, y);
        if (cell != Raster.NONE && starts[cell] == null) {
          starts[cell] = new Step(x, y, 0);
        }
      }
    }
    for (int cell = 0; cell < cellCount; cell++) {
      rings.add(trace(cell, starts[cell]));
    }
  }

  List<Boundary> boundaries() {
    return boundaries;
  }

  /** A cell's corners in pixels, with its boundaries as they now are. */
  List<Coordinate> corners(int cell) {
    List<Coordinate> corners = new ArrayList<>();
    for (Arc arc : rings.get(cell)) {
      List<Coordinate> own = new ArrayList<>(arc.boundary().corners());
      if (arc.reversed()) {
        Collections.reverse(own);
      }
      corners.addAll(own.subList(0, own.size() - 1));
    }
    return corners;
  }

  private List<Arc> trace(int cell, Step start) {
    List<Step> steps = new ArrayList<>();
    Step step = start;
    do {
      steps.add(step);
      step = next(cell, step);
    } while (!step.equals(start));
    int first =
        IntStream.range(0, steps.size())
            .filter(i -> isJunction(steps.get(i)))
            .findFirst()
            .orElse(0);
    Collections.rotate(steps, -first);
    steps.add(steps.get(0));
    List<Arc> ring = new ArrayList<>();
    int from = 0;
    for (int to = 1; to < steps.size(); to++) {
      if (to == steps.size() - 1 || isJunction(steps.get(to))) {
        ring.add(arc(steps.subList(from, to + 1)));
        from = to;
      }
    }
    return ring;
  }

  private Step next(int cell, Step step) {
    int heading = step.heading();
    int x = step.x() + STEP_X[heading];
    int y = step.y() + STEP_Y[heading];
    if (ahead(x, y, heading) != cell) {
      return new Step(x, y, (heading + 1) % 4);
    }
    return new Step(x, y, ahead(x, y, heading + 3) == cell ? (heading + 3) % 4 : heading);
  }

  private Arc arc(List<Step> steps) {
    Step first = steps.get(0);
    Boundary known = waiting.remove(first);
    if (known != null) {
      return new Arc(known, true);
    }
    Boundary boundary =
        new Boundary(
            steps.stream().flatMapToInt(step -> IntStream.of(step.x(), step.y())).toArray(),
            ahead(first.x(), first.y(), first.heading() + 3) == Raster.NONE);
    boundaries.add(boundary);
    Step end = steps.get(steps.size() - 1);
    int back = (steps.get(steps.size() - 2).heading() + 2) % 4;
    waiting.put(new Step(end.x(), end.y(), back), boundary);
    return new Arc(boundary, false);
  }

  /** Three or four boundaries meet at a junction. */
  private boolean isJunction(Step step) {
    int arms = 0;
    for (int heading = 0; heading < 4; heading++) {
      if (ahead(step.x(), step.y(), heading) != ahead(step.x(), step.y(), heading + 1)) {
        arms++;
      }
    }
    return arms > 2;
  }

  private int ahead(int x, int y, int heading) {
    return raster.cellAt(x + AHEAD_X[heading % 4], y + AHEAD_Y[heading % 4]);
  }
}
