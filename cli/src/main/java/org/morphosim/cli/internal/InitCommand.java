package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.study.StudyFile;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code morphosim init}. */
@Command(
    name = "init",
    description = "Prints a commented scenario or study to start from.",
    footer = "  morphosim init five-pool > mine.json")
final class InitCommand extends BaseCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET",
      completionCandidates = InitCommand.PresetNames.class,
      description = "One of: ${COMPLETION-CANDIDATES}. By default, the first.")
  private @Nullable String preset;

  @Option(names = "--study", description = "Prints a study for `fit --study` instead.")
  private boolean study;

  /** Lists the presets for help and for shell completion. */
  static final class PresetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Presets.NAMES.iterator();
    }
  }

  @Override
  int execute(PrintWriter out, Progress progress) {
    if (study && preset != null) {
      throw new InputException(
          "--study takes no preset. Name the scenario in the study that it prints.");
    }
    out.print(
        study
            ? StudyFile.template()
            : Presets.text(preset != null ? preset : Presets.NAMES.get(0)));
    return 0;
  }
}
