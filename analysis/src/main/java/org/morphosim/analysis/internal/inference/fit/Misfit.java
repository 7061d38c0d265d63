package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.MathArrays;
import org.hipparchus.util.Pair;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.Series;

/** The sum of the squares of some residuals, as a function of the free parameters. */
final class Misfit {

  private static final double STEP = 1e-6;

  private final FreeParameters parameters;
  private final List<Residuals> parts;

  /** The parameter that stays where it is, or -1. */
  private final int pinned;

  private final double pinnedAt;

  /** The parameters that the residuals depend on, or that limit those. */
  private final BitSet involved;

  /** The residuals of each part at a point. */
  record Evaluation(Point point, List<double[]> byPart) {
    double[] joined() {
      return Vectors.join(byPart, part -> part);
    }
  }

  /** Coordinates, and the sum of squared residuals there. */
  static final class Point {
    private final double[] coordinates;
    private final double cost;

    Point(double[] coordinates, double cost) {
      this.coordinates = coordinates;
      this.cost = cost;
    }

    double[] coordinates() {
      return coordinates.clone();
    }

    double cost() {
      return cost;
    }
  }

  Misfit(FreeParameters parameters, List<Residuals> parts) {
    this(parameters, parts, -1, 0);
  }

  private Misfit(FreeParameters parameters, List<Residuals> parts, int pinned, double pinnedAt) {
    this.parameters = parameters;
    this.parts = parts;
    this.pinned = pinned;
    this.pinnedAt = pinnedAt;
    involved = involvedIn(parts);
  }

  /** The same, with one parameter held at a coordinate during a descent. */
  Misfit pinning(int index, double coordinate) {
    return new Misfit(parameters, parts, index, coordinate);
  }

  Misfit plus(Residuals more) {
    return new Misfit(
        parameters, Stream.concat(parts.stream(), Stream.of(more)).toList(), pinned, pinnedAt);
  }

  /** Only the parts that a change in some parameters can affect, directly or through a refit. */
  Misfit around(BitSet changed) {
    BitSet reached = (BitSet) changed.clone();
    List<Residuals> near = List.of();
    for (int known = -1; known < near.size(); ) {
      known = near.size();
      near = parts.stream().filter(part -> involvedIn(List.of(part)).intersects(reached)).toList();
      reached.or(involvedIn(near));
    }
    return new Misfit(parameters, near, pinned, pinnedAt);
  }

  boolean has(Residuals part) {
    return parts.contains(part);
  }

  Point at(double[] coordinates) {
    return evaluate(coordinates, null).point;
  }

  /** Takes over the parts of a known evaluation whose parameters are the same. */
  Evaluation evaluate(double[] coordinates, @Nullable Evaluation known) {
    Workers.stopIfAbandoned();
    List<double[]> byPart = new ArrayList<>();
    for (Residuals part : parts) {
      byPart.add(
          known != null
                  && parameters.in(part.setups()).stream()
                      .allMatch(i -> coordinates[i] == known.point.coordinates[i])
              ? known.byPart.get(byPart.size())
              : part.at(parameters, coordinates));
    }
    return new Evaluation(
        new Point(coordinates, byPart.stream().mapToDouble(Vectors::squares).sum()), byPart);
  }

  /**
   * How the residuals change along each direction in which the parameters can move from a point.
   */
  List<double[]> slopes(double[] coordinates) {
    Evaluation here = evaluate(coordinates, null);
    return involved.stream()
        .mapToObj(i -> parameters.limits().neighbour(coordinates, i, 10 * STEP))
        .flatMap(Optional::stream)
        .map(
            moved ->
                Series.zip(
                    evaluate(moved, here).joined(), here.joined(), (x, y) -> (x - y) / (10 * STEP)))
        .toList();
  }

  /**
   * The different optima that lie downhill from some points, in their order. Parameters that do not
   * matter here are as in the first.
   */
  List<Point> optima(List<double[]> starts) {
    List<Point> kept = new ArrayList<>();
    List<double[]> own =
        starts.stream().map(start -> mixed(starts.get(0), start, involved)).toList();
    List<double[]> distinct =
        own.stream()
            .filter(
                start ->
                    own.stream()
                        .takeWhile(other -> other != start)
                        .noneMatch(other -> Arrays.equals(other, start)))
            .toList();
    List<Point> found = new ArrayList<>(Workers.map(distinct, this::descend));
    recombined(found).ifPresent(found::add);
    for (Point point : found) {
      if (kept.stream()
          .noneMatch(
              other ->
                  other.cost < point.cost + 1e-4
                      && MathArrays.distanceInf(point.coordinates, other.coordinates) <= 0.01)) {
        kept.add(point);
      }
    }
    return kept;
  }

  /** No one start may suit all conditions, so each takes its parameters from its best optimum. */
  private Optional<Point> recombined(List<Point> optima) {
    Map<String, BitSet> byOwner = new LinkedHashMap<>();
    involved.stream()
        .forEach(
            i -> byOwner.computeIfAbsent(parameters.get(i).owner(), owner -> new BitSet()).set(i));
    if (byOwner.size() < 2) {
      return Optional.empty();
    }
    Point first = lowest(optima);
    Evaluation best = evaluate(first.coordinates, null);
    for (BitSet group : byOwner.values()) {
      for (Point other : optima) {
        Evaluation trial = evaluate(mixed(best.point.coordinates, other.coordinates, group), best);
        best = trial.point.cost < best.point.cost - 0.01 ? trial : best;
      }
    }
    return best.point.cost < first.cost - 0.01
        ? Optional.of(descend(best.point.coordinates))
        : Optional.empty();
  }

  private static double[] mixed(double[] most, double[] some, BitSet which) {
    return IntStream.range(0, most.length)
        .mapToDouble(i -> (which.get(i) ? some : most)[i])
        .toArray();
  }

  private BitSet involvedIn(List<Residuals> some) {
    return parameters
        .limits()
        .linkedTo(parameters.in(some.stream().flatMap(part -> part.setups().stream()).toList()));
  }

  /** Of optima that are equally good, the first, which is nearest to the user's own values. */
  static Point lowest(List<Point> points) {
    double least = points.stream().mapToDouble(Point::cost).min().orElseThrow();
    return points.stream().filter(point -> point.cost <= least + 1e-4).findFirst().orElseThrow();
  }

  static List<double[]> coordinates(List<Point> points) {
    return points.stream().map(Point::coordinates).toList();
  }

  /** The lowest point found downhill from some coordinates. */
  Point descend(double[] near) {
    double[] from = near.clone();
    if (pinned >= 0) {
      from[pinned] = pinnedAt;
    }
    Limits limits = parameters.limits();
    int[] moving = limits.inOrder(involved.stream().filter(i -> i != pinned));
    double[] angles = limits.toAngles(from, moving, pinned);
    Evaluation first = evaluate(limits.fromAngles(angles, moving, from, pinned), null);
    Point[] lowest = {first.point};
    BiFunction<double[], Evaluation, Evaluation> byAngles =
        (at, known) -> {
          Evaluation found = evaluate(limits.fromAngles(at, moving, from, pinned), known);
          lowest[0] = found.point.cost < lowest[0].cost ? found.point : lowest[0];
          return found;
        };
    int size = first.joined().length;
    if (angles.length > 0 && size > 0) {
      MultivariateJacobianFunction model =
          at -> {
            Evaluation here = byAngles.apply(at.toArray(), first);
            double[] residuals = here.joined();
            return new Pair<>(
                new ArrayRealVector(residuals),
                new Array2DRowRealMatrix(
                    jacobian(
                        moved -> byAngles.apply(moved, here).joined(), at.toArray(), residuals),
                    false));
          };
      LeastSquaresProblem problem =
          new LeastSquaresBuilder()
              .start(angles)
              .model(model)
              .target(new double[size])
              .checker(
                  (iteration, before, now) ->
                      iteration >= 100
                          || Math.abs(before.getChiSquare() - now.getChiSquare())
                              < 1e-5 * Math.min(now.getChiSquare(), 100) + 1e-8)
              .maxIterations(Integer.MAX_VALUE)
              .maxEvaluations(1000)
              .build();
      try {
        new LevenbergMarquardtOptimizer().withInitialStepBoundFactor(0.02).optimize(problem);
      } catch (MathIllegalStateException stuck) {
        // It can get no further; the lowest point on its way still counts.
        return lowest[0];
      }
    }
    return lowest[0];
  }

  private static double[][] jacobian(UnaryOperator<double[]> function, double[] at, double[] here) {
    double[][] slopes = new double[here.length][at.length];
    for (int i = 0; i < at.length; i++) {
      double[] moved = at.clone();
      moved[i] += STEP;
      double[] there = function.apply(moved);
      for (int row = 0; row < here.length; row++) {
        slopes[row][i] = (there[row] - here[row]) / STEP;
      }
    }
    return slopes;
  }
}
