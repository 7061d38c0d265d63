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

  /** For each point, its neighbourhood's error as a multiple of its own, and at least one. */
  private final double[] steadied;

  private final double[] misses;
  private final int freedom;
  private final Drift drift;

  /** The variance from point to point, as a share of the stated one. */
  private final double scatter;

  /** The share of the stated variance that clearly does not show so. */
  private final double shared;

  StatedErrors(double[] errors, double[] residuals, int freedom, Drift drift) {
    this.freedom = freedom;
    this.drift = drift;
    int count = errors.length;
    steadied =
        IntStream.range(0, count)
            .mapToDouble(
                i ->
                    Math.max(
                        1,
                        Vectors.rootMeanSquare(
                                Arrays.copyOfRange(
                                    errors,
                                    Math.max(0, i - NEIGHBOURS),
                                    Math.min(count, i + NEIGHBOURS + 1)))
                            / errors[i]))
            .toArray();
    misses = Series.zip(residuals, steadied, (residual, factor) -> residual / factor);
    scatter =
        IntStream.range(1, count)
            .mapToDouble(i -> Math.pow(misses[i] - misses[i - 1], 2) / 2)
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

  @Override
  public Variance along(double[] direction, double chance) {
    double[] effects = Series.zip(direction, steadied, (x, factor) -> Math.abs(x) * factor);
    double worst = Arrays.stream(effects).sum();
    return Variance.known((1 - shared) * Vectors.squares(effects) + shared * worst * worst)
        .orWider(drift.along(direction, chance), chance);
  }

  /** A χ² test, in which what may be shared counts as one error that all points have in common. */
  @Override
  public LackOfFit test(double chance) {
    double own = Math.min(1, scatter);
    double limit =
        Variance.known(own).limit(freedom, chance)
            + Variance.known((1 - own) * misses.length).limit(1, chance);
    return new LackOfFit(Vectors.squares(misses) / limit, true);
  }
}
