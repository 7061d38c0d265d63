package org.morphosim.analysis.internal.report.methods;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.store.ResultFolder;

/**
 * The command that makes a result again, in a folder of its own.
 *
 * @param where the folder to give it in, as the end of a sentence
 * @param arguments all but the program's name and {@code --out}
 */
public record Reproduction(String where, List<String> arguments) {
  /** A command on the scenario that is saved beside the report. */
  public static Reproduction ofSavedScenario(String command, List<String> options) {
    return new Reproduction(
        "in the folder of this report",
        Stream.concat(Stream.of(command, ResultFolder.SCENARIO), options.stream()).toList());
  }

  /** A command that reads the user's own files, under the names that they were first given. */
  public static Reproduction ofOriginalFiles(List<String> arguments) {
    return new Reproduction(
        "in the folder where it was first given, with the same input files", arguments);
  }

  /** The line for a POSIX shell. */
  String line() {
    return "morphosim "
        + arguments.stream().map(Reproduction::quoted).collect(Collectors.joining(" "))
        + " --out repeat";
  }

  private static String quoted(String argument) {
    return argument.matches("[\\w@%+=:,./-]+")
        ? argument
        : "'" + argument.replace("'", "'\\''") + "'";
  }
}
