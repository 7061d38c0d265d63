package org.morphosim.analysis.internal.report.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ProfileFiles;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.SignalFigures;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.tissue.TissueOutput;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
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

  /** The main numbers, as text. */
  public String describe() {
    String main =
        transport
            .map(found -> found.modeTable() + "\n\n" + found.summaryTable())
            .orElseGet(
                () -> prediction.scenario().isLinear() ? steadyTable().toString() : NONLINEAR);
    return Stream.of(List.of(main), remarks(), tissue.describe())
        .filter(lines -> !lines.isEmpty())
        .map(lines -> String.join("\n", lines))
        .collect(Collectors.joining("\n\n"));
  }

  private List<String> remarks() {
    List<String> lines = new ArrayList<>(remark().stream().toList());
    if (prediction.scenario().isLinear()
        && prediction.scenario().first(Action.SetRates.class).isPresent()) {
      lines.add("These numbers are those of the rates before any event.");
    }
    return lines;
  }

  private Optional<String> remark() {
    Scenario scenario = prediction.scenario();
    if (transport.isPresent()) {
      return scenario.tissue().isRow()
          ? Optional.empty()
          : Optional.of("The modes and λ are those of an endless hexagonal sheet, along x.");
    }
    return Spectrum.whyNone(scenario)
        .filter(why -> scenario.isLinear())
        .map(why -> "Modes, K₂, D₂ and λ are left out, because " + why + ".");
  }

  private TextTable steadyTable() {
    return Transport.addSteadyRows(new TextTable("Quantity", "Value"), steady);
  }

  public void write(ResultFolder folder) {
    Scenario scenario = prediction.scenario();
    StoredRun.writeScenario(folder, scenario);
    ProfileFiles.write(folder, prediction, null);
    Page page = new Page(scenario.name(), "The deterministic solution");
    tissue.write(folder);
    remark().ifPresent(page::paragraph);
    if (transport.isPresent()) {
      writeModes(transport.get(), folder, page);
    } else if (scenario.isLinear()) {
      folder.write("theory.json", withoutModes());
      page.paragraph("The steady state is that of the rates before any event.")
          .table(steadyTable());
    } else {
      page.paragraph(NONLINEAR);
    }
    new SignalFigures(prediction, null).addTo(page);
    tissue.addTo(page);
    steady
        .map(state -> new SteadyOutput(prediction, state))
        .ifPresent(
            output -> {
              output.write(folder);
              output.addTo(page);
            });
    ProfileFigures course = new ProfileFigures(prediction, null);
    page.figure(course.profiles());
    course.kymograph().ifPresent(page::figure);
    course.recovery().ifPresent(page::figure);
    page.scenario(scenario).write(folder);
  }

  private void writeModes(Transport found, ResultFolder folder, Page page) {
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
    page.paragraph("Modes and steady state are those of the rates before any event.")
        .table(found.modeTable())
        .table(found.summaryTable())
        .figure(ModeFigures.dispersion("dispersion", "Dispersion relations", found.spectrum()));
  }

  private JsonNode withoutModes() {
    ObjectNode root = StoredRun.newVersioned(prediction.scenario());
    root.putArray("modes");
    Stream.of("K2", "D2", "lambda", "lambdaApprox").forEach(root::putNull);
    return Transport.putSteady(root.put("leftOut", remark().orElseThrow()), steady);
  }
}
