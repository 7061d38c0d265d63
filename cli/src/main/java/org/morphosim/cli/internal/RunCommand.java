package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.run.Run;
import org.morphosim.analysis.internal.run.RunOptions;
import org.morphosim.analysis.internal.run.RunResult;
import org.morphosim.analysis.internal.store.ResultFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code morphosim run}. */
@Command(
    name = "run",
    description = "Simulates an ensemble, tests it against the theory and writes a report.",
    footer = "  morphosim run dpp-combined --set model.kr=0.01 --out results/recycling")
final class RunCommand extends BaseCommand {
  @Mixin private ScenarioArgument scenario = new ScenarioArgument();
  @Mixin private OutputOptions output = new OutputOptions();
  @Mixin private EngineOption engine = new EngineOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--tracks",
      paramLabel = "N",
      description = "Writes every jump of N molecules per replicate, chosen at random.")
  private int tracks;

  @Override
  int execute(PrintWriter out, Progress progress) {
    Run run =
        new Run(
            scenario.load(),
            new RunOptions(
                engine.kind(), threads.count(), checked("--tracks", tracks, 0, 1_000_000_000)));
    try (ResultFolder folder = output.open(scenario.stem())) {
      print(out, run.into(folder, progress), folder);
    }
    return 0;
  }

  static void print(PrintWriter out, RunResult result, ResultFolder folder) {
    out.println(result.scenario().name() + ": " + result.describe() + ".");
    ValidateCommand.print(out, result.validation());
    result.nonlinearity().ifPresent(found -> found.describe().forEach(out::println));
    OutputOptions.printReport(out, folder);
  }
}
