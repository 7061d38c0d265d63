package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.sim.internal.input.InputException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: somewhere to print results and progress. */
abstract class BaseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec = CommandSpec.create();

  /** Does the work, and returns the exit code. */
  abstract int execute(PrintWriter out, Progress progress);

  @Override
  public final Integer call() {
    try (Terminal terminal = new Terminal(spec.commandLine().getErr())) {
      return execute(spec.commandLine().getOut(), terminal);
    }
  }

  CommandSpec spec() {
    return spec;
  }

  /** This command as it was typed, less what chose its result folder. */
  Reproduction reproduction() {
    List<String> typed = new ArrayList<>(spec.root().commandLine().getParseResult().originalArgs());
    int out = typed.indexOf("--out");
    if (out >= 0) {
      typed.subList(out, out + 2).clear();
    }
    typed.removeIf(argument -> argument.matches("(?s)--(out|force)(=.*)?"));
    return Reproduction.ofOriginalFiles(typed);
  }

  /** Prints a job's conclusions, of which a shard has none, and where its files are. */
  static void print(PrintWriter out, Optional<List<String>> conclusions, Destination destination) {
    conclusions.ifPresent(lines -> lines.forEach(out::println));
    out.println(destination.describe(conclusions.isPresent()));
  }

  /** Refuses an option's value outside a range. */
  static int checked(String option, int value, int least, int most) {
    if (value < least || value > most) {
      throw new InputException(
          option + " " + value + ": use a whole number from " + least + " to " + most + ".");
    }
    return value;
  }
}
