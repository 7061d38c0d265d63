package org.morphosim.cli.internal;

import java.util.List;
import java.util.Set;
import org.morphosim.sim.internal.input.Words;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Says how to mend a command line that could not be parsed. */
final class UsageAdvice {
  /** Fields of a scenario that users take for options. */
  private static final List<String> FIELDS =
      List.of("replicates", "seed", "duration", "sampleEvery", "start");

  private UsageAdvice() {}

  static String of(ParameterException problem) {
    CommandSpec command = problem.getCommandLine().getCommandSpec();
    if (problem instanceof UnmatchedArgumentException unmatched
        && !unmatched.getUnmatched().isEmpty()) {
      return unexpected(unmatched.getUnmatched(), command);
    }
    if (problem instanceof MissingParameterException missing) {
      ArgSpec first = missing.getMissing().get(0);
      return "`"
          + command.name()
          + "` needs "
          + (first instanceof OptionSpec option ? option.longestName() + " " : "")
          + first.paramLabel()
          + ". "
          + String.join(" ", first.description())
          + "\nFor example:\n"
          + command.usageMessage().footer()[0];
    }
    if (problem.getArgSpec() instanceof OptionSpec option
        && problem.getValue() != null
        && Set.<Class<?>>of(int.class, Integer.class).contains(option.type())) {
      return option.longestName() + " " + problem.getValue() + ": use a whole number, in digits.";
    }
    return String.valueOf(problem.getMessage());
  }

  private static String unexpected(List<String> words, CommandSpec command) {
    String word = words.get(0);
    if (word.startsWith("-")) {
      return unknownOption(words, command);
    }
    if (!command.subcommands().isEmpty()) {
      return word + ": no such command. " + Words.suggest(word, command.subcommands().keySet());
    }
    if (command.findOption("--set") == null) {
      return word + ": `" + command.name() + "` takes nothing more here. Leave it out.";
    }
    return word.contains("=")
        ? word + ": each change needs a --set of its own. Write --set " + word + "."
        : word
            + ": not expected here. Join a field to its value with = and no spaces, as in --set"
            + " model.kr=0.01, and put quotes around anything that has a space, as in --set"
            + " \"duration=2 h\".";
  }

  private static String unknownOption(List<String> words, CommandSpec command) {
    String[] sides = words.get(0).split("=", 2);
    String value = sides.length > 1 ? sides[1] : words.size() > 1 ? words.get(1) : "VALUE";
    String name = sides[0].replaceFirst("^-+", "");
    String start = sides[0] + ": `" + command.name() + "` has no such option. ";
    if (command.findOption("--set") != null
        && (name.contains(".") || Words.match(name, FIELDS).isPresent())) {
      return start + "It is a field of the scenario, so write --set " + name + "=" + value + ".";
    }
    return start
        + Words.nearest(
                name,
                command.options().stream()
                    .map(option -> option.longestName().substring(2))
                    .toList())
            .map(option -> "Did you mean --" + option + "?")
            .orElse("Leave it out.");
  }
}
