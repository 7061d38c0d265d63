package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.measure.Measurement;
import org.morphosim.analysis.internal.report.measure.MeasurementReport;
import org.morphosim.sim.internal.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code morphosim measure}. */
@Command(
    name = "measure",
    description = "Measures K2, D2, lambda and the dispersion relations from simulated molecules.",
    footer = "  morphosim measure dpp-combined")
final class MeasureCommand extends BaseCommand {
  @Mixin private ScenarioArgument scenario = new ScenarioArgument();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private ThreadsOption threads = new ThreadsOption();
  @Mixin private MoleculesOption molecules = new MoleculesOption();

  @Override
  int execute(PrintWriter out, Progress progress) {
    Scenario loaded = scenario.load();
    output.check(scenario.stem() + "-measure");
    MeasurementReport report =
        new MeasurementReport(
            Measurement.of(loaded, molecules.count(), threads.count(), progress),
            molecules.count());
    try (ResultFolder folder = output.open(scenario.stem() + "-measure")) {
      out.println(report.text() + "\n");
      report.write(folder);
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }
}
