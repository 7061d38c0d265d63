package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.simple.SimpleMatrix;
import org.morphosim.analysis.internal.theory.Series;

/**
 * The Fisher information of some residuals about the coordinates of the free parameters. It treats
 * the fit as linear around one point, which is good enough to compare experiments, but not for
 * intervals.
 */
record Information(SimpleMatrix matrix) {
  private static final double STEP = 1e-4;

  /** With no data at all, a rate is taken to be known to a factor of a hundred. */
  private static final double VAGUE = Math.log(100);

  /** A parameter is seen if a large change in it moves some residual by more than round-off. */
  private static final double ROUND_OFF = 1e-6;

  static Information of(FreeParameters parameters, List<Residuals> parts, double[] point) {
    Misfit misfit = new Misfit(parameters, parts);
    Misfit.Evaluation here = misfit.evaluate(point, null);
    List<double[]> slopes = new ArrayList<>();
    for (int i = 0; i < parameters.count(); i++) {
      int direction = parameters.limits().roomyDirection(i, point);
      slopes.add(
          Series.map(
              change(misfit, here, i, direction * STEP), change -> change / (direction * STEP)));
    }
    SimpleMatrix matrix = new SimpleMatrix(slopes.size(), slopes.size());
    for (int i = 0; i < slopes.size(); i++) {
      for (int j = 0; j < slopes.size(); j++) {
        matrix.set(i, j, Series.dot(slopes.get(i), slopes.get(j)));
      }
    }
    return new Information(matrix);
  }

  /** Whether a parameter changes any residual, at the start or at other points around it. */
  static boolean isSeen(FreeParameters parameters, List<Residuals> parts, int index) {
    Misfit misfit = new Misfit(parameters, parts);
    double step =
        parameters.limits().roomyDirection(index, parameters.start())
            * (parameters.isRate(index) ? 2 : 0.3);
    return Search.starts(parameters, parameters.start()).stream()
        .flatMapToDouble(
            point -> Arrays.stream(change(misfit, misfit.evaluate(point, null), index, step)))
        .anyMatch(change -> Math.abs(change) > ROUND_OFF);
  }

  Information plus(Information other) {
    return new Information(matrix.plus(other.matrix));
  }

  Information minus(Information other) {
    return new Information(matrix.minus(other.matrix));
  }

  /** The standard error of each coordinate. */
  double[] errors() {
    SimpleMatrix covariance =
        matrix
            .plus(1 / (VAGUE * VAGUE), SimpleMatrix.identity(matrix.getNumRows()))
            .pseudoInverse();
    return IntStream.range(0, matrix.getNumRows())
        .mapToDouble(i -> Math.sqrt(covariance.get(i, i)))
        .toArray();
  }

  /** Whether a standard error would leave a parameter determined. */
  static boolean determines(double error, boolean rate) {
    return 4 * error < (rate ? Math.log(Estimate.WIDEST_RATIO) : Estimate.WIDEST_SHARE);
  }

  private static double[] change(Misfit misfit, Misfit.Evaluation here, int index, double step) {
    double[] moved = here.point().coordinates();
    moved[index] += step;
    return Vectors.minus(misfit.evaluate(moved, here).joined(), here.joined());
  }
}
