package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.sim.internal.input.Field;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code morphosim help}. */
@Command(
    name = "help",
    description = "Explains a command, or lists them all.",
    footer = "  morphosim help run")
final class HelpCommand extends BaseCommand {
  @Parameters(arity = "0..1", paramLabel = "COMMAND", description = "The command to explain.")
  private @Nullable String command;

  @Override
  int execute(PrintWriter out, Progress progress) {
    CommandLine program = spec().root().commandLine();
    Map<String, CommandLine> commands = program.getSubcommands();
    CommandLine explained =
        command == null
            ? program
            : Objects.requireNonNull(
                commands.get(Field.typed("help", command).oneOf(commands.keySet())));
    explained.usage(out);
    return 0;
  }
}
