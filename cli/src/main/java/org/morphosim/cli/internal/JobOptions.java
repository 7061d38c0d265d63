package org.morphosim.cli.internal;

import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.sim.internal.input.Field;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a job that can be resumed and divided. */
final class JobOptions {
  @Mixin private OutputOptions output = new OutputOptions();

  @Option(
      names = "--resume",
      description =
          "Carries on the job in the result folder, or extends it to more replicates. Starts it if"
              + " the folder is empty.")
  private boolean resume;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Does only part I of N, counting from 0. `merge` joins the parts.")
  private String shard = Shard.WHOLE.toString();

  Shard shard() {
    return Shard.parse(Field.typed("--shard", shard));
  }

  /** Each shard has a default folder of its own. */
  Destination destination(String defaultName) {
    Shard part = shard();
    return output.destination(
        part.isWhole() ? defaultName : defaultName + "-shard-" + part.index(), resume);
  }
}
