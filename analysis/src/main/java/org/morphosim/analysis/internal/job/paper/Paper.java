package org.morphosim.analysis.internal.job.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.measure.Measurement;
import org.morphosim.analysis.internal.inference.measure.Measurer;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.report.measure.MeasurementReport;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.analysis.internal.report.theory.ModeFigures;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Recomputes the paper, and draws stochastic ensembles over its curves. */
public final class Paper {
  /** Few enough molecules for their noise to show. */
  private static final String SECRETION = "source.nu=0.1";

  private final TableOne table = new TableOne();
  private final List<Study> studies = new ArrayList<>();

  private final long molecules;

  private record Frap(Prediction theory, Profiles ensemble) {}

  private record Study(
      Regime regime,
      Frap eightHours,
      Frap oneHour,
      Spectrum spectrum,
      List<List<Measurer.Point>> dispersion) {}

  /** Runs every simulation; {@code molecules} and {@code replicates} set their sizes. */
  public Paper(long molecules, int replicates, int threads, Progress progress) {
    this.molecules = molecules;
    progress.begin("Simulating", 2 * Regime.ALL.size());
    for (Regime regime : Regime.ALL) {
      Measurer measurer =
          new Measurer(regime.scenario().withSeed(studies.size()), molecules, threads);
      table.add(regime, measurer);
      progress.advance(1);
      // The bleach comes an instant after the first sample, which then shows the steady state.
      Scenario eightHours =
          regime.scenario(SECRETION, "duration=8 h", "sampleEvery=10 min", "events[0].at=1e-6");
      Scenario oneHour = regime.scenario(SECRETION, "duration=1 h", "sampleEvery=2 min");
      studies.add(
          new Study(
              regime,
              frap(eightHours.withReplicates(replicates), threads),
              frap(oneHour.withReplicates(replicates), threads),
              measurer.spectrum(),
              Measurement.dispersion(measurer)));
      progress.advance(1);
    }
    progress.end();
  }

  /** The main numbers, and the entries of Table I that its own rates do not give. */
  public String text() {
    return String.join(
        "\n\n",
        opening().text(),
        numbers().toString(),
        table.verdict()
            + "\nWhere Table I differs from what its rates give:\n"
            + table.table(TableOne.Entry::differs));
  }

  private static Opening opening() {
    Scenario any = Regime.ALL.get(0).scenario();
    return Opening.withSymbols(
        "The computed figures and Table I of Aguilar-Hidalgo et al., arXiv:1909.13280: four regimes"
            + " of Dpp transport in "
            + Description.system(any)
            + ".",
        List.of(any));
  }

  private static TextTable numbers() {
    return Transport.sideBySide(
        Regime.ALL.stream().map(Regime::name).toList(),
        Regime.ALL.stream().map(Regime::scenario).toList());
  }

  public void write(ResultFolder folder) {
    folder.write("table1.csv", table.csv());
    Scenario twoPool = Scenarios.parse(Presets.text("two-pool"), "two-pool", List.of());
    Scenario fivePool = Scenarios.parse(Presets.text("five-pool"), "five-pool", List.of());

    Page page =
        opening()
            .addTo(new Page("Dynamic modes of morphogen transport, recomputed"))
            .table(numbers());
    addRegimes(page);
    page.heading("Two pools")
        .figure(
            ModeFigures.dispersion(
                "two-pool-dispersion",
                "Dispersion relations of the two-pool example",
                Spectrum.of(twoPool)))
        .figure(
            ModeFigures.complexPlane(
                "two-pool-complex-plane", "The two-pool example in the complex plane", twoPool));
    page.heading("Five pools")
        .figure(
            ModeFigures.dispersion(
                "five-pool-dispersion",
                "Dispersion relations of the five-pool example",
                Spectrum.of(fivePool)))
        .figure(
            ModeFigures.complexPlane(
                "five-pool-complex-plane", "The five-pool example in the complex plane", fivePool));
    Scenario any = studies.get(0).oneHour().theory().scenario();
    Methods methods = new Methods().model(any.kinetics().model());
    studies.forEach(
        study ->
            methods.rates(
                "In the regime \"" + study.regime().name() + "\", the rates were",
                study.regime().scenario()));
    methods
        .tissue(any)
        .add(
            "The paper gives no bleach geometry, so we bleached the four cells beside the source."
                + " Its experimental points are not available, so none is drawn and its R² row is"
                + " left out.")
        .simulation(any, EngineKind.GILLESPIE)
        .add(
            "Table I and the dispersion relations were measured from "
                + Words.count(molecules)
                + " simulated molecules in each main experiment.")
        .addTo(
            page,
            new Reproduction(
                "in any folder",
                List.of(
                    "paper",
                    "--molecules",
                    Long.toString(molecules),
                    "--replicates",
                    Integer.toString(any.replicates()))))
        .write(folder);
  }

  private void addRegimes(Page page) {
    Scenario any = studies.get(0).oneHour().theory().scenario();
    String key =
        " Lines are the theory, dots the means of "
            + any.replicates()
            + " replicates with secretion ν = "
            + Words.number(any.kinetics().source().secretionRate())
            + "/s, and bands one standard deviation.";
    page.figure(
            new Figure(
                "steady-profiles",
                "Steady profiles",
                "The total per cell, relative to the theory's value at the centre." + key,
                () ->
                    List.of(
                        steady(Axis.linear("C / C(0)").from(0)),
                        steady(Axis.log("C / C(0)").from(1e-3)))))
        .figure(
            new Figure(
                "frap",
                "Recovery after a bleach",
                "Over eight hours, with 90% marked, and over the first hour." + key,
                () -> List.of(recovery(Study::eightHours).level(0.9), recovery(Study::oneHour))))
        .banner(Page.Tone.PLAIN, table.verdict(), List.of())
        .figure(
            new Figure(
                "regime-dispersion",
                "Dispersion relations of the four regimes",
                "Lines are the theory, and dots are measured from simulated molecules.",
                () ->
                    studies.stream()
                        .map(
                            study ->
                                MeasurementReport.dispersionPlot(
                                        study.spectrum(), study.dispersion(), true)
                                    .titled(study.regime().name()))
                        .toList()))
        .heading("Table I")
        .table(rates())
        .paragraph(
            "An entry is marked where the value computed from the rates above does not round to the"
                + " printed one.")
        .table(table.table(entry -> true));
  }

  private static Frap frap(Scenario scenario, int threads) {
    return new Frap(
        Prediction.of(scenario),
        Ensemble.run(scenario, EngineKind.GILLESPIE, threads, Progress.SILENT).profiles());
  }

  private static TextTable rates() {
    Kinetics kinetics = Regime.ALL.get(0).scenario().kinetics();
    List<String> names = kinetics.model().table().parameters();
    TextTable rates =
        new TextTable(
            Stream.of(
                    Stream.of("Regime"),
                    names.stream()
                        .map(
                            name ->
                                Words.capitalised(kinetics.meaning(name).orElseThrow())
                                    + ", "
                                    + name
                                    + (name.equals("D") ? " (µm²/s)" : " (1/s)")),
                    Stream.of("Cell size, a (µm)", "Share left by the bleach, b"))
                .flatMap(Function.identity())
                .toList());
    for (Regime regime : Regime.ALL) {
      Scenario scenario = regime.scenario();
      List<String> row = new ArrayList<>(List.of(regime.name()));
      names.forEach(name -> row.add(Words.number(scenario.kinetics().model().value(name))));
      row.add(Words.number(scenario.tissue().cellSize()));
      row.add(Words.number(scenario.firstBleach().orElseThrow().survival()));
      rates.row(row);
    }
    return rates;
  }

  private Plot steady(Axis vertical) {
    Plot plot = new Plot(Axis.position(), vertical);
    for (int i = 0; i < studies.size(); i++) {
      Frap run = studies.get(i).eightHours();
      PoolProfile total = run.theory().observables().total();
      double peak = Series.max(total.pick(run.theory().profiles().means(0)));
      UnaryOperator<double[]> relative =
          values -> Series.map(total.pick(values), value -> value / peak);
      ProfileFigures.overlay(
          plot,
          Palette.distinct(i),
          total.positions(),
          relative.apply(run.ensemble().means(0)),
          relative.apply(run.ensemble().deviations(0)));
      plot.line(
          studies.get(i).regime().name(),
          Palette.distinct(i),
          total.positions(),
          relative.apply(run.theory().profiles().means(0)));
    }
    return ProfileFigures.markSource(plot, studies.get(0).oneHour().theory().scenario());
  }

  private Plot recovery(Function<Study, Frap> which) {
    Sampling sampling = which.apply(studies.get(0)).theory().scenario().sampling();
    TimeScale scale = TimeScale.forSpan(sampling.duration());
    Plot plot = new Plot(scale.axis().from(0), Axis.linear("Recovery (fraction)").from(0));
    for (int i = 0; i < studies.size(); i++) {
      Frap run = which.apply(studies.get(i));
      UnaryOperator<double[]> afterStart = values -> Arrays.copyOfRange(values, 1, values.length);
      ProfileFigures.overlay(
          plot,
          Palette.distinct(i),
          afterStart.apply(scale.convert(sampling.times())),
          afterStart.apply(run.theory().recovery(run.ensemble())),
          afterStart.apply(run.theory().recoveryDeviation(run.ensemble())));
      Sampling fine = new Sampling(sampling.duration(), sampling.duration() / 400);
      Prediction smooth = Prediction.of(studies.get(i).regime().scenario().withSampling(fine));
      plot.line(
          studies.get(i).regime().name(),
          Palette.distinct(i),
          scale.convert(fine.times()),
          smooth.recovery(smooth.profiles()));
    }
    return plot;
  }
}
