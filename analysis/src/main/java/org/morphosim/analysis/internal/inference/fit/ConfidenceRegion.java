package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import java.util.stream.IntStream;

/** The parameters that fit all the evidence not significantly worse than the best ones do. */
final class ConfidenceRegion {
  /** The chance that an interval misses. */
  static final double CHANCE = 0.05;

  private final FreeParameters parameters;
  private final List<SeparateFit> parts;
  private final Misfit misfit;
  private final Misfit.Point best;
  private final List<double[]> residuals;

  /**
   * A point, and how it compares with the best.
   *
   * @param rise the root of its rise in cost, scaled to be one at the region's boundary
   */
  record Trial(Misfit.Point point, double rise) {}

  ConfidenceRegion(FreeParameters parameters, List<SeparateFit> parts, Misfit.Point best) {
    this.parameters = parameters;
    this.parts = parts;
    this.best = best;
    misfit = SeparateFit.together(parameters, parts);
    residuals = misfit.byPart(best.coordinates());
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
    List<double[]> there = misfit.byPart(coordinates);
    double cost = there.stream().mapToDouble(Vectors::squares).sum();
    List<double[]> changes =
        IntStream.range(0, there.size())
            .mapToObj(i -> Vectors.minus(there.get(i), residuals.get(i)))
            .toList();
    double limit = SeparateFit.inflation(parts, changes, CHANCE).limit(1, CHANCE);
    return new Trial(
        new Misfit.Point(coordinates, cost), Math.sqrt(Math.max(0, cost - best.cost()) / limit));
  }
}
