package org.morphosim.analysis.internal.report.measure;

import java.awt.Color;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.inference.measure.Estimate;
import org.morphosim.analysis.internal.inference.measure.Measurement;
import org.morphosim.analysis.internal.inference.measure.Measurer;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.analysis.internal.report.theory.ModeFigures;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import tools.jackson.databind.node.ObjectNode;

/**
 * A measurement in words, files and figures.
 *
 * @param molecules how many were asked for in each main experiment
 */
public record MeasurementReport(Measurement measurement, int molecules) {
  /** The theory's branches with measured points over them. */
  public static Plot dispersionPlot(
      Spectrum spectrum, List<List<Measurer.Point>> branches, boolean logarithmic) {
    Plot plot = ModeFigures.dispersion(spectrum, logarithmic);
    IntStream.range(0, branches.size())
        .forEach(mode -> draw(plot, "", Palette.distinct(mode), branches.get(mode)));
    return plot;
  }

  /** The results for a terminal. */
  public String text() {
    return opening().text() + "\n\n" + table() + "\n\n" + verdict();
  }

  private Opening opening() {
    return Opening.withRates(
        "Transport measured from simulated molecules of "
            + Description.system(measurement.scenario())
            + ".",
        measurement.scenario());
  }

  private TextTable table() {
    TextTable table = new TextTable("Quantity", "Measured (95% interval)", "Theory", "");
    addRow(table, "Decay length, λ (µm)", measurement.decayLength());
    addRow(table, "Effective diffusion, D₂ (µm²/s)", measurement.slowDiffusion());
    addRow(table, "Effective degradation, K₂ (1/s)", measurement.slowRate());
    addRow(table, "Diffusion within gaps, D (µm²/s)", measurement.freeDiffusion());
    return table;
  }

  private static void addRow(TextTable table, String name, Measurer.Result result) {
    table.row(
        name,
        result.measured().describe(),
        result.measured().alike(result.theory()),
        misses(result) ? "outside the interval" : "");
  }

  private static boolean misses(Measurer.Result result) {
    return Double.isFinite(result.measured().value()) && !result.measured().covers(result.theory());
  }

  private String verdict() {
    long missed = headline().stream().filter(MeasurementReport::misses).count();
    return missed == 0
        ? "The theory lies within every measured interval in the table."
        : "The theory lies outside "
            + missed
            + " of the intervals, as it will for one in twenty by chance.";
  }

  public void write(ResultFolder folder) {
    StoredRun.writeScenario(folder, measurement.scenario());
    folder.write(
        "dispersion.csv",
        Csv.table(
            "q,mode,s,low,high,theory",
            csv ->
                IntStream.range(0, measurement.dispersion().size())
                    .forEach(
                        mode ->
                            measurement
                                .dispersion()
                                .get(mode)
                                .forEach(
                                    point -> {
                                      Estimate s = point.result().measured();
                                      csv.row(
                                          point.at(),
                                          mode + 1,
                                          s.value(),
                                          s.low(),
                                          s.high(),
                                          point.result().theory());
                                    }))));
    folder.write(
        "msd.csv",
        Csv.table(
            "time_s,msd_um2,low,high,theory",
            csv ->
                measurement
                    .displacement()
                    .forEach(
                        point -> {
                          Estimate squared = point.result().measured();
                          csv.row(
                              point.at(),
                              squared.value(),
                              squared.low(),
                              squared.high(),
                              point.result().theory());
                        })));
    ObjectNode root = StoredRun.newVersioned(measurement.scenario());
    List<String> keys = List.of("K2", "D2", "lambda", "freeD");
    for (int i = 0; i < keys.size(); i++) {
      ObjectNode node = root.putObject(keys.get(i));
      Estimate measured = headline().get(i).measured();
      Json.put(node, "value", measured.value());
      Json.put(node, "low", measured.low());
      Json.put(node, "high", measured.high());
      Json.put(node, "theory", headline().get(i).theory());
    }
    folder.write("measured.json", root);
    methods()
        .addTo(
            report(),
            Reproduction.ofSavedScenario(
                "measure", List.of("--molecules", Integer.toString(molecules))))
        .write(folder);
  }

  private Methods methods() {
    Scenario scenario = measurement.scenario();
    return new Methods()
        .system(scenario)
        .add(
            "We released "
                + Words.count(molecules)
                + " simulated molecules in each main experiment (seed "
                + scenario.seed()
                + "), starting in each pool, and counted them after a lag. The rates come from the"
                + " eigenvalues of the resulting pool-to-pool transfer matrix, and their 95%"
                + " intervals from a jackknife over "
                + Measurement.BATCHES
                + " independent batches. Diffusion within gaps, which is what fluorescence"
                + " correlation spectroscopy would report, comes from the hops themselves. Theory"
                + " chose the lags but is in none of the estimates."
                + (scenario.tissue().isRow()
                    ? ""
                    : " Waves and displacements are along x, in an endless hexagonal sheet."));
  }

  private List<Measurer.Result> headline() {
    return List.of(
        measurement.slowRate(),
        measurement.slowDiffusion(),
        measurement.decayLength(),
        measurement.freeDiffusion());
  }

  private Page report() {
    return opening()
        .addTo(new Page(measurement.scenario().name()))
        .table(table())
        .figure(
            new Figure(
                "dispersion",
                "Dispersion relations",
                "Lines are the theory. Dots are measured, with 95% intervals that are mostly"
                    + " smaller than the dots.",
                () ->
                    List.of(
                        dispersionPlot(measurement.spectrum(), measurement.dispersion(), false),
                        dispersionPlot(measurement.spectrum(), measurement.dispersion(), true))))
        .banner(
            headline().stream().anyMatch(MeasurementReport::misses)
                ? Page.Tone.UNSURE
                : Page.Tone.GOOD,
            verdict(),
            List.of())
        .figure(
            new Figure(
                "msd",
                "Mean squared displacement",
                "(a) Molecules that started in a gap and are still mobile. At first they spread"
                    + " with the free coefficient D, and in the end with the slow mode's D₂. (b)"
                    + " The same, divided by 2t.",
                () ->
                    List.of(
                        displacementPlot("MSD (µm²)", time -> 1),
                        displacementPlot("MSD / 2t (µm²/s)", time -> 0.5 / time))))
        .scenario(measurement.scenario());
  }

  private Plot displacementPlot(String label, DoubleUnaryOperator factor) {
    List<Measurer.Point> scaled =
        measurement.displacement().stream()
            .map(
                point -> {
                  double by = factor.applyAsDouble(point.at());
                  Estimate raw = point.result().measured();
                  return new Measurer.Point(
                      point.at(),
                      new Measurer.Result(
                          new Estimate(by * raw.value(), by * raw.low(), by * raw.high()),
                          by * point.result().theory()));
                })
            .toList();
    double[] times = scaled.stream().mapToDouble(Measurer.Point::at).toArray();
    Plot plot = new Plot(Axis.log("Time (s)"), Axis.log(label));
    List<Measurer.Result> limits =
        List.of(measurement.freeDiffusion(), measurement.slowDiffusion());
    for (int i = 0; i < limits.size(); i++) {
      double diffusion = limits.get(i).theory();
      if (diffusion > 0) {
        plot.dashed(
            i == 0 ? "With D" : "With D₂",
            Palette.distinct(i + 1),
            times,
            Series.map(times, time -> 2 * diffusion * time * factor.applyAsDouble(time)));
      }
    }
    plot.line(
        "Theory",
        Palette.INK,
        times,
        scaled.stream().mapToDouble(point -> point.result().theory()).toArray());
    draw(plot, "Measured", Palette.distinct(0), scaled);
    return plot;
  }

  private static void draw(Plot plot, String label, Color colour, List<Measurer.Point> points) {
    double[] xs = points.stream().mapToDouble(Measurer.Point::at).toArray();
    Function<ToDoubleFunction<Estimate>, double[]> column =
        part -> points.stream().map(point -> point.result().measured()).mapToDouble(part).toArray();
    plot.errorBars(colour, xs, column.apply(Estimate::low), column.apply(Estimate::high))
        .points(label, colour, xs, column.apply(Estimate::value));
  }
}
