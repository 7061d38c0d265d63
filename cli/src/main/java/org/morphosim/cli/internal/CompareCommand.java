package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.compare.Comparison;
import org.morphosim.analysis.internal.report.compare.ComparisonReport;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.scenario.Scenarios;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code morphosim compare}. */
@Command(
    name = "compare",
    description =
        "Runs the same assays on several scenarios, and ranks them by the samples needed to tell"
            + " each pair apart.",
    footer = "  morphosim compare dpp-combined dpp-transcytosis dpp-fast-diffusion --error 0.05")
final class CompareCommand extends BaseCommand {
  @Parameters(
      arity = "2..12",
      paramLabel = "SCENARIO",
      description = "Two to twelve scenario files or presets.")
  private List<String> sources = new ArrayList<>();

  @Mixin private SetOption changes = new SetOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--error",
      paramLabel = "SHARE",
      description =
          "The error of one measurement, as a share of the signal it is normalised to; by default"
              + " ${DEFAULT-VALUE}.")
  private String error = "0.05";

  @Override
  int execute(PrintWriter out, Progress progress) {
    Comparison comparison =
        new Comparison(
            sources.stream().map(source -> Scenarios.load(source, changes.assignments())).toList(),
            Field.typed("--error", error).fraction());
    ComparisonReport report = new ComparisonReport(comparison);
    try (ResultFolder folder = output.open("compare")) {
      out.println(report.text() + "\n");
      report.write(folder, reproduction());
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }
}
