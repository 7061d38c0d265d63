package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.theory.Solution;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code morphosim theory}. */
@Command(
    name = "theory",
    description =
        "Solves a scenario without simulating: modes, decay length, steady state and time course.",
    footer = "  morphosim theory dpp-combined --set model.D=5")
final class TheoryCommand extends BaseCommand {
  @Mixin private ScenarioArgument scenario = new ScenarioArgument();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  int execute(PrintWriter out, Progress progress) {
    Solution solution = Solution.of(scenario.load(progress));
    try (ResultFolder folder = output.open(scenario.stem() + "-theory")) {
      out.println(solution.describe() + "\n");
      solution.write(folder);
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }
}
