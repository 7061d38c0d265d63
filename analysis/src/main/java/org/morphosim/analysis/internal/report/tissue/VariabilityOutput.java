package org.morphosim.analysis.internal.report.tissue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.GradientFits;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;

/** What differences between cells do to the gradient and its noise. */
final class VariabilityOutput {
  private static final int ENOUGH_TISSUES = 20;

  private final Prediction theory;
  private final Scenario scenario;
  private final @Nullable Profiles ensemble;
  private final List<GradientFits.Gradient> gradients;
  private final double[] lengths;
  private final double[] amplitudes;

  VariabilityOutput(Prediction theory, @Nullable Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    scenario = theory.scenario();
    gradients = scenario.isLinear() ? GradientFits.of(scenario) : List.of();
    lengths =
        gradients.stream()
            .mapToDouble(GradientFits.Gradient::length)
            .filter(Double::isFinite)
            .toArray();
    amplitudes =
        gradients.stream()
            .mapToDouble(GradientFits.Gradient::amplitude)
            .filter(Double::isFinite)
            .toArray();
  }

  List<String> describe() {
    List<String> lines = new ArrayList<>();
    int tissues = scenario.kinetics().variability().tissues();
    if (lengths.length > 0) {
      lines.add(
          "Fitted to the steady state of "
              + Words.count(lengths.length, "tissue")
              + (scenario.first(Action.SetRates.class).isPresent()
                  ? ", at the rates before any event"
                  : "")
              + ": λ is "
              + spread(lengths, " µm")
              + ", and the amplitude "
              + spread(amplitudes, " molecules per cell")
              + ".");
      if (!scenario.kinetics().clones().isEmpty()) {
        lines.add(
            "That fit runs through the clones too, so its λ is neither theirs nor that of the"
                + " tissue around them.");
      }
    }
    if (lengths.length < tissues) {
      lines.add(
          "λ and the amplitude are left out for "
              + Words.count(tissues - lengths.length, "tissue")
              + ", because "
              + (scenario.isLinear()
                  ? "there is no steady state, or it does not fall off over three or more cells"
                      + " beyond the source."
                  : "with finite receptors no steady state is computed."));
    }
    double share = shareFromCells();
    if (tissues == 1) {
      lines.add(
          "All replicates ran on one tissue, so their scatter comes from the molecules alone. Raise"
              + " variability.tissues to see that between tissues.");
    } else if (Double.isFinite(share)) {
      lines.add(
          "In the median cell, "
              + Words.percent(share)
              + " of the variance of C at the last sample comes from differences between cells, and"
              + " the rest from the molecules."
              + (scenario.tissues() < ENOUGH_TISSUES
                  ? " With so few tissues that is a rough figure."
                  : "")
              + (scenario.hidesMolecules()
                  ? " It counts only the molecules that light has left visible, which are fewer and"
                      + " so noisier than those that a cell senses."
                  : ""));
    }
    if (scenario.tissues() < tissues && scenario.kinetics().variability().varies()) {
      lines.add(
          "The time course covers only "
              + Words.count(scenario.tissues())
              + " of the tissues, because there are no more replicates.");
    }
    return lines;
  }

  Map<String, Double> numbers() {
    return Map.of(
        "lambda_mean", mean(lengths), "lambda_cv", cv(lengths), "amplitude_cv", cv(amplitudes));
  }

  void write(ResultFolder folder) {
    Tissue tissue = scenario.tissue();
    Kinetics kinetics = scenario.kinetics();
    Set<String> varied = new TreeSet<>();
    kinetics
        .variability()
        .cv()
        .keySet()
        .forEach(name -> varied.addAll(CellRates.scaledWith(kinetics.model().table(), name)));
    folder.write(
        "rates.csv",
        Csv.table(
            "tissue,cell,rate,value",
            csv -> {
              for (int index = 0; index < kinetics.variability().tissues(); index++) {
                CellRates rates = new CellRates(tissue, kinetics.onTissue(index));
                for (int cell = 0; cell < tissue.cellCount(); cell++) {
                  for (String name : varied) {
                    csv.row(index, tissue.cell(cell).number(), name, rates.value(name)[cell]);
                  }
                }
              }
            }));
    if (!gradients.isEmpty()) {
      folder.write(
          "tissues.csv",
          Csv.table(
              "tissue,lambda,amplitude",
              csv ->
                  IntStream.range(0, gradients.size())
                      .forEach(
                          i ->
                              csv.row(
                                  i, gradients.get(i).length(), gradients.get(i).amplitude()))));
    }
  }

  Optional<Figure> figure() {
    List<Supplier<Plot>> panels = new ArrayList<>();
    String caption = "";
    if (lengths.length > 1) {
      caption +=
          "The decay length and the amplitude of each tissue's steady gradient, from a cosh fitted"
              + " to ln C beyond the source. ";
      panels.add(
          () ->
              new Plot(
                      Axis.linear("Decay length λ (µm)"),
                      Axis.linear("Amplitude (molecules per cell)"))
                  .points("", Palette.distinct(0), lengths, amplitudes));
    }
    if (scenario.tissues() > 1 && Double.isFinite(shareFromCells())) {
      caption +=
          "The relative noise of one cell's total at the last sample, and its two parts, whose"
              + " squares add up."
              + (ensemble == null ? "" : " Dots are the ensemble.");
      panels.add(this::noise);
    }
    return panels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "variability",
                "Differences between tissues",
                caption.strip(),
                () -> panels.stream().map(Supplier::get).toList()));
  }

  private Plot noise() {
    double[] xs = theory.observables().total().positions();
    double[] all = relativeNoise(theory.profiles());
    double[] molecules = relativeNoise(theory.givenTissue());
    Plot plot =
        new Plot(ProfileFigures.position(scenario), Axis.log("Relative noise σ/C"))
            .line("All", Palette.INK, xs, all)
            .dashed("From molecules", Palette.distinct(0), xs, molecules)
            .dashed(
                "From cells",
                Palette.distinct(1),
                xs,
                Series.zip(all, molecules, (both, own) -> Math.sqrt(both * both - own * own)));
    return ensemble == null
        ? plot
        : ProfileFigures.dots(plot, Palette.INK, xs, relativeNoise(ensemble));
  }

  /** For each place of the profile, the root of its cells' mean variance over their mean total. */
  private double[] relativeNoise(Profiles profiles) {
    int last = scenario.sampling().count() - 1;
    Observables observables = theory.observables();
    double[] deviations = observables.totalByCell().pick(profiles.deviations(last));
    double[] means = observables.total().pick(profiles.means(last));
    double[] expected = observables.total().pick(theory.profiles().means(last));
    return IntStream.range(0, means.length)
        .mapToDouble(
            place ->
                expected[place] * scenario.replicates() < 1
                    ? Double.NaN
                    : Math.sqrt(
                            Arrays.stream(observables.cellsAt(place))
                                .mapToDouble(cell -> deviations[cell] * deviations[cell])
                                .average()
                                .orElseThrow())
                        / means[place])
        .toArray();
  }

  /**
   * The variance of n tissues is χ² with n − 1 degrees of freedom over n, whose median is below
   * one.
   */
  private double shareFromCells() {
    double typical =
        ChiSquaredDistribution.of(Math.max(1, scenario.tissues() - 1))
                .inverseCumulativeProbability(0.5)
            / scenario.tissues();
    int last = scenario.sampling().count() - 1;
    PoolProfile total = theory.observables().totalByCell();
    double[] shares =
        Arrays.stream(
                Series.zip(
                    total.pick(theory.givenTissue().deviations(last)),
                    total.pick(theory.profiles().deviations(last)),
                    (own, all) -> 1 - own * own / (own * own + (all * all - own * own) / typical)))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return shares.length == 0 ? Double.NaN : shares[shares.length / 2];
  }

  private static String spread(double[] values, String unit) {
    return Words.number(mean(values), 3)
        + unit
        + (values.length > 1 ? " with a CV of " + Words.number(cv(values), 2) : "");
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  private static double cv(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
            Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
                / (values.length - 1))
        / mean;
  }
}
