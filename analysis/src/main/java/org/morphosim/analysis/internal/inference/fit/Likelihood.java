package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The best cost at each value of one parameter, with the others refitted, out to a threshold. */
public final class Likelihood {
  private static final int REFINEMENTS = 6;

  private final Misfit misfit;
  private final FreeParameters parameters;
  private final int index;
  private final double best;
  private final double threshold;
  private final List<Misfit.Point> visited = new ArrayList<>();
  private final List<Misfit.Point> valleys;
  private final double low;
  private final double high;

  /** Walks outwards from the outermost of some optima that are within the threshold. */
  Likelihood(
      Misfit misfit,
      FreeParameters parameters,
      int index,
      List<Misfit.Point> optima,
      double threshold) {
    this.misfit = misfit;
    this.parameters = parameters;
    this.index = index;
    this.threshold = threshold;
    best = optima.stream().mapToDouble(Misfit.Point::cost).min().orElseThrow();
    valleys =
        optima.stream()
            .filter(point -> rise(point) <= 1)
            .sorted(Comparator.comparingDouble(this::coordinate))
            .toList();
    visited.addAll(valleys);
    low = furthest(valleys.get(0), -1);
    high = furthest(valleys.get(valleys.size() - 1), 1);
  }

  /** The ends of the interval; zero or infinity where the search ended first. */
  double low() {
    return parameters.value(index, low);
  }

  double high() {
    return parameters.value(index, high);
  }

  /** The lowest point found at each value tried, by rising value. */
  public List<Misfit.Point> visited() {
    return List.copyOf(
        visited.stream()
            .collect(
                Collectors.toMap(
                    this::coordinate,
                    point -> point,
                    (one, other) -> one.cost() <= other.cost() ? one : other,
                    TreeMap::new))
            .values());
  }

  public double value(Misfit.Point point) {
    return parameters.value(index, coordinate(point));
  }

  /** The root of the rise in cost, scaled to be one at the threshold. It is nearly linear. */
  public double rise(Misfit.Point point) {
    return Math.sqrt(Math.max(0, point.cost() - best) / threshold);
  }

  /** Follows one valley to its end, and then any other that reaches further. */
  private double furthest(Misfit.Point outermost, int direction) {
    double end = walk(outermost, direction);
    for (Misfit.Point other : valleys) {
      if (!other.equals(outermost) && direction * (parameters.limit(index, direction) - end) > 0) {
        Misfit.Point there = refit(other, end);
        end = rise(there) < 1 ? walk(there, direction) : end;
      }
    }
    return end;
  }

  private double walk(Misfit.Point start, int direction) {
    double limit = parameters.limit(index, direction);
    Misfit.Point inside = start;
    for (double step = parameters.isRate(index) ? 0.05 : 0.01;
        direction * (limit - coordinate(inside)) > 0;
        step = Math.min(2.5 * step, 1.5)) {
      Misfit.Point next =
          refit(
              inside,
              direction * (limit - coordinate(inside)) < step
                  ? limit
                  : coordinate(inside) + direction * step);
      if (rise(next) > 1) {
        // A long step can lose the valley, so the point is tried again from the edge just found.
        Misfit.Point edge = refine(inside, next);
        next = refit(edge, coordinate(next));
        if (rise(next) > 1) {
          return isHemmedIn(next) ? direction * Double.POSITIVE_INFINITY : coordinate(edge);
        }
      }
      inside = next;
    }
    return parameters.isHardLimit(index, direction) ? limit : direction * Double.POSITIVE_INFINITY;
  }

  /**
   * Whether a point fits badly only because another parameter has come to the end of its search.
   */
  private boolean isHemmedIn(Misfit.Point point) {
    for (int other = 0; other < parameters.count(); other++) {
      int outwards = other == index ? 0 : parameters.endReached(other, point.coordinates());
      for (double step = 0.003; outwards != 0 && step < 4; step *= 4) {
        double[] beyond = point.coordinates();
        beyond[other] += outwards * step;
        if (misfit.cost(beyond) - best < (point.cost() - best) / 2) {
          return true;
        }
      }
    }
    return false;
  }

  /** Closes in on the threshold by false position. It errs on the wide side. */
  private Misfit.Point refine(Misfit.Point within, Misfit.Point beyond) {
    Misfit.Point inside = within;
    Misfit.Point outside = beyond;
    for (int i = 0; i < REFINEMENTS && rise(outside) > 1.03; i++) {
      double share = Math.max(0.02, (1.015 - rise(inside)) / (rise(outside) - rise(inside)));
      Misfit.Point between =
          refit(inside, coordinate(inside) + share * (coordinate(outside) - coordinate(inside)));
      inside = rise(between) <= 1 ? between : inside;
      outside = rise(between) <= 1 ? outside : between;
    }
    return outside;
  }

  private Misfit.Point refit(Misfit.Point near, double at) {
    double[] from = near.coordinates();
    from[index] = at;
    Misfit.Point point = misfit.descend(from, index);
    visited.add(point);
    return point;
  }

  private double coordinate(Misfit.Point point) {
    return point.coordinates()[index];
  }
}
