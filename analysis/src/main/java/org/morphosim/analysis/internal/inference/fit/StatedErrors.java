package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.morphosim.analysis.internal.theory.Series;

/**
 * The noise of one curve with an error beside each point, such as a mean with its standard error.
 * The part of those errors that does not show as scatter from point to point must be shared between
 * points. How is unknown, so it is taken to add up in the worst way.
 */
final class StatedErrors implements Noise {
  /**
   * An error from a few specimens can be tiny by luck, so it is compared with so many each side.
   */
  private static final int NEIGHBOURS = 3;

  /** A neighbour's error counts as at most this many times their median. */
  private static final double OUTLYING = 3;

  /** The file does not say how many specimens measured the shared part, so four are assumed. */
  private static final int SHARED_FREEDOM = 3;

  private final double[] residuals;
  private final int freedom;
  private final Drift drift;

  /** The variance from point to point, as a share of the stated one. */
  private final double scatter;

  /** The share of the stated variance that clearly does not show so. */
  private final double shared;

  /** Takes residuals in units of the {@link #steadied} errors. */
  StatedErrors(double[] residuals, int freedom, Drift drift) {
    this.residuals = residuals;
    this.freedom = freedom;
    this.drift = drift;
    int count = residuals.length;
    scatter =
        IntStream.range(1, count)
            .mapToDouble(i -> Math.pow(residuals[i] - residuals[i - 1], 2) / 2)
            .average()
            .orElseThrow();
    // Successive differences overlap, which leaves them two thirds of their degrees of freedom.
    double differences = 2 * (count - 1) / 3.0;
    shared =
        Math.max(
            0,
            1
                - scatter
                    * differences
                    / ChiSquaredDistribution.of(differences).inverseCumulativeProbability(0.025));
  }

  /** The errors, each raised to the root mean square of its neighbourhood if that is larger. */
  static double[] steadied(double[] errors) {
    return IntStream.range(0, errors.length)
        .mapToDouble(
            i -> {
              double[] near =
                  Arrays.copyOfRange(
                      errors,
                      Math.max(0, i - NEIGHBOURS),
                      Math.min(errors.length, i + NEIGHBOURS + 1));
              Arrays.sort(near);
              double most = OUTLYING * near[(near.length - 1) / 2];
              return Math.max(
                  errors[i],
                  Vectors.rootMeanSquare(Series.map(near, error -> Math.min(error, most))));
            })
        .toArray();
  }

  @Override
  public Variance along(double[] direction, double chance) {
    double worst = Arrays.stream(direction).map(Math::abs).sum();
    return Variance.known((1 - shared) * Vectors.squares(direction))
        .plus(new Variance(shared * worst * worst, SHARED_FREEDOM))
        .orWider(drift.along(direction, chance), chance);
  }

  /**
   * A χ² test, in which what may be shared counts as one error that all points have in common. The
   * stated errors are estimates too, worth one degree of freedom each. A miss that would fail if
   * the size of that error were known exactly is suspect.
   */
  @Override
  public LackOfFit test(double chance) {
    double own = Math.min(1, scatter);
    double exact =
        new Variance(own, residuals.length).limit(freedom, chance)
            + Variance.known((1 - own) * residuals.length).limit(1, chance);
    double common = shared * residuals.length;
    double allowance =
        new Variance(common, SHARED_FREEDOM).limit(1, chance)
            - Variance.known(common).limit(1, chance);
    double squares = Vectors.squares(residuals);
    return new LackOfFit(squares / (exact + allowance), true, squares > exact);
  }
}
