package org.morphosim.cli.internal;

import java.io.PrintWriter;
import org.morphosim.analysis.internal.ensemble.Progress;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

/** {@code morphosim completion}. */
@Command(
    name = "completion",
    description = "Prints a script that lets bash or zsh complete commands, options and presets.",
    footer = "  source <(morphosim completion)")
final class CompletionCommand extends BaseCommand {
  @Override
  int execute(PrintWriter out, Progress progress) {
    out.print(AutoComplete.bash("morphosim", spec().root().commandLine()));
    return 0;
  }
}
