package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.visualizer.internal.window.Viewer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code morphosim view}. */
@Command(
    name = "view",
    description = "Opens a window to watch molecules move, and to experiment on them by hand.",
    footer = "  morphosim view dpp-combined")
final class ViewCommand extends BaseCommand {
  @Parameters(
      arity = "0..1",
      paramLabel = "SCENARIO",
      description = "A scenario file, or the name of a preset; by default ${DEFAULT-VALUE}.")
  private String source = "gradient-formation";

  @Mixin private SetOption changes = new SetOption();

  @Override
  int execute(PrintWriter out, Progress progress) {
    Viewer.show(Scenarios.load(source, changes.assignments()));
    return 0;
  }
}
