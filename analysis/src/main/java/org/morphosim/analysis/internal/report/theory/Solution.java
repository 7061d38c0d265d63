package org.morphosim.analysis.internal.report.theory;

import java.util.Optional;
import org.hipparchus.complex.Complex;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ProfileFiles;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;

/** The deterministic solution of a scenario. Only a linear model has transport modes. */
public record Solution(Prediction prediction, Optional<Transport> transport) {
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
    return new Solution(
        Prediction.of(scenario),
        Optional.of(scenario).filter(Scenario::isLinear).map(Transport::of));
  }

  /** The main numbers, as text. */
  public String describe() {
    return transport
        .map(found -> found.modeTable() + "\n\n" + found.summaryTable())
        .orElse(NONLINEAR);
  }

  public void write(ResultFolder folder) {
    Scenario scenario = prediction.scenario();
    folder.write(ResultFolder.SCENARIO, ScenarioWriter.format(scenario));
    ProfileFiles.write(folder, prediction, null);
    Page page = new Page(scenario.name(), "The deterministic solution");
    transport.ifPresentOrElse(
        found -> writeModes(found, folder, page), () -> page.paragraph(NONLINEAR));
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
    Optional<SteadyOutput> steady =
        found.steady().map(state -> new SteadyOutput(prediction, state));
    steady.ifPresent(output -> output.write(folder));
    folder.write("theory.json", found.toJson());
    page.paragraph("Modes and steady state are those of the rates before any event.")
        .table(found.modeTable())
        .table(found.summaryTable())
        .figure(ModeFigures.dispersion("dispersion", "Dispersion relations", found.spectrum()));
    steady.ifPresent(output -> output.addTo(page));
  }
}
