package org.morphosim.analysis.internal.job.sweep;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.HeatMap;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Words;

/**
 * A sweep's results against its longest variation: as curves if they are few, and else as heat
 * maps.
 */
final class SweepFigure {
  private static final int MOST_CURVES = 6;

  private static final List<Quantity> QUANTITIES =
      List.of(
          new Quantity("Effective degradation, K₂ (1/s)", "K2", ""),
          new Quantity("Effective diffusion, D₂ (µm²/s)", "D2", ""),
          new Quantity("Decay length, λ (µm)", "lambda", ""),
          new Quantity("Extracellular fraction", "extracellular", ""),
          new Quantity("Molecules", "molecules_theory", "molecules"),
          new Quantity("Mean distance from the source (µm)", "distance_um_theory", "distance_um"),
          new Quantity("Recovery (fraction)", "recovery_theory", "recovery"),
          new Quantity("Depth of the first shadow (fraction)", "shadow_theory", "shadow"),
          new Quantity("Mean fitted λ (µm)", "lambda_mean", ""),
          new Quantity("CV of the fitted λ", "lambda_cv", ""));

  private final SweepCheckpoint checkpoint;
  private final SweepPlan plan;

  /** The variations, longest first. */
  private final List<Integer> order;

  /** For each variation, the indices of its values from the smallest to the largest. */
  private final List<int[]> rising;

  /** A panel's label, and its columns; the second is empty for what only theory gives. */
  private record Quantity(String label, String theory, String ensemble) {}

  SweepFigure(SweepCheckpoint checkpoint) {
    this.checkpoint = checkpoint;
    plan = checkpoint.plan();
    rising = plan.variations().stream().map(SweepFigure::byPosition).toList();
    order =
        IntStream.range(0, plan.variations().size())
            .boxed()
            .sorted(Comparator.comparingInt(i -> -length(i)))
            .toList();
  }

  Optional<Figure> figure() {
    List<Quantity> known =
        QUANTITIES.stream().filter(each -> checkpoint.range(each.theory()).getCount() > 0).toList();
    boolean curves = plan.size() / length(order.get(0)) <= MOST_CURVES;
    String caption =
        "Molecules, distance and recovery are those of the last sample. "
            + (curves && order.size() > 1 ? "Curves that coincide show as one. " : "")
            + (plan.engine().isEmpty()
                ? ""
                : curves
                    ? "Lines are the theory and dots the ensembles. "
                    : "Where there is an ensemble's value, that is shown. ")
            + (curves || order.size() < 3
                ? ""
                : "Fields that are not on an axis have their first values. ")
            + (checkpoint.example().isLinear()
                ? ""
                : "With finite receptors the theory is the mean field, which has no K₂, D₂ or λ.");
    return known.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "sweep",
                "The sweep",
                caption,
                () ->
                    known.stream()
                        .map(
                            each ->
                                curves ? curves(each, each.equals(known.get(0))) : heatMap(each))
                        .toList()));
  }

  private Plot curves(Quantity quantity, boolean withLegend) {
    int along = order.get(0);
    Plot plot =
        new Plot(
            axis(along),
            spansDecades(quantity.theory())
                ? Axis.log(quantity.label())
                : Axis.linear(quantity.label())
                    .from(Math.min(0, checkpoint.range(quantity.theory()).getMin())));
    int[] starts =
        IntStream.range(0, plan.size()).filter(point -> plan.index(point, along) == 0).toArray();
    for (int curve = 0; curve < starts.length; curve++) {
      List<String> others = new ArrayList<>(plan.assignments(starts[curve]));
      others.remove(along);
      Color colour = Palette.distinct(curve);
      double[] theory = values(quantity.theory(), starts[curve], along);
      plot.line(withLegend ? String.join(", ", others) : "", colour, positions(along), theory)
          .points(
              "",
              colour,
              positions(along),
              variation(along).isNumeric() || plan.engine().isPresent()
                  ? values(quantity.ensemble(), starts[curve], along)
                  : theory);
    }
    return plot;
  }

  private Plot heatMap(Quantity quantity) {
    int across = order.get(0);
    int up = order.get(1);
    String column =
        checkpoint.range(quantity.ensemble()).getCount() > 0
            ? quantity.ensemble()
            : quantity.theory();
    boolean logarithmic = spansDecades(column);
    double[][] values =
        Arrays.stream(rising.get(up))
            .mapToObj(
                i ->
                    Series.map(
                        values(column, i * plan.stride(up), across),
                        value -> logarithmic ? Math.log10(value) : value))
            .toArray(double[][]::new);
    return new Plot(axis(across), axis(up))
        .titled(quantity.label())
        .heatMap(
            HeatMap.of(
                logarithmic ? "log₁₀ of the value" : "Value",
                positions(across),
                positions(up),
                values));
  }

  /** A column at the points that follow a first one along a variation. */
  private double[] values(String column, int first, int along) {
    int stride = plan.stride(along);
    return Arrays.stream(rising.get(along))
        .mapToDouble(
            i -> Objects.requireNonNull(checkpoint.rows().get(first + i * stride)).get(column))
        .toArray();
  }

  private static int[] byPosition(Variation variation) {
    double[] positions = variation.positions();
    return IntStream.range(0, positions.length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> positions[i]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double[] positions(int along) {
    return Arrays.stream(variation(along).positions()).sorted().toArray();
  }

  private Axis axis(int along) {
    Variation variation = variation(along);
    if (!variation.isNumeric()) {
      return Axis.named(
          variation.field(), variation.values().stream().map(Words::abbreviate).toList(), 1);
    }
    return variation.logarithmic()
        ? Axis.log(variation.label(checkpoint.example()))
        : Axis.linear(variation.label(checkpoint.example()));
  }

  private boolean spansDecades(String column) {
    DoubleSummaryStatistics range = checkpoint.range(column);
    return range.getMin() > 0 && range.getMax() > 30 * range.getMin();
  }

  private Variation variation(int index) {
    return plan.variations().get(index);
  }

  private int length(int index) {
    return variation(index).values().size();
  }
}
