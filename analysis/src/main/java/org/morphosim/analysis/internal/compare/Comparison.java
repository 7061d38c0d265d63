package org.morphosim.analysis.internal.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.figure.Axis;
import org.morphosim.analysis.internal.figure.Figure;
import org.morphosim.analysis.internal.figure.Palette;
import org.morphosim.analysis.internal.figure.Plot;
import org.morphosim.analysis.internal.figure.TimeScale;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.store.Csv;
import org.morphosim.analysis.internal.store.ResultFolder;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/** The assays of several scenarios, and for each pair the samples needed to tell them apart. */
public final class Comparison {
  /** Normal scores for a two-sided 5% test, and for 90% power. */
  private static final double SIGNIFICANCE = 1.96;

  private static final double POWER = 1.2816;
  private static final double DEFAULT_SURVIVAL = 0.16;
  private static final double HOPELESS = 1e6;

  private final List<Scenario> scenarios;
  private final List<String> names = new ArrayList<>();
  private final double error;
  private final double survival;
  private final Map<Assay, List<List<Assay.Reading>>> readings = new EnumMap<>(Assay.class);
  private final List<List<Contrast>> rankings = new ArrayList<>();

  /** Two scenarios at the time or position where an assay separates them best. */
  record Contrast(
      int first,
      int second,
      Assay assay,
      double at,
      double firstValue,
      double secondValue,
      double samples) {}

  /**
   * Runs the assays.
   *
   * @param error the standard deviation of one measurement, as a share of the assay's reference
   * @throws InputException if a scenario has no steady gradient to experiment on
   */
  public Comparison(List<Scenario> scenarios, double error) {
    this.scenarios = List.copyOf(scenarios);
    this.error = error;
    for (Scenario scenario : scenarios) {
      scenario.requireLinear("compare");
      Budget.checkTheory(scenario);
      if (scenario.kinetics().scheme().trap().isPresent()
          || scenario.kinetics().source().secretionRate() == 0) {
        throw new InputException(
            scenario.name()
                + ": the assays start from a steady gradient, and this has none. It needs source.nu"
                + " above zero, and a way out for every molecule.");
      }
      boolean shared =
          scenarios.stream().filter(other -> other.name().equals(scenario.name())).count() > 1;
      names.add(scenario.name() + (shared ? " (" + (names.size() + 1) + ")" : ""));
    }
    survival = scenarios.get(0).firstBleach().map(Action.Bleach::survival).orElse(DEFAULT_SURVIVAL);
    for (Assay assay : Assay.values()) {
      readings.put(assay, Workers.map(scenarios, scenario -> assay.run(scenario, survival)));
    }
    for (int first = 0; first < scenarios.size(); first++) {
      for (int second = first + 1; second < scenarios.size(); second++) {
        rankings.add(rank(first, second));
      }
    }
  }

  /** The best three assays for each pair. */
  public TextTable summary() {
    TextTable table = new TextTable("Pair", "Best assay (samples)", "Second", "Third");
    for (List<Contrast> ranking : rankings) {
      table.row(
          Stream.concat(
                  Stream.of(pair(ranking.get(0))),
                  ranking.stream()
                      .limit(3)
                      .map(each -> each.assay().title() + " (" + samples(each) + ")"))
              .toList());
    }
    return table;
  }

  public void write(ResultFolder folder) {
    writeTables(folder);
    writeReport(folder);
  }

  private void writeTables(ResultFolder folder) {
    folder.write(
        "curves.csv",
        Csv.table(
            "assay,scenario,time_s,x_um,value,sd",
            csv ->
                readings.forEach(
                    (assay, curves) ->
                        IntStream.range(0, curves.size())
                            .forEach(
                                i ->
                                    curves
                                        .get(i)
                                        .forEach(
                                            each ->
                                                csv.row(
                                                    assay.title(),
                                                    names.get(i),
                                                    time(assay, each.at()),
                                                    position(assay, each.at()),
                                                    each.value(),
                                                    each.deviation()))))));
    folder.write(
        "assays.csv",
        Csv.table(
            "first,second,rank,assay,samples,time_s,x_um,first_value,second_value",
            csv ->
                rankings.forEach(
                    ranking ->
                        ranking.forEach(
                            each ->
                                csv.row(
                                    names.get(each.first()),
                                    names.get(each.second()),
                                    ranking.indexOf(each) + 1,
                                    each.assay().title(),
                                    Double.isFinite(each.samples()) ? whole(each) : Double.NaN,
                                    time(each.assay(), each.at()),
                                    position(each.assay(), each.at()),
                                    each.firstValue(),
                                    each.secondValue())))));
  }

  private void writeReport(ResultFolder folder) {
    Page page =
        new Page("Which experiment tells them apart?", String.join("; ", names))
            .table(summary())
            .paragraph(
                "Each assay is read at the one time or position where a pair differs most clearly,"
                    + " so nothing is assumed about correlations along a curve. The number of"
                    + " samples is ((1.96·σ₁ + 1.28·σ₂)/Δ)²: enough to reject one scenario at the"
                    + " 5% level, nine times in ten, if the other is true. Δ is the difference"
                    + " between the predictions. Each σ combines that scenario's molecule noise"
                    + " with a measurement error of "
                    + Words.percent(error)
                    + " of the reference signal, and σ₁ is the larger. The rates are taken as"
                    + " exact; refitting them can narrow a difference.")
            .figure(
                new Figure(
                    "assays",
                    "The assays",
                    "Time courses follow the four cells beside the source. Every bleach leaves "
                        + Words.percent(survival)
                        + " visible. Blocking endocytosis stops every transition into a cell. Bands"
                        + " are one standard deviation of molecule noise.",
                    () -> Stream.of(Assay.values()).map(this::plot).toList()));
    for (List<Contrast> ranking : rankings) {
      TextTable table =
          new TextTable(
              "Assay",
              "Samples",
              "Best read at",
              names.get(ranking.get(0).first()),
              names.get(ranking.get(0).second()));
      ranking.forEach(
          each ->
              table.row(
                  each.assay().title(),
                  samples(each),
                  each.assay().duration() > 0
                      ? Words.time(each.at())
                      : each.assay() == Assay.STEADY_PROFILE
                          ? Words.number(each.at(), 3) + " µm"
                          : "",
                  Words.number(each.firstValue(), 3),
                  Words.number(each.secondValue(), 3)));
      page.heading(pair(ranking.get(0))).table(table);
    }
    scenarios.forEach(page::scenario);
    page.write(folder);
  }

  List<List<Contrast>> rankings() {
    return rankings;
  }

  private List<Contrast> rank(int first, int second) {
    return readings.entrySet().stream()
        .map(
            assay ->
                assay.getValue().get(first).stream()
                    .flatMap(
                        one ->
                            at(assay.getValue().get(second), one.at()).stream()
                                .map(
                                    other ->
                                        new Contrast(
                                            first,
                                            second,
                                            assay.getKey(),
                                            one.at(),
                                            one.value(),
                                            other.value(),
                                            samplesNeeded(one, other))))
                    .min(Comparator.comparingDouble(Contrast::samples))
                    .orElseThrow())
        .sorted(Comparator.comparingDouble(Contrast::samples))
        .toList();
  }

  private double samplesNeeded(Assay.Reading one, Assay.Reading other) {
    double larger = Math.hypot(error, Math.max(one.deviation(), other.deviation()));
    double smaller = Math.hypot(error, Math.min(one.deviation(), other.deviation()));
    double difference = Math.abs(one.value() - other.value());
    return difference > 1e-9
        ? Math.pow((SIGNIFICANCE * larger + POWER * smaller) / difference, 2)
        : Double.POSITIVE_INFINITY;
  }

  /** A curve's reading at a place, interpolated if tissues differ; none beyond its ends. */
  private static Optional<Assay.Reading> at(List<Assay.Reading> curve, double place) {
    int found =
        Collections.binarySearch(
            curve, new Assay.Reading(place, 0, 0), Comparator.comparingDouble(Assay.Reading::at));
    int after = -found - 1;
    if (found >= 0 || after == 0 || after == curve.size()) {
      return found >= 0 ? Optional.of(curve.get(found)) : Optional.empty();
    }
    Assay.Reading left = curve.get(after - 1);
    Assay.Reading right = curve.get(after);
    double share = (place - left.at()) / (right.at() - left.at());
    return Optional.of(
        new Assay.Reading(
            place,
            left.value() + share * (right.value() - left.value()),
            Math.max(left.deviation(), right.deviation())));
  }

  private Plot plot(Assay assay) {
    TimeScale scale = TimeScale.forSpan(assay.duration());
    boolean single = assay == Assay.EXTRACELLULAR;
    Axis along =
        assay.duration() > 0
            ? scale.axis().from(0)
            : single
                ? Axis.categories("Scenario, in the colours of the first panel", scenarios.size())
                : Axis.linear("Distance from the source's middle (µm)");
    Plot plot =
        new Plot(along, single ? Axis.log(assay.quantity()) : Axis.linear(assay.quantity()).from(0))
            .titled(assay.title());
    for (int i = 0; i < scenarios.size(); i++) {
      List<Assay.Reading> curve = Objects.requireNonNull(readings.get(assay)).get(i);
      double[] xs = scale.convert(curve.stream().mapToDouble(Assay.Reading::at).toArray());
      double[] values = curve.stream().mapToDouble(Assay.Reading::value).toArray();
      if (single) {
        plot.points("", Palette.distinct(i), new double[] {i + 1}, values);
      } else {
        plot.band(
                Palette.distinct(i),
                xs,
                values,
                curve.stream().mapToDouble(Assay.Reading::deviation).toArray())
            .line(
                assay == Assay.STEADY_PROFILE ? names.get(i) : "", Palette.distinct(i), xs, values);
      }
    }
    return plot;
  }

  private String pair(Contrast contrast) {
    return names.get(contrast.first()) + " / " + names.get(contrast.second());
  }

  private static double whole(Contrast contrast) {
    return Math.max(1, Math.ceil(contrast.samples()));
  }

  private static String samples(Contrast contrast) {
    return contrast.samples() > HOPELESS ? "over a million" : Words.count((long) whole(contrast));
  }

  private static double time(Assay assay, double at) {
    return assay.duration() > 0 ? at : Double.NaN;
  }

  private static double position(Assay assay, double at) {
    return assay == Assay.STEADY_PROFILE ? at : Double.NaN;
  }
}
