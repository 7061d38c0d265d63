package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresProblem;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * How far the theory is from all the curves and targets, with each curve's noise at a set level.
 */
public final class Misfit {
  /** Stands in for a residual that cannot be computed. */
  private static final double FAR = 1e6;

  private static final double STEP = 1e-5;

  /** The 95% quantile of χ² with one degree of freedom. */
  private static final double THRESHOLD = 3.8415;

  private final FreeParameters parameters;
  private final List<Evidence> curves;
  private final List<Target> targets;
  private final double[] noise;

  /** Whether targets count only logarithmically when far off, which helps a distant start. */
  private final boolean rough;

  /** Coordinates, and the sum of squared residuals there. */
  public static final class Point {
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

  /** Starts by taking each curve's noise to be 3% of its size. */
  Misfit(FreeParameters parameters, List<Evidence> curves, List<Target> targets) {
    this(
        parameters,
        curves,
        targets,
        curves.stream().mapToDouble(curve -> 0.03 * size(curve)).toArray(),
        true);
  }

  private Misfit(
      FreeParameters parameters,
      List<Evidence> curves,
      List<Target> targets,
      double[] noise,
      boolean rough) {
    this.rough = rough;
    this.parameters = parameters;
    this.curves = curves;
    this.targets = targets;
    this.noise = noise;
  }

  /**
   * The same with each curve's noise estimated from its residuals at a point. Residuals that follow
   * one another carry less information, so with a lag-one correlation ρ the variance is raised by
   * (1 + ρ)/(1 − ρ).
   */
  Misfit calibratedAt(Point point) {
    Scenario scenario = parameters.scenario(point.coordinates);
    double[] relative =
        curves.stream().mapToDouble(curve -> noise(curve, scenario) / size(curve)).toArray();
    // Lone traces of one kind share a level, or the fit would side with whichever few agree by
    // chance.
    double[] levels =
        curves.stream()
            .mapToDouble(
                curve ->
                    size(curve)
                        * Math.sqrt(
                            IntStream.range(0, relative.length)
                                .filter(other -> curve.sharesNoiseWith(curves.get(other)))
                                .mapToDouble(other -> relative[other] * relative[other])
                                .average()
                                .orElseThrow()))
            .toArray();
    return new Misfit(parameters, curves, targets, levels, false);
  }

  /** A short curve's noise is itself uncertain, so it is raised by its own Student quantile. */
  private double noise(Evidence curve, Scenario scenario) {
    double[] residuals = curve.residuals(curve.shape(scenario), curve.curve().means());
    double squares = Arrays.stream(residuals).map(r -> r * r).sum();
    double following =
        IntStream.range(1, residuals.length)
            .mapToDouble(i -> residuals[i] * residuals[i - 1])
            .sum();
    double correlation = following > 0 ? following / squares : 0;
    int freedom = curve.freedom(parameters.count());
    double variance =
        squares
            / freedom
            * (1 + correlation)
            / (1 - correlation)
            * SharedErrors.squaredQuantile(freedom)
            / THRESHOLD;
    return Math.max(Math.sqrt(variance), 1e-4 * size(curve));
  }

  /**
   * The rise in cost that bounds each parameter's 95% interval, widened for {@link SharedErrors}.
   */
  double[] thresholds(Point best) {
    Scenario scenario = parameters.scenario(best.coordinates);
    SimpleMatrix slopes =
        jacobian(
            this::residuals,
            best.coordinates,
            residuals(best.coordinates),
            i -> best.coordinates[i] + STEP > parameters.limit(i, 1) ? -STEP : STEP);
    SimpleMatrix covariance =
        slopes
            .transpose()
            .mult(slopes)
            .plus(1e-3, SimpleMatrix.identity(parameters.count()))
            .pseudoInverse();
    SimpleMatrix influence = covariance.mult(slopes.transpose());
    SharedErrors shared = new SharedErrors(parameters.count());
    int offset = 0;
    for (int c = 0; c < curves.size(); c++) {
      double[] shape = curves.get(c).shape(scenario);
      shared.add(
          curves.get(c), shape, influence.cols(offset, offset + shape.length).divide(noise[c]));
      offset += shape.length;
    }
    double[] widths = shared.squaredHalfWidths();
    return IntStream.range(0, widths.length)
        .mapToDouble(
            i ->
                widths[i] > THRESHOLD * covariance.get(i, i)
                    ? widths[i] / covariance.get(i, i)
                    : THRESHOLD)
        .toArray();
  }

  double cost(double[] coordinates) {
    return Arrays.stream(residuals(coordinates)).map(r -> r * r).sum();
  }

  /** The lowest point found downhill from some coordinates. One parameter, or -1, stays pinned. */
  Point descend(double[] from, int pinned) {
    double[] angles = parameters.toAngles(from, pinned);
    Point[] lowest = {new Point(from, Double.POSITIVE_INFINITY)};
    UnaryOperator<double[]> byAngles =
        at -> {
          double[] point = parameters.fromAngles(at, from, pinned);
          double[] residuals = residuals(point);
          double cost = Arrays.stream(residuals).map(r -> r * r).sum();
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
                new Array2DRowRealMatrix(
                    jacobian(byAngles, at.toArray(), here, i -> STEP / 10).toArray2()));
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
                              < 1e-5 * now.getChiSquare() + 1e-8)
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
    Workers.stopIfAbandoned();
    Scenario scenario = parameters.scenario(coordinates);
    DoubleStream ofCurves =
        IntStream.range(0, curves.size())
            .boxed()
            .flatMapToDouble(
                c ->
                    Arrays.stream(
                            curves
                                .get(c)
                                .residuals(
                                    curves.get(c).shape(scenario), curves.get(c).curve().means()))
                        .map(r -> r / noise[c]));
    return DoubleStream.concat(
            ofCurves,
            targets.stream()
                .mapToDouble(
                    target -> rough ? target.softResidual(scenario) : target.residual(scenario)))
        .map(r -> Double.isFinite(r) ? r : FAR)
        .toArray();
  }

  private static SimpleMatrix jacobian(
      UnaryOperator<double[]> function, double[] at, double[] here, IntToDoubleFunction steps) {
    SimpleMatrix slopes = new SimpleMatrix(here.length, at.length);
    for (int i = 0; i < at.length; i++) {
      double step = steps.applyAsDouble(i);
      double[] moved = at.clone();
      moved[i] += step;
      slopes.setColumn(i, 0, Series.zip(function.apply(moved), here, (x, y) -> (x - y) / step));
    }
    return slopes;
  }

  /** The root mean square of a curve's weighted values. */
  private static double size(Evidence curve) {
    double[] means = curve.curve().means();
    double[] weighted =
        curve
            .curve()
            .errors()
            .map(errors -> Series.zip(means, errors, (x, y) -> x / y))
            .orElse(means);
    return Math.sqrt(Arrays.stream(weighted).map(x -> x * x).average().orElseThrow()) + 1e-100;
  }
}
