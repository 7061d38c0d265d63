package org.morphosim.visualizer.internal.live;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.ColourScale;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.input.Words;

/** Works out the value that colours each cell, and the scale of the colours. */
public final class CellColouring {
  /** Below this mean, a residual is far from normal and is left out. */
  private static final double LEAST_MEAN = 5;

  /**
   * This count is shown whatever its mean. A lower limit would pick out the cells that are high by
   * chance, and give the gradient a red edge.
   */
  private static final double IMPLAUSIBLE_COUNT = 20;

  private static final double LARGEST_RESIDUAL = 4;

  /** A logarithmic scale spans this factor. */
  private static final double LOGARITHMIC_RANGE = 1000;

  private final Experiment experiment;

  /** Counts and theory share the top of each pool's scale, so that their colours compare. */
  private final Map<String, Double> tops = new HashMap<>();

  /** A value for each cell, by index, which is NaN where there is none. */
  public static final class Values {
    private final double[] byCell;
    private final ColourScale scale;
    private final String low;
    private final String high;
    private final String caption;

    private Values(double[] byCell, ColourScale scale, String low, String high, String caption) {
      this.byCell = byCell;
      this.scale = scale;
      this.low = low;
      this.high = high;
      this.caption = caption;
    }

    /** On a logarithmic scale, this is the logarithm. */
    public double inCell(int cell) {
      return byCell[cell];
    }

    public ColourScale scale() {
      return scale;
    }

    /** The label of the scale's lower end. */
    public String low() {
      return low;
    }

    /** The label of the scale's upper end, with the unit. */
    public String high() {
      return high;
    }

    /** A sentence or two on what the values are. */
    public String caption() {
      return caption;
    }
  }

  public CellColouring(Experiment experiment) {
    this.experiment = experiment;
  }

  /** The visible molecules now. The pool is one of {@link CellSums#names}. */
  public Values counts(String pool, boolean logarithmic) {
    double[] counts = experiment.visibleCounts();
    return amounts(
        pool,
        logarithmic,
        experiment.cellSums().map(pool, sum -> sum.over(counts)),
        "The visible molecules in each cell. A gap counts equally towards its cells.");
  }

  /** The means at the time of a comparison, or no values while there is none yet. */
  public Values theory(String pool, boolean logarithmic, @Nullable Comparison latest) {
    if (latest == null) {
      return amounts(pool, logarithmic, none(), "The theory is being solved.");
    }
    return amounts(
        pool,
        logarithmic,
        experiment.cellSums().map(pool, latest.expected()::mean),
        (latest.expected().isExact() ? "The theory's mean" : "The mean-field approximation")
            + when(latest));
  }

  /** How far the counts of a comparison lie from its own theory, in standard deviations. */
  public Values residuals(String pool, @Nullable Comparison latest) {
    if (latest == null) {
      return scores(none(), "The theory is being solved.");
    }
    Expectation expected = latest.expected();
    if (!expected.hasVariance()) {
      return scores(
          none(),
          "There are no residuals, because the theory gives no standard deviation for "
              + (expected.isExact() ? "bursts in a tissue this large." : "finite receptors."));
    }
    double[] counts = latest.snapshot().counts();
    return scores(
        experiment.cellSums().map(pool, sum -> residual(sum, counts, expected)),
        "The counts minus the theory"
            + when(latest)
            + " Grey cells have too few molecules to tell.");
  }

  private static double residual(SiteSum sum, double[] counts, Expectation expected) {
    double count = sum.over(counts);
    double mean = expected.mean(sum);
    double deviation = expected.deviation(sum);
    return (mean >= LEAST_MEAN && deviation > 0)
            || (mean < LEAST_MEAN && count >= IMPLAUSIBLE_COUNT)
        ? (count - mean) / deviation
        : Double.NaN;
  }

  private static String when(Comparison latest) {
    return " at " + Experiment.describe(latest.snapshot().time()) + ".";
  }

  /** The scale changes only when the values outgrow it or shrink far below it. */
  private Values amounts(String pool, boolean logarithmic, double[] byCell, String caption) {
    double most = Series.max(byCell);
    double top = tops.getOrDefault(pool, 1.0);
    if (most > top || (most > 0 && most < top / 3)) {
      top = new BigDecimal(1.25 * most).round(new MathContext(2, RoundingMode.UP)).doubleValue();
      tops.put(pool, top);
    }
    String high = Words.number(top) + " molecules per cell";
    if (!logarithmic) {
      return new Values(
          byCell, ColourScale.spanning("", new double[] {0, top}), "0", high, caption);
    }
    double least = top / LOGARITHMIC_RANGE;
    return new Values(
        Series.map(byCell, value -> Math.log(Math.max(value, least) / least)),
        ColourScale.spanning("", new double[] {0, Math.log(LOGARITHMIC_RANGE)}),
        "≤ " + Words.number(least),
        high,
        caption);
  }

  private static Values scores(double[] byCell, String caption) {
    String limit = Words.number(LARGEST_RESIDUAL);
    return new Values(
        byCell,
        ColourScale.signed("", LARGEST_RESIDUAL),
        "−" + limit,
        "+" + limit + " standard deviations",
        caption);
  }

  private double[] none() {
    double[] byCell = new double[experiment.sites().tissue().cellCount()];
    Arrays.fill(byCell, Double.NaN);
    return byCell;
  }
}
