package org.morphosim.analysis.internal.report.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ProfileFiles;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.analysis.internal.report.tissue.TissueOutput;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The deterministic solution of a scenario. Only a linear model on a regular tissue has transport
 * modes.
 */
public record Solution(
    Prediction prediction,
    Optional<Transport> transport,
    Optional<SteadyState> steady,
    TissueOutput tissue) {
  private static final String NONLINEAR =
      "With model.receptors this is the nonlinear mean field. Modes, λ and the steady state exist"
          + " only for a linear model: add --set model.receptors=null for those.";

  /**
   * Solves a scenario.
   *
   * @throws InputException if it is too large
   */
  public static Solution of(Scenario scenario) {

    Budget.checkTheory(scenario);
    Prediction prediction = Prediction.of(scenario);
    Optional<Transport> transport = Transport.ifRegular(scenario);
    Optional<SteadyState> steady =
        transport
            .map(Transport::steady)
            .orElseGet(() -> scenario.isLinear() ? SteadyState.of(scenario) : Optional.empty());
    return new Solution(prediction, transport, steady, new TissueOutput(prediction, null));
  }

  /** What was solved and the numbers, as text. */
  public String describe() {
    List<String> paragraphs = new ArrayList<>(List.of(opening().text(), findings().text()));
    verdict().ifPresent(paragraphs::add);
    details().forEach(table -> paragraphs.add(table.toString()));
    if (!prediction.scenario().isLinear()) {
      paragraphs.add(NONLINEAR);
    }
    return String.join("\n\n", paragraphs);
  }

  private Opening opening() {
    return Opening.withRates(
        "The theory of " + Description.experiment(prediction.scenario()) + ".",
        prediction.scenario());
  }

  private Findings findings() {
    return new Findings(prediction, null, tissue, transport);
  }

  private Optional<String> verdict() {
    return transport.map(found -> "Regime of transport: " + found.decay().regime() + ".");
  }

  private List<TextTable> details() {
    return transport
        .map(found -> List.of(found.summaryTable(), found.modeTable()))
        .orElseGet(() -> prediction.scenario().isLinear() ? List.of(steadyTable()) : List.of());
  }

  private TextTable steadyTable() {
    return Transport.addSteadyRows(new TextTable("Quantity", "Value"), steady);
  }

  public void write(ResultFolder folder) {
    Scenario scenario = prediction.scenario();
    StoredRun.writeScenario(folder, scenario);
    ProfileFiles.write(folder, prediction, null);
    tissue.write(folder);
    Optional<SteadyOutput> steadyOutput = steady.map(state -> new SteadyOutput(prediction, state));
    steadyOutput.ifPresent(output -> output.write(folder));
    if (transport.isPresent()) {
      writeModes(transport.get(), folder);
    } else if (scenario.isLinear()) {
      folder.write("theory.json", withoutModes());
    }
    report(steadyOutput).write(folder);
  }

  private Page report(Optional<SteadyOutput> steadyOutput) {
    Scenario scenario = prediction.scenario();
    Page page = opening().addTo(new Page(scenario.name()));
    List<Figure> others = findings().addTo(page);
    verdict().ifPresent(line -> page.banner(Page.Tone.PLAIN, line, List.of()));
    others.forEach(page::figure);
    new ProfileFigures(prediction, null).kymograph().ifPresent(page::figure);
    tissue.addNotes(page);
    if (scenario.isLinear()) {
      page.heading("The steady state of the rates before any event");
      details().forEach(page::table);
    } else {
      page.paragraph(NONLINEAR);
    }
    steadyOutput.ifPresent(output -> output.addTo(page));
    transport.ifPresent(
        found ->
            page.figure(
                ModeFigures.dispersion("dispersion", "Dispersion relations", found.spectrum())));
    return new Methods()
        .system(scenario)
        .protocol(scenario)
        .add(
            scenario.isLinear()
                ? "We solved the linear equations for the mean numbers of molecules, without"
                    + " simulating."
                : "We integrated the mean-field equations, which neglect fluctuations in the number"
                    + " of bound receptors, without simulating.")
        .addTo(page.scenario(scenario), Reproduction.ofSavedScenario("theory", List.of()));
  }

  private void writeModes(Transport found, ResultFolder folder) {
    Complex[][] rates = found.spectrum().dispersion(ModeFigures.WAVENUMBERS);
    folder.write(
        "dispersion.csv",
        Csv.table(
            "q,mode,s,s_imaginary",
            csv -> {
              for (int mode = 0; mode < rates.length; mode++) {
                for (int i = 0; i < rates[mode].length; i++) {
                  csv.row(
                      ModeFigures.WAVENUMBERS[i],
                      mode + 1,
                      rates[mode][i].getReal(),
                      rates[mode][i].getImaginary());
                }
              }
            }));

    folder.write("theory.json", found.addTo(StoredRun.newVersioned(prediction.scenario())));
  }

  private JsonNode withoutModes() {
    ObjectNode root = StoredRun.newVersioned(prediction.scenario());
    root.putArray("modes");
    Stream.of("K2", "D2", "lambda", "lambdaApprox").forEach(root::putNull);
    String why = Spectrum.whyNone(prediction.scenario()).orElseThrow();
    return Transport.putSteady(
        root.put("leftOut", "Modes, K₂, D₂ and λ are left out, because " + why + "."), steady);
  }
}
