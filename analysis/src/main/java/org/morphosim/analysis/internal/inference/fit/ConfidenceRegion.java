package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;

/** The parameters that fit all the evidence not significantly worse than the best ones do. */
final class ConfidenceRegion {
  /** The chance that an interval misses. */
  static final double CHANCE = 0.05;

  private final FreeParameters parameters;
  private final List<SeparateFit> parts;
  private final Misfit misfit;
  private final Misfit.Point best;
  private final Misfit.Evaluation atBest;

  /**
   * A point, and how it compares with the best.
   *
   * @param rise the root of its rise in cost, scaled to be one at the region's boundary
   * @param freedom that of the noise by which it was scaled
   */
  record Trial(Misfit.Point point, double rise, double freedom) {
    /** How often the truth would fit this much worse than the best point does. */
    double chance() {
      Variance unit = new Variance(1, freedom);
      return FDistribution.of(1, freedom).survivalProbability(rise * rise * unit.limit(1, CHANCE));
    }
  }

  ConfidenceRegion(FreeParameters parameters, List<SeparateFit> parts, Misfit.Point best) {
    this.parameters = parameters;
    this.parts = parts;
    this.best = best;
    misfit = SeparateFit.together(parameters, parts);
    atBest = misfit.evaluate(best.coordinates(), null);
  }

  FreeParameters parameters() {
    return parameters;
  }

  Misfit misfit() {
    return misfit;
  }

  Misfit.Point best() {
    return best;
  }

  Trial judge(double[] coordinates) {
    Misfit.Evaluation there = misfit.evaluate(coordinates, atBest);
    List<double[]> changes =
        IntStream.range(0, parts.size())
            .mapToObj(i -> Vectors.minus(there.byPart().get(i), atBest.byPart().get(i)))
            .toList();
    Variance noise = SeparateFit.inflation(parts, changes, CHANCE);
    double rise = Math.max(0, there.point().cost() - best.cost());
    return new Trial(there.point(), Math.sqrt(rise / noise.limit(1, CHANCE)), noise.freedom());
  }
}
