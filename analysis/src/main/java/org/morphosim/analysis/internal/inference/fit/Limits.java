package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How far the coordinates of the free parameters may go: by the model, and in the present search.
 */
final class Limits {
  /** Rates are sought within this factor of their starting values, either way, at first. */
  private static final double REACH = Math.log(1e4);

  /** A coordinate that is this close to a limit has reached it. */
  private static final double CLOSE = 0.05;

  private final BitSet rates = new BitSet();
  private final List<Bound> bounds;

  /** The ends of the search. */
  private final double[] floor;

  private final double[] ceiling;

  /** A rate that is free and has an index, or else is held at a coordinate. */
  record End(String name, int index, double held) {
    boolean isFree() {
      return index >= 0;
    }
  }

  /** A part that cannot exceed its total. */
  record Bound(End part, End total) {}

  Limits(double[] start, IntPredicate isRate, List<Bound> bounds) {
    this.bounds = bounds;
    IntStream.range(0, start.length).filter(isRate).forEach(rates::set);
    floor =
        IntStream.range(0, start.length)
            .mapToDouble(i -> isRate(i) ? start[i] - REACH : 0)
            .toArray();
    ceiling =
        IntStream.range(0, start.length)
            .mapToDouble(i -> isRate(i) ? start[i] + REACH : 1)
            .toArray();
  }

  /** The same, with the search carried on wherever a point has reached or passed its end. */
  Limits widenedTo(double[] point) {
    Limits wider = new Limits(point, this::isRate, bounds);
    Arrays.setAll(wider.floor, i -> endReached(i, point) < 0 ? wider.floor[i] : floor[i]);
    Arrays.setAll(wider.ceiling, i -> endReached(i, point) > 0 ? wider.ceiling[i] : ceiling[i]);
    return wider;
  }

  boolean isRate(int index) {
    return rates.get(index);
  }

  boolean hasRoom(int index) {
    return limit(index, -1) <= limit(index, 1);
  }

  /** The furthest that a coordinate can go in a direction, with the others free to follow. */
  double limit(int index, int direction) {
    return direction < 0 ? lowest(index, floor, -1) : highest(index, ceiling);
  }

  /**
   * Whether that limit is one of the model, such as ki ≤ ko, and not just the end of the search.
   */
  boolean isHard(int index, int direction) {
    return !isRate(index) || limit(index, direction) != (direction < 0 ? floor : ceiling)[index];
  }

  /** 1 or -1 if a rate has come to that end of its search, and otherwise 0. */
  int endReached(int index, double[] point) {
    if (!isRate(index)) {
      return 0;
    }
    return point[index] < floor[index] + CLOSE ? -1 : point[index] > ceiling[index] - CLOSE ? 1 : 0;
  }

  /** The rate that is not free and yet stops this one at a coordinate, as ki stops ko. */
  Optional<String> heldBy(int index, double coordinate) {
    return bounds.stream()
        .filter(bound -> bound.part.index == index || bound.total.index == index)
        .flatMap(bound -> Stream.of(bound.part, bound.total))
        .filter(end -> !end.isFree() && Math.abs(end.held - coordinate) < 1e-9)
        .map(End::name)
        .findFirst();
  }

  /** Some parameters, with all that limit them or are limited by them. */
  BitSet linkedTo(BitSet some) {
    BitSet all = (BitSet) some.clone();
    for (int known = -1; known < all.cardinality(); ) {
      known = all.cardinality();
      for (Bound bound : bounds) {
        if (bound.part.isFree()
            && bound.total.isFree()
            && (all.get(bound.part.index) || all.get(bound.total.index))) {
          all.set(bound.part.index);
          all.set(bound.total.index);
        }
      }
    }
    return all;
  }

  /** Totals come before their parts, whose limits depend on them. */
  int[] inOrder(IntStream moving) {
    return moving
        .boxed()
        .sorted(Comparator.comparing(this::isPart))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /**
   * Turns unbounded angles into coordinates within their limits, so that an optimiser needs no
   * constraints. Parameters that do not move, such as a pinned one, stay as they are in {@code
   * around}.
   */
  double[] fromAngles(double[] angles, int[] moving, double[] around, int pinned) {
    double[] point = around.clone();
    for (int k = 0; k < moving.length; k++) {
      double low = lowest(moving[k], point, pinned);
      point[moving[k]] = low + (highest(moving[k], point) - low) * (1 + Math.sin(angles[k])) / 2;
    }
    return point;
  }

  /**
   * The inverse, stopping just short of the limits, where an angle has no effect. A full turn is
   * added because the optimiser's first step is in proportion to the size of its starting point.
   */
  double[] toAngles(double[] point, int[] moving, int pinned) {
    return Arrays.stream(moving)
        .mapToDouble(
            i -> {
              double low = lowest(i, point, pinned);
              double room = highest(i, point) - low;
              double sine = room > 0 ? 2 * (point[i] - low) / room - 1 : 0;
              return 2 * Math.PI + Math.asin(Math.max(-0.9995, Math.min(0.9995, sine)));
            })
        .toArray();
  }

  /**
   * A point a short step away, unless the parameter is at a limit. A part at its total moves with
   * it.
   */
  Optional<double[]> neighbour(double[] point, int index, double step) {
    double[] moved = point.clone();
    moved[index] += step;
    bounds.stream()
        .filter(
            bound ->
                bound.total.index == index
                    && bound.part.isFree()
                    && isHeld(bound.part.index, point))
        .forEach(bound -> moved[bound.part.index] = point[bound.part.index] + step);
    return isHeld(index, point) ? Optional.empty() : Optional.of(moved);
  }

  /** 1 or -1: a direction in which a coordinate can move alone without leaving the model. */
  int roomyDirection(int index, double[] point) {
    return isPart(index) || (!isRate(index) && point[index] > 0.5) ? -1 : 1;
  }

  private boolean isPart(int index) {
    return bounds.stream().anyMatch(bound -> bound.part.index == index);
  }

  private boolean isHeld(int index, double[] point) {
    double room =
        Math.min(point[index] - lowest(index, point, -1), highest(index, point) - point[index]);
    return room < (isRate(index) ? 5e-3 : 5e-4);
  }

  private double lowest(int index, double[] point, int pinned) {
    double low = floor[index];
    for (Bound bound : bounds) {
      if (bound.total.index == index) {
        int part = bound.part.index;
        low =
            Math.max(
                low,
                !bound.part.isFree()
                    ? bound.part.held
                    : part == pinned ? point[part] : floor[part]);
      }
    }
    return low;
  }

  private double highest(int index, double[] point) {
    double high = ceiling[index];
    for (Bound bound : bounds) {
      if (bound.part.index == index) {
        high = Math.min(high, bound.total.isFree() ? point[bound.total.index] : bound.total.held);
      }
    }
    return high;
  }
}
