package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.morphosim.analysis.internal.theory.Series;

/**
 * The noise of an experiment with several specimens. Specimens are independent of one another, and
 * nothing is assumed about the errors within one: they may drift, or move its whole trace.
 */
final class Replication implements Noise {
  /** Lack of fit is sought in the means over at most this many stretches of time or position. */
  private static final int STRETCHES = 20;

  private final Rows rows;
  private final int specimens;
  private final double[] residuals;
  private final List<double[]> slopes;
  private final int calibrated;

  /**
   * @param slopes how the residuals change with each parameter that the fit could move
   * @param calibrated how many numbers are fitted to each specimen for itself
   */
  Replication(Rows rows, double[] residuals, List<double[]> slopes, int calibrated) {
    this.rows = rows;
    this.residuals = residuals;
    this.slopes = slopes;
    this.calibrated = calibrated;
    specimens = rows.specimenOf(residuals.length - 1) + 1;
  }

  /**
   * The cluster-robust variance, with Bell and McCaffrey's allowance for specimens that weigh more
   * than others. A few specimens can agree by luck, so it is never less than for independent
   * points.
   */
  @Override
  public Variance along(double[] direction, double chance) {
    double length = Vectors.squares(direction);
    Variance independent = new Variance(length, rows.freedom());
    double[] pulls = new double[specimens];
    double[] shares = new double[specimens];
    for (int i = 0; i < direction.length; i++) {
      pulls[rows.specimenOf(i)] += direction[i] * residuals[i];
      shares[rows.specimenOf(i)] += direction[i] * direction[i] / length;
    }
    if (!(length > 0) || Series.max(shares) > 1 - 1e-9) {
      return independent;
    }
    double total = Arrays.stream(pulls).sum();
    double variance =
        Arrays.stream(
                Series.zip(
                    pulls,
                    shares,
                    (pull, share) -> Math.pow(pull - share * total, 2) / (1 - share)))
            .sum();
    double[] leverage = Series.map(shares, share -> share * share / (1 - share));
    double freedom =
        1
            / (Vectors.squares(shares)
                + Math.pow(Arrays.stream(leverage).sum(), 2)
                - Vectors.squares(leverage));
    return new Variance(variance, Math.max(1, freedom)).orWider(independent, chance);
  }

  /**
   * An F test of the mean residual against the differences between specimens, both without what the
   * parameters absorb.
   */
  @Override
  public LackOfFit test(double chance) {
    SimpleMatrix sums = byStretch(residuals);
    SimpleMatrix counts = byStretch(Series.map(residuals, residual -> 1));
    int[] shared =
        IntStream.range(0, counts.getNumRows())
            .filter(b -> counts.getRow(b).elementMax() < counts.getRow(b).elementSum())
            .toArray();
    int room = shared.length - Vectors.span(slopes, 1).size() - calibrated;
    if (room < 1) {
      return LackOfFit.UNTESTABLE;
    }
    List<SimpleMatrix> slopeSums = slopes.stream().map(this::byStretch).toList();
    SimpleMatrix means = new SimpleMatrix(shared.length, 1);
    SimpleMatrix differences = new SimpleMatrix(shared.length, specimens);
    SimpleMatrix absorbed = new SimpleMatrix(shared.length, Math.max(1, slopes.size()));
    double present = 0;
    for (int k = 0; k < shared.length; k++) {
      int b = shared[k];
      double count = counts.getRow(b).elementSum();
      double sum = sums.getRow(b).elementSum();
      means.set(k, sum / Math.sqrt(count));
      for (int s = 0; s < specimens; s++) {
        double own = counts.get(b, s);
        differences.set(k, s, (sums.get(b, s) - sum * own / count) / Math.sqrt(count - own));
        present += own > 0 ? 1.0 / shared.length : 0;
      }
      for (int p = 0; p < slopes.size(); p++) {
        absorbed.set(k, p, slopeSums.get(p).getRow(b).elementSum() / Math.sqrt(count));
      }
    }
    // This removes a direction fully only if a rate need change by well under a factor of e for it.
    SimpleMatrix leftOver =
        absorbed.mult(absorbed.transpose()).plus(SimpleMatrix.identity(shared.length)).invert();
    SimpleMatrix scatter = leftOver.mult(differences);
    SimpleMatrix covariance = scatter.mult(scatter.transpose());
    if (!(covariance.trace() > 0)) {
      return LackOfFit.UNTESTABLE;
    }
    return judge(Math.pow(leftOver.mult(means).normF(), 2), covariance, present, room, chance);
  }

  /**
   * Correlated stretches lower the test's degrees of freedom. Greenhouse and Geisser's estimate of
   * them leaves a few specimens no power, and Huynh and Feldt's gives false alarms when specimens
   * that can differ greatly happen not to. One between the two, at a fifth of the rate, held the
   * rate in simulations; a miss that fails only by Huynh and Feldt's is suspect. Two specimens can
   * fail, but too rarely for a pass to tell anything.
   *
   * @param present the mean number of specimens in a stretch
   * @param room the number of stretches, less what was fitted
   */
  private static LackOfFit judge(
      double squares, SimpleMatrix covariance, double present, int room, double chance) {
    double lower = Math.pow(covariance.trace() / covariance.normF(), 2);
    DoubleBinaryOperator limit =
        (shrinkage, rate) -> {
          double estimate =
              (present * lower - 2 + shrinkage) / Math.max(1e-9, present - 1 - lower + shrinkage);
          double independent = Math.max(1, Math.min(room, estimate));
          return new Variance(covariance.trace() / independent, independent * (present - 1))
              .limit(independent, rate);
        };

    return new LackOfFit(
        squares / limit.applyAsDouble(2, chance / 5),
        present > 2.5,
        squares > limit.applyAsDouble(0, chance / 5));
  }

  /** The sums of some values, with a row for each stretch and a column for each specimen. */
  private SimpleMatrix byStretch(double[] values) {
    int stretches = Math.min(STRETCHES, rows.count());
    DMatrixRMaj sums = new DMatrixRMaj(stretches, specimens);
    for (int i = 0; i < values.length; i++) {
      sums.add(rows.rowOf(i) * stretches / rows.count(), rows.specimenOf(i), values[i]);
    }
    return SimpleMatrix.wrap(sums);
  }
}
