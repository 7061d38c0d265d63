package org.morphosim.analysis.internal.report.compare;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.compare.Assay;
import org.morphosim.analysis.internal.inference.compare.Comparison;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** A comparison in words, files and figures. */
public record ComparisonReport(Comparison comparison) {
  private static final String MARK = " †";

  /** The results for a terminal. */
  public String text() {
    return Stream.of(
            opening().text(),
            numbers().toString(),
            verdict(),
            summary().toString(),
            String.join("\n  ", warnings()))
        .filter(part -> !part.isEmpty())
        .collect(Collectors.joining("\n\n"));
  }

  private Opening opening() {
    return Opening.withSymbols(
        "The theory of "
            + Assay.values().length
            + " assays in "
            + comparison.scenarios().size()
            + " scenarios: "
            + comparison.names().stream()
                .map(name -> "\"" + name + "\"")
                .collect(Collectors.collectingAndThen(Collectors.toList(), Words::list))
            + ".",
        comparison.scenarios());
  }

  private TextTable numbers() {
    return Transport.sideBySide(comparison.names(), comparison.scenarios());
  }

  /** The best assay for the pair that is hardest to tell apart. */
  private String verdict() {
    Comparison.Contrast hardest =
        comparison.rankings().stream()
            .map(ranking -> ranking.get(0))
            .max(Comparator.comparingDouble(Comparison.Contrast::samples))
            .orElseThrow();
    String pair =
        comparison.rankings().size() == 1 ? "the two" : "the closest pair, " + pair(hardest) + ",";
    return hardest.samples() > Comparison.HOPELESS
        ? "No assay tells " + pair + " apart."
        : "The best assay to tell "
            + pair
            + " apart is \""
            + hardest.assay().title()
            + "\", with "
            + withNoun(hardest.samples())
            + "."
            + mark(hardest);
  }

  /** The best three assays for each pair. */
  private TextTable summary() {
    TextTable table = new TextTable("Pair", "Best assay (samples)", "Second", "Third");
    for (List<Comparison.Contrast> ranking : comparison.rankings()) {
      table.row(
          Stream.concat(
                  Stream.of(pair(ranking.get(0))),
                  ranking.stream()
                      .limit(3)
                      .map(
                          each ->
                              each.assay().title()
                                  + " ("
                                  + samples(each.samples())
                                  + ")"
                                  + mark(each)))
              .toList());
    }
    return table;
  }

  /** The results that depend on the tissue's ends, in sentences. It is empty if none does. */
  private List<String> warnings() {
    List<String> marked =
        comparison.rankings().stream()
            .flatMap(
                ranking ->
                    ranking.stream()
                        .filter(each -> comparison.withoutEnds(each).differs())
                        .map(each -> warning(each, ranking.indexOf(each) + 1)))
            .toList();
    return marked.isEmpty()
        ? marked
        : Stream.concat(
                Stream.of(
                    "† These results depend on the tissue's ends. Trust them only if the real"
                        + " tissue ends where the scenario's does."),
                marked.stream())
            .toList();
  }

  private String warning(Comparison.Contrast contrast, int rank) {
    Comparison.WithoutEnds wide = comparison.withoutEnds(contrast);
    return pair(contrast)
        + ", "
        + contrast.assay().title()
        + ": rank "
        + rank
        + " with "
        + withNoun(contrast.samples())
        + ", but rank "
        + wide.rank()
        + " with "
        + withNoun(wide.samples())
        + " in a wide tissue.";
  }

  private String mark(Comparison.Contrast contrast) {
    return comparison.withoutEnds(contrast).differs() ? MARK : "";
  }

  public void write(ResultFolder folder, Reproduction reproduction) {
    folder.write("curves.csv", Csv.table("assay,scenario,time_s,x_um,value,sd", this::writeCurves));
    folder.write(
        "assays.csv",
        Csv.table(
            "first,second,rank,assay,samples,time_s,x_um,first_value,second_value,depends_on_ends,rank_wide,samples_wide",
            this::writeRankings));
    methods().addTo(page(), reproduction).write(folder);
  }

  private Methods methods() {
    Methods methods = new Methods();
    opening().schemes().forEach(scheme -> methods.model(scheme.kinetics().model()));
    for (int i = 0; i < comparison.names().size(); i++) {
      Scenario scenario = comparison.scenarios().get(i);
      methods
          .rates("In \"" + comparison.names().get(i) + "\", the rates were", scenario)
          .tissue(scenario);
    }
    return methods.add(
        "We computed each assay from the exact theory, without simulating, and read it at the one"
            + " time or position where a pair differs most clearly, so nothing is assumed about"
            + " correlations along a curve. The number of samples is ((1.96·σ₁ + 1.28·σ₂)/Δ)²:"
            + " enough to reject one scenario at the 5% level, nine times in ten, if the other is"
            + " true. Δ is the difference between the predictions. Each σ combines that scenario's"
            + " molecule noise with a measurement error of "
            + Words.percent(comparison.error())
            + " of the reference signal, and σ₁ is the larger. The rates are taken as exact;"
            + " refitting them can narrow a difference.");
  }

  private void writeCurves(Csv csv) {
    for (Assay assay : Assay.values()) {
      for (int i = 0; i < comparison.names().size(); i++) {
        for (Assay.Reading each : comparison.curve(assay, i)) {
          csv.row(
              assay.title(),
              comparison.names().get(i),
              time(assay, each.at()),
              position(assay, each.at()),
              each.value(),
              each.deviation());
        }
      }
    }
  }

  private void writeRankings(Csv csv) {
    for (List<Comparison.Contrast> ranking : comparison.rankings()) {
      for (Comparison.Contrast each : ranking) {
        Comparison.WithoutEnds wide = comparison.withoutEnds(each);
        csv.row(
            comparison.names().get(each.first()),
            comparison.names().get(each.second()),
            ranking.indexOf(each) + 1,
            each.assay().title(),
            whole(each.samples()),
            time(each.assay(), each.at()),
            position(each.assay(), each.at()),
            each.firstValue(),
            each.secondValue(),
            Boolean.toString(wide.differs()),
            wide.rank(),
            whole(wide.samples()));
      }
    }
  }

  private Page page() {
    Page page =
        opening()
            .addTo(new Page("Which experiment tells them apart?"))
            .table(numbers())
            .banner(Page.Tone.PLAIN, verdict(), List.of())
            .table(summary());
    if (!warnings().isEmpty()) {
      page.banner(Page.Tone.PLAIN, "The tissue's ends matter", warnings());
    }
    page.figure(
        new Figure(
            "assays",
            "The assays",
            "Time courses follow the four cells beside the source. Every bleach leaves "
                + Words.percent(comparison.survival())
                + " visible. Blocking endocytosis stops every transition into a cell. The"
                + " shadow is read in the two cells behind a clone of two that take nothing up."
                + " Bands are one standard deviation of molecule noise.",
            () -> Stream.of(Assay.values()).map(this::plot).toList()));
    for (List<Comparison.Contrast> ranking : comparison.rankings()) {
      TextTable table =
          new TextTable(
              "Assay",
              "Samples",
              "Best read at",
              comparison.names().get(ranking.get(0).first()),
              comparison.names().get(ranking.get(0).second()));
      ranking.forEach(
          each ->
              table.row(
                  each.assay().title(),
                  samples(each.samples()) + mark(each),
                  each.assay().duration() > 0
                      ? Words.time(each.at())
                      : each.assay() == Assay.STEADY_PROFILE
                          ? Words.number(each.at(), 3) + " µm"
                          : "",
                  Words.number(each.firstValue(), 3),
                  Words.number(each.secondValue(), 3)));
      page.heading(pair(ranking.get(0))).table(table);
    }
    comparison.scenarios().forEach(page::scenario);
    return page;
  }

  private Plot plot(Assay assay) {
    TimeScale scale = TimeScale.forSpan(assay.duration());
    boolean single = assay.isOneReading();
    Axis along =
        assay.duration() > 0
            ? scale.axis().from(0)
            : single
                ? Axis.named(comparison.names())
                : Axis.linear("Distance from the source's middle (µm)");
    Plot plot =
        new Plot(
                along,
                assay == Assay.EXTRACELLULAR
                    ? Axis.log(assay.quantity())
                    : Axis.linear(assay.quantity()).from(0))
            .titled(assay.title());
    for (int i = 0; i < comparison.scenarios().size(); i++) {
      List<Assay.Reading> curve = comparison.curve(assay, i);
      double[] xs = scale.convert(curve.stream().mapToDouble(Assay.Reading::at).toArray());
      double[] values = curve.stream().mapToDouble(Assay.Reading::value).toArray();
      if (single) {
        plot.points("", Palette.distinct(i), new double[] {i}, values);
      } else {
        plot.band(
                Palette.distinct(i),
                xs,
                values,
                curve.stream().mapToDouble(Assay.Reading::deviation).toArray())
            .line(
                assay == Assay.STEADY_PROFILE ? comparison.names().get(i) : "",
                Palette.distinct(i),
                xs,
                values);
      }
    }
    return plot;
  }

  private String pair(Comparison.Contrast contrast) {
    return comparison.names().get(contrast.first())
        + " / "
        + comparison.names().get(contrast.second());
  }

  private static double whole(double samples) {
    return Double.isFinite(samples) ? Math.max(1, Math.ceil(samples)) : Double.NaN;
  }

  private static String samples(double samples) {
    return samples > Comparison.HOPELESS ? "over a million" : Words.count((long) whole(samples));
  }

  private static String withNoun(double samples) {
    return samples(samples) + (samples <= 1 ? " sample" : " samples");
  }

  private static double time(Assay assay, double at) {
    return assay.duration() > 0 ? at : Double.NaN;
  }

  private static double position(Assay assay, double at) {
    return assay == Assay.STEADY_PROFILE ? at : Double.NaN;
  }
}
