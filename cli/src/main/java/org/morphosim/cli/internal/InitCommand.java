package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.util.Iterator;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.sim.internal.scenario.Presets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code morphosim init}. */
@Command(
    name = "init",
    description = "Prints a commented scenario to start from.",
    footer = "  morphosim init five-pool > mine.json")
final class InitCommand extends BaseCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "PRESET",
      completionCandidates = InitCommand.PresetNames.class,
      description = "One of: ${COMPLETION-CANDIDATES}. By default, the first.")
  private String preset = Presets.NAMES.get(0);

  /** Lists the presets for help and for shell completion. */
  static final class PresetNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Presets.NAMES.iterator();
    }
  }

  @Override
  int execute(PrintWriter out, Progress progress) {
    out.print(Presets.text(preset));
    return 0;
  }
}
