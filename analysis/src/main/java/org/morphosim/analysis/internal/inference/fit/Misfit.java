package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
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
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/** The sum of the squares of some residuals, as a function of the free parameters. */
final class Misfit {
  /** Stands in for a residual that cannot be computed. */
  private static final double FAR = 1e6;

  private static final double STEP = 1e-6;

  private final FreeParameters parameters;
  private final List<Residuals> parts;

  /** The parameter that stays where it is, or -1. */
  private final int pinned;

  private final double pinnedAt;

  /** Data minus theory, in units of the noise. */
  interface Residuals {
    double[] at(Scenario scenario);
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
  }

  /** The same, with one parameter held at a coordinate during a descent. */
  Misfit pinning(int index, double coordinate) {
    return new Misfit(parameters, parts, index, coordinate);
  }

  Misfit plus(Residuals more) {
    return new Misfit(
        parameters, Stream.concat(parts.stream(), Stream.of(more)).toList(), pinned, pinnedAt);
  }

  Point at(double[] coordinates) {
    return new Point(coordinates, Vectors.squares(residuals(coordinates)));
  }

  /** The residuals of each part. */
  List<double[]> byPart(double[] coordinates) {
    Workers.stopIfAbandoned();
    Scenario scenario = parameters.scenario(coordinates);
    return parts.stream()
        .map(part -> Series.map(part.at(scenario), r -> Double.isFinite(r) ? r : FAR))
        .toList();
  }

  /**
   * How the residuals change along each direction in which the parameters can move from a point.
   */
  List<double[]> slopes(double[] coordinates) {
    double[] here = residuals(coordinates);
    return parameters.neighbours(coordinates, 10 * STEP).stream()
        .map(moved -> Series.zip(residuals(moved), here, (x, y) -> (x - y) / (10 * STEP)))
        .toList();
  }

  /** The different optima that lie downhill from some points, in their order. */
  List<Point> optima(List<double[]> starts) {
    List<Point> kept = new ArrayList<>();
    for (Point point : Workers.map(starts, this::descend)) {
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
    double[] angles = parameters.toAngles(from, pinned);
    Point[] lowest = {new Point(from, Double.POSITIVE_INFINITY)};
    UnaryOperator<double[]> byAngles =
        at -> {
          double[] point = parameters.fromAngles(at, from, pinned);
          double[] residuals = residuals(point);
          double cost = Vectors.squares(residuals);
          lowest[0] = cost < lowest[0].cost ? new Point(point, cost) : lowest[0];
          return residuals;
        };
    int size = byAngles.apply(angles).length;
    if (angles.length > 0) {
      MultivariateJacobianFunction model =
          at -> {
            double[] here = byAngles.apply(at.toArray());
            return new Pair<>(
                new ArrayRealVector(here),
                new Array2DRowRealMatrix(jacobian(byAngles, at.toArray(), here), false));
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

  private double[] residuals(double[] coordinates) {
    return Vectors.join(byPart(coordinates), part -> part);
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
