package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;

/**
 * A stretch of time or position in which the data lie on one side of the fit.
 *
 * @param share how far above the fit they lie there, as a share of the fitted signal
 */
public record Miss(Subject subject, double from, double to, double share) {
  /** The stretch with the largest sum of squared residuals. Both arrays are weighted. */
  static Miss worst(Subject subject, double[] xs, double[] values, double[] residuals) {
    int from = 0;
    int to = 1;
    double most = 0;
    int first = 0;
    for (int next = 1; next <= xs.length; next++) {
      if (next == xs.length || (residuals[next] > 0) != (residuals[first] > 0)) {
        double squares = Vectors.squares(Arrays.copyOfRange(residuals, first, next));
        if (squares > most) {
          most = squares;
          from = first;
          to = next;
        }
        first = next;
      }
    }
    double miss = Arrays.stream(residuals, from, to).sum();
    return new Miss(
        subject,
        xs[from],
        xs[to - 1],
        miss / Math.abs(Arrays.stream(values, from, to).sum() - miss));
  }
}
