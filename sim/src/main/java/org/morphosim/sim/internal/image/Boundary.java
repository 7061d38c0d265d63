package org.morphosim.sim.internal.image;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * The staircase of pixel sides from one junction to the next, and the straight lines that stand for
 * it. At first one line joins its ends; splitting adds corners as Douglas and Peucker do.
 */
final class Boundary {
  private final double[] xs;
  private final double[] ys;
  private final boolean free;
  private final BitSet kept = new BitSet();

  /** One straight line, between two places on the staircase. */
  record Chord(Boundary boundary, int from, int to) {
    LineSegment segment() {
      return new LineSegment(boundary.at(from), boundary.at(to));
    }

    /** The staircase that it stands for, and the way back along the chord. */
    Coordinate[] ring() {
      return IntStream.rangeClosed(from, to + 1)
          .mapToObj(i -> boundary.at(i > to ? from : i))
          .toArray(Coordinate[]::new);
    }

    /** Adds a corner where the staircase strays furthest, if that is beyond a distance. */
    boolean split(double tolerance) {
      LineSegment line = segment();
      int furthest = -1;
      double distance = tolerance;
      for (int i = from + 1; i < to; i++) {
        double own = line.distance(boundary.at(i));
        if (own > distance) {
          furthest = i;
          distance = own;
        }
      }
      if (furthest >= 0) {
        boundary.kept.set(furthest);
      }
      return furthest >= 0;
    }
  }

  /** Takes corners of pixels, as x and y in turn. */
  Boundary(int[] path, boolean free) {
    xs = new double[path.length / 2];
    ys = new double[xs.length];
    Arrays.setAll(xs, i -> path[2 * i]);
    Arrays.setAll(ys, i -> path[2 * i + 1]);
    this.free = free;
    kept.set(0);
    kept.set(xs.length - 1);
  }

  /** Whether it lies on the tissue's edge. */
  boolean isFree() {
    return free;
  }

  /** The start of the staircase as seen from its first or last corner, for up to so many steps. */
  List<Coordinate> fromEnd(boolean last, int steps) {
    return IntStream.range(0, Math.min(steps + 1, xs.length))
        .mapToObj(i -> at(last ? xs.length - 1 - i : i))
        .toList();
  }

  void moveEnds(UnaryOperator<Coordinate> move) {
    for (int end : new int[] {0, xs.length - 1}) {
      Coordinate moved = move.apply(at(end));
      xs[end] = moved.x;
      ys[end] = moved.y;
    }
  }

  List<Coordinate> corners() {
    return kept.stream().mapToObj(this::at).toList();
  }

  List<Chord> chords() {
    int[] ends = kept.stream().toArray();
    return IntStream.range(1, ends.length)
        .mapToObj(i -> new Chord(this, ends[i - 1], ends[i]))
        .toList();
  }

  /** Splits until the staircase is nowhere further from the lines than a distance. */
  void follow(double tolerance) {
    boolean changed = true;
    while (changed) {
      changed = false;
      for (Chord chord : chords()) {
        changed |= chord.split(chord.segment().getLength() == 0 ? 0 : tolerance);
      }
    }
  }

  private Coordinate at(int index) {
    return new Coordinate(xs[index], ys[index]);
  }
}
