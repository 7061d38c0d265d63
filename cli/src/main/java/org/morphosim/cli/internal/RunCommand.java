package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Threads;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.run.ImageOutputs;
import org.morphosim.analysis.internal.job.run.Run;
import org.morphosim.analysis.internal.job.run.RunResult;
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
  @Mixin private JobOptions job = new JobOptions();
  @Mixin private EngineOption engine = new EngineOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--tracks",
      paramLabel = "N",
      description = "Writes every jump of N molecules per replicate, chosen at random.")
  private int tracks;

  @Option(names = "--movie", description = "Also writes an MP4 of one replicate and the mean.")
  private boolean movie;

  @Option(
      names = "--stack",
      description = "Also writes one replicate and the mean as ImageJ hyperstacks.")
  private boolean stack;

  @Override
  int execute(PrintWriter out, Progress progress) {
    Destination destination = job.destination(scenario.stem());
    Run run =
        Run.of(
            scenario.text(),
            engine.kind(),
            checked("--tracks", tracks, 0, 1_000_000_000),
            job.shard(),
            destination);
    print(
        out,
        run.execute(new Threads(threads.count()), new ImageOutputs(movie, stack), progress)
            .map(RunResult::describe),
        destination);
    return 0;
  }
}
