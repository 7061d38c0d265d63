package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The best fit at each value of a parameter or derived quantity, with everything else refitted, out
 * to the boundary of the confidence region.
 */
public final class Likelihood {
  /** A point that rises no more than this counts as on the boundary. */
  static final double BOUNDARY = 1.03;

  private static final int REFINEMENTS = 6;
  private static final double LONGEST_STEP = 1.5;

  /** A derived quantity that gains less than this from the longest step can go no further. */
  private static final double LEAST_GAIN = 3e-3;

  /** A derived quantity is held to within this share of its distance from the best value. */
  private static final double SLACK = 0.03;

  private final ConfidenceRegion region;
  private final FreeParameters parameters;
  private final Estimand estimand;
  private final double centre;
  private final List<Step> visited = new ArrayList<>();
  private final List<Step> valleys;
  private final double low;
  private final double high;

  private record Step(double coordinate, ConfidenceRegion.Trial trial) {
    double rise() {
      return trial.rise();
    }

    double[] point() {
      return trial.point().coordinates();
    }
  }

  /**
   * One point of the profile.
   *
   * @param rise the root of the rise in cost, scaled to be one at the ends of the interval
   */
  public record Sample(double value, double rise) {}

  /** Walks outwards from the outermost of some points that lie within the region. */
  Likelihood(ConfidenceRegion region, Estimand estimand, List<ConfidenceRegion.Trial> within) {
    this.region = region;
    this.estimand = estimand;
    parameters = region.parameters();
    centre = estimand.coordinate(region.best().coordinates());
    valleys =
        within.stream()
            .map(this::step)
            .sorted(Comparator.comparingDouble(Step::coordinate))
            .toList();
    visited.addAll(valleys);
    low = furthest(valleys.get(0), -1);
    high = furthest(valleys.get(valleys.size() - 1), 1);
  }

  /** The best fit found at each value tried, by rising value. */
  public List<Sample> samples() {
    return visited.stream()
        .collect(Collectors.toMap(Step::coordinate, Step::rise, Math::min, TreeMap::new))
        .entrySet()
        .stream()
        .map(each -> new Sample(estimand.value(each.getKey()), each.getValue()))
        .toList();
  }

  /** The ends of the interval; as far as the quantity can go, where the search ended first. */
  double low() {
    return estimand.value(low);
  }

  double high() {
    return estimand.value(high);
  }

  List<ConfidenceRegion.Trial> trials() {
    return visited.stream().map(Step::trial).toList();
  }

  /** The p-value of a coordinate. It is at least 5% within the interval. */
  double chanceOf(double coordinate) {
    Step near =
        Collections.min(
            visited, Comparator.comparingDouble(step -> Math.abs(step.coordinate - coordinate)));
    // Where the quantity cannot get there, the nearest that it comes gives a p that is too large.
    for (int i = 0; i < REFINEMENTS && Math.abs(near.coordinate - coordinate) > LONGEST_STEP; i++) {
      near =
          hold(
              near,
              near.coordinate + Math.copySign(LONGEST_STEP, coordinate - near.coordinate),
              SLACK);
    }
    double chance = hold(near, coordinate, SLACK * SLACK).trial.chance();
    return low <= coordinate && coordinate <= high
        ? Math.max(ConfidenceRegion.CHANCE, chance)
        : chance;
  }

  /** Follows one valley to its end, and then any other that reaches further. */
  private double furthest(Step outermost, int direction) {
    double end = walk(outermost, direction);
    for (Step other : valleys) {
      if (!other.equals(outermost) && direction * (estimand.limit(direction) - end) > 0) {
        Step there = refit(other, end);
        if (there.rise() < 1 && direction * (there.coordinate - end) > -LEAST_GAIN) {
          end = direction * Math.max(direction * end, direction * walk(there, direction));
        }
      }
    }
    return end;
  }

  private double walk(Step start, int direction) {
    double limit = estimand.limit(direction);
    double open = direction * Double.POSITIVE_INFINITY;
    Step inside = start;
    for (double step = estimand.firstStep();
        direction * (limit - inside.coordinate) > 0;
        step = Math.min(2.5 * step, LONGEST_STEP)) {
      double asked =
          direction * (limit - inside.coordinate) < step
              ? limit
              : inside.coordinate + direction * step;
      Step next = refit(inside, asked);
      if (next.rise() > 1) {
        // A long step can lose the valley, so the point is tried again from the edge just found.
        Step edge = refine(inside, next);
        next = refit(edge, asked);
        if (next.rise() > 1) {
          return isHemmedIn(next)
              ? open
              : direction * Math.max(direction * edge.coordinate, direction * inside.coordinate);
        }
      }
      double gain = direction * (next.coordinate - inside.coordinate);
      inside = gain > 0 ? next : inside;
      if (step == LONGEST_STEP && asked != limit && !(gain > LEAST_GAIN && Double.isFinite(gain))) {
        return goesOnBeyondTheSearch(inside, direction) ? open : inside.coordinate;
      }
    }
    return estimand.isHardLimit(direction) ? limit : open;
  }

  /** Whether a point fits badly only because a parameter has come to the end of its search. */
  private boolean isHemmedIn(Step step) {
    double best = region.best().cost();
    return beyondTheSearch(step)
        .filter(
            point ->
                Math.abs(estimand.coordinate(point) - step.coordinate)
                    <= 1e-3 * Math.abs(step.coordinate - centre))
        .anyMatch(
            point ->
                region.misfit().at(point).cost() - best < (step.trial.point().cost() - best) / 2);
  }

  /** Whether a derived quantity has stopped only because a parameter has. */
  private boolean goesOnBeyondTheSearch(Step step, int direction) {
    return beyondTheSearch(step)
        .anyMatch(point -> direction * (estimand.coordinate(point) - step.coordinate) > 0.05);
  }

  /** Points at which one parameter has passed the end of the search that it had reached. */
  private Stream<double[]> beyondTheSearch(Step step) {
    List<double[]> points = new ArrayList<>();
    for (int i = 0; i < parameters.count(); i++) {
      int outwards = parameters.limits().endReached(i, step.point());
      for (double distance = 0.003; outwards != 0 && distance < 4; distance *= 4) {
        double[] beyond = step.point();
        beyond[i] += outwards * distance;
        points.add(beyond);
      }
    }
    return points.stream();
  }

  /** Closes in on the boundary by false position. It errs on the wide side. */
  private Step refine(Step within, Step beyond) {
    Step inside = within;
    Step outside = beyond;
    for (int i = 0; i < REFINEMENTS && outside.rise() > BOUNDARY; i++) {
      double share =
          Math.max(0.02, ((1 + BOUNDARY) / 2 - inside.rise()) / (outside.rise() - inside.rise()));
      Step between =
          refit(inside, inside.coordinate + share * (outside.coordinate - inside.coordinate));
      inside = between.rise() <= 1 ? between : inside;
      outside = between.rise() <= 1 ? outside : between;
    }
    return outside;
  }

  private Step refit(Step near, double at) {
    Step step = hold(near, at, SLACK);
    visited.add(step);
    return step;
  }

  private Step hold(Step near, double at, double slack) {
    double distance = Math.max(Math.abs(at - centre), Math.abs(at - near.coordinate));
    Misfit held = estimand.holding(region.misfit(), at, slack * distance + 1e-9);
    return step(region.judge(held.descend(near.point()).coordinates()));
  }

  private Step step(ConfidenceRegion.Trial trial) {
    return new Step(estimand.coordinate(trial.point().coordinates()), trial);
  }
}
