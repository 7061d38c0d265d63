package org.morphosim.analysis.internal.report.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.Series;

/**
 * A smooth likelihood profile through a few refits.
 *
 * <p>The root of the rise in χ², taken as negative left of the best value, is nearly a straight
 * line. It is interpolated by Fritsch and Butland's monotone cubic and then squared, so the curve
 * has no kink at the best value and never crosses the 95% limit between two refits on one side.
 *
 * @param rises the rise in χ² at each value, as a multiple of its 95% limit
 */
@SuppressWarnings("ArrayRecordComponent") // Curves are never compared.
record LikelihoodCurve(double[] values, double[] rises) {
  private static final int STEPS_BETWEEN_REFITS = 16;

  /** Takes rising values, and the root of the rise at each. */
  static LikelihoodCurve through(double[] values, double[] roots, boolean logarithmic) {
    double[] places = logarithmic ? Series.map(values, Math::log) : values;
    int[] kept =
        IntStream.range(0, places.length)
            .filter(i -> Double.isFinite(places[i]) && (i == 0 || places[i] > places[i - 1]))
            .toArray();
    int best = Arrays.stream(kept).reduce((i, j) -> roots[j] < roots[i] ? j : i).orElse(0);
    double[] xs = Arrays.stream(kept).mapToDouble(i -> places[i]).toArray();
    double[] ys = Arrays.stream(kept).mapToDouble(i -> i < best ? -roots[i] : roots[i]).toArray();
    int count = xs.length < 2 ? 0 : (xs.length - 1) * STEPS_BETWEEN_REFITS + 1;
    LikelihoodCurve curve = new LikelihoodCurve(new double[count], new double[count]);
    for (int point = 0; point < count; point++) {
      int i = Math.min(point / STEPS_BETWEEN_REFITS, xs.length - 2);
      double t = (double) point / STEPS_BETWEEN_REFITS - i;
      double step = xs[i + 1] - xs[i];
      double root =
          ys[i]
              + t * t * (3 - 2 * t) * (ys[i + 1] - ys[i])
              + step * t * (1 - t) * ((1 - t) * slope(xs, ys, i) - t * slope(xs, ys, i + 1));
      curve.values[point] = logarithmic ? Math.exp(xs[i] + t * step) : xs[i] + t * step;
      curve.rises[point] = root * root;
    }
    return curve;
  }

  /** A weighted harmonic mean of the chords on either side, or zero at a turning point. */
  private static double slope(double[] xs, double[] ys, int i) {
    int before = Math.max(0, i - 1);
    int after = Math.min(xs.length - 2, i);
    double left = xs[before + 1] - xs[before];
    double right = xs[after + 1] - xs[after];
    double arriving = (ys[before + 1] - ys[before]) / left;
    double leaving = (ys[after + 1] - ys[after]) / right;
    return arriving * leaving <= 0
        ? 0
        : 3 * (left + right) / ((left + 2 * right) / arriving + (2 * left + right) / leaving);
  }
}
