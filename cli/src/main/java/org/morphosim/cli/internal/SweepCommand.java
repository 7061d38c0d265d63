package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Threads;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.sweep.Sweep;
import org.morphosim.analysis.internal.job.sweep.SweepPlan;
import org.morphosim.analysis.internal.job.sweep.SweepResult;
import org.morphosim.analysis.internal.job.sweep.Variation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code morphosim sweep}. */
@Command(
    name = "sweep",
    description = "Runs a grid of scenarios, and writes one table with a row for each.",
    footer = {
      "  morphosim sweep dpp-combined --vary model.kr=1e-4:1e-1:20:log --theory-only",
      "  morphosim sweep two-pool --vary model.D=0,1,5 --vary model.k=0.1:0.5:3 --engine leap"
    })
final class SweepCommand extends BaseCommand {
  @Mixin private ScenarioArgument scenario = new ScenarioArgument();

  @Option(
      names = "--vary",
      required = true,
      paramLabel = "FIELD=VALUES",
      description =
          "A field and its values: FROM:TO:COUNT, FROM:TO:COUNT:log or A,B,C. Repeat it for a"
              + " grid.")
  private List<String> variations = new ArrayList<>();

  @Option(names = "--theory-only", description = "Solves each point without simulating it.")
  private boolean theoryOnly;

  @Mixin private JobOptions job = new JobOptions();
  @Mixin private EngineOption engine = new EngineOption();
  @Mixin private ThreadsOption threads = new ThreadsOption();

  @Override
  int execute(PrintWriter out, Progress progress) {
    SweepPlan plan =
        new SweepPlan(
            variations.stream().map(Variation::parse).toList(),
            Optional.of(engine.kind()).filter(kind -> !theoryOnly),
            job.shard());
    Destination destination = job.destination(scenario.stem() + "-sweep");
    print(
        out,
        new Sweep(scenario.text(), plan, destination)
            .execute(new Threads(threads.count()), progress)
            .map(SweepResult::describe),
        destination);
    return 0;
  }
}
