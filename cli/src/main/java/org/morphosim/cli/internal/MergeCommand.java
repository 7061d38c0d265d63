package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.run.Checkpoint;
import org.morphosim.analysis.internal.job.run.RunMerge;
import org.morphosim.analysis.internal.job.sweep.SweepCheckpoint;
import org.morphosim.analysis.internal.job.sweep.SweepMerge;
import org.morphosim.sim.internal.input.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code morphosim merge}. */
@Command(
    name = "merge",
    description =
        "Joins the shards of a run or a sweep, and names any that are missing, repeated or"
            + " foreign.",
    footer = "  morphosim merge results/dpp-combined-shard-* --out results/dpp-combined")
final class MergeCommand extends BaseCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folders that --shard wrote, in any order.")
  private List<Path> folders = new ArrayList<>();

  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  int execute(PrintWriter out, Progress progress) {
    Destination destination = output.destination("merged", false);
    destination.checkIsNoneOf(folders);
    destination.check();
    boolean sweep =
        folders.stream().anyMatch(folder -> Files.exists(folder.resolve(SweepCheckpoint.FILE)));
    String file = sweep ? SweepCheckpoint.FILE : Checkpoint.FILE;
    List<String> strangers =
        folders.stream()
            .filter(folder -> !Files.exists(folder.resolve(file)))
            .map(Path::toString)
            .toList();
    if (!strangers.isEmpty()) {
      throw new InputException(
          String.join(", ", strangers)
              + ": not a shard of this "
              + (sweep ? "sweep" : "run")
              + ", as it has no "
              + file
              + ". Leave it out, or run it.");
    }
    print(
        out,
        Optional.of(
            sweep
                ? SweepMerge.merge(folders, destination).describe()
                : RunMerge.merge(folders, destination).describe()),
        destination);
    return 0;
  }
}
