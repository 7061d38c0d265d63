package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.univariate.BrentOptimizer;
import org.hipparchus.optim.univariate.SearchInterval;
import org.hipparchus.optim.univariate.UnivariateObjectiveFunction;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * Fits ln C = ln[A·cosh((L − x)/λ)/cosh(L/λ)] by least squares to a tissue's steady total beyond
 * the source. Here x is the distance from the source's edge, and L that of the tissue's end. Each
 * part of the tissue that the source separates has its own L.
 */
public final class GradientFits {
  private static final int FEWEST_CELLS = 3;

  /** λ is sought from this many cell sizes up to this many times the longest L. */
  private static final double SHORTEST = 0.02;

  private static final double LONGEST = 100;

  /** Below this, a mean is too near the smallest number that a double can hold. */
  private static final double SMALLEST = 1e-290;

  private final Scenario scenario;
  private final Sites sites;
  private final List<Reading> readings = new ArrayList<>();

  /**
   * The decay length in micrometres and the total per cell at the source's edge; NaN if there is no
   * fit.
   */
  public record Gradient(double length, double amplitude) {
    static final Gradient NONE = new Gradient(Double.NaN, Double.NaN);
  }

  private record Reading(SiteSum total, double distance, double end) {
    double logShape(double length) {
      return logCosh((end - distance) / length) - logCosh(end / length);
    }
  }

  private GradientFits(Scenario scenario) {
    this.scenario = scenario;
    sites = scenario.sites();
    Tissue tissue = scenario.tissue();
    double[] distances = Distances.from(tissue, scenario.kinetics().source().region());
    double half = tissue.cellSize() / 2;
    for (int[] part : Distances.patches(tissue, cell -> distances[cell] > 0, Integer.MAX_VALUE)) {
      double end = Arrays.stream(part).mapToDouble(cell -> distances[cell]).max().orElseThrow();
      for (int cell : part) {
        readings.add(
            new Reading(
                SiteSum.inCells(sites, new int[] {cell}, sites.compartments()),
                distances[cell] - half,
                end));
      }
    }
  }

  /** The gradient of each of the variability's tissues, under a linear model. */
  public static List<Gradient> of(Scenario scenario) {
    GradientFits fits = new GradientFits(scenario);
    return IntStream.range(0, scenario.kinetics().variability().tissues())
        .mapToObj(fits::onTissue)
        .toList();
  }

  private Gradient onTissue(int index) {
    return new SiteBasis(sites)
        .dynamics(scenario.kinetics().onTissue(index))
        .steadyState()
        .map(this::fit)
        .orElse(Gradient.NONE);
  }

  private Gradient fit(double[] means) {
    List<Reading> filled =
        readings.stream().filter(each -> each.total().over(means) > SMALLEST).toList();
    if (filled.stream().mapToDouble(Reading::distance).distinct().count() < FEWEST_CELLS) {
      return Gradient.NONE;
    }
    double[] logs =
        filled.stream().mapToDouble(each -> StrictMath.log(each.total().over(means))).toArray();
    DoubleFunction<double[]> offsets =
        logLength -> {
          double length = StrictMath.exp(logLength);
          return IntStream.range(0, logs.length)
              .mapToDouble(i -> logs[i] - filled.get(i).logShape(length))
              .toArray();
        };
    double low = StrictMath.log(SHORTEST * scenario.tissue().cellSize());
    double high =
        StrictMath.log(LONGEST * filled.stream().mapToDouble(Reading::end).max().orElseThrow());
    double best =
        new BrentOptimizer(1e-10, 1e-10)
            .optimize(
                new MaxEval(500),
                new UnivariateObjectiveFunction(logLength -> scatter(offsets.apply(logLength))),
                GoalType.MINIMIZE,
                new SearchInterval(low, high))
            .getPoint();
    return best < low + 0.01 || best > high - 0.01
        ? Gradient.NONE
        : new Gradient(
            StrictMath.exp(best),
            StrictMath.exp(Arrays.stream(offsets.apply(best)).average().orElseThrow()));
  }

  private static double scatter(double[] values) {
    double mean = Arrays.stream(values).average().orElseThrow();
    return Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum();
  }

  /** Up to a constant, and without overflow. */
  private static double logCosh(double x) {
    return Math.abs(x) + StrictMath.log1p(StrictMath.exp(-2 * Math.abs(x)));
  }
}
