package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.FutureTask;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.store.Version;
import org.morphosim.analysis.internal.report.figure.Picture;
import org.morphosim.sim.internal.input.InputException;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The entry point. */
@Command(
    name = "morphosim",
    description =
        "Simulates morphogen transport molecule by molecule, and tests it against theory.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    sortOptions = false,
    versionProvider = Main.Release.class,
    footerHeading = "%nExample:%n",
    footer = "  morphosim run dpp-combined")
public final class Main {
  static final int DISAGREEMENT = 1;
  static final int BAD_INPUT = 2;
  static final int FAILURE = 3;

  private static final List<Class<?>> COMMANDS =
      List.of(
          RunCommand.class,
          ValidateCommand.class,
          TheoryCommand.class,
          TissueCommand.class,
          MeasureCommand.class,
          PaperCommand.class,
          ViewCommand.class,
          FitCommand.class,
          CompareCommand.class,
          SweepCommand.class,
          MergeCommand.class,
          ExportCommand.class,
          InitCommand.class,
          CompletionCommand.class,
          HelpCommand.class);

  /** The commands that are often over so soon that starting to draw is much of their time. */
  private static final Set<String> DRAWING_SOON = Set.of("run", "theory", "tissue");

  public static void main(String[] arguments) throws InterruptedException {
    String command = arguments.length == 0 ? "" : arguments[0];
    if (!command.equals("view")) {
      System.setProperty("java.awt.headless", "true");
    }
    // Drawing's classes may keep the locale that they are loaded in.
    Locale.setDefault(Locale.ROOT);
    Thread warmUp = Workers.daemon(new FutureTask<>(Picture::warmUp, true));
    if (DRAWING_SOON.contains(command) && Workers.allCores() > 1) {
      warmUp.start();
    }
    int code = execute(Terminal.writer(System.out), Terminal.writer(System.err), arguments);
    // A font that is half loaded would leave its temporary file behind.
    warmUp.join();
    System.exit(code);
  }

  /**
   * A parser with every command, or just the named one if that needs no others. It starts sooner.
   */
  static CommandLine parser(String command) {
    List<Class<?>> named =
        COMMANDS.stream()
            .filter(type -> type != HelpCommand.class && type != CompletionCommand.class)
            .filter(type -> type.getAnnotation(Command.class).name().equals(command))
            .toList();
    CommandLine parser = new CommandLine(new Main());
    (named.isEmpty() ? COMMANDS : named)
        .forEach(type -> parser.addSubcommand(new CommandLine(type)));
    return parser;
  }

  /** Carries out a command line, and returns the exit code. */
  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    Locale.setDefault(Locale.ROOT);
    CommandLine commands =
        parser(arguments.length == 0 ? "" : arguments[0])
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((problem, given) -> misused(problem, err))
            .setExecutionExceptionHandler((problem, command, parsed) -> failed(problem, err));
    try {
      if (arguments.length == 0) {
        commands.usage(err);
        return BAD_INPUT;
      }
      return commands.execute(arguments);
    } catch (OutOfMemoryError e) {
      err.println(
          "morphosim: out of memory. Use fewer threads, molecules or samples, or give Java more"
              + " with -Xmx.");
      return FAILURE;
    } catch (Error e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Java cannot archive the lambdas of a class that implements one of picocli's interfaces. */
  static final class Release implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"morphosim " + Version.NUMBER};
    }
  }

  private static int misused(CommandLine.ParameterException problem, PrintWriter err) {
    err.println("morphosim: " + UsageAdvice.of(problem));
    err.println("See `" + problem.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
    return BAD_INPUT;
  }

  private static int failed(Throwable problem, PrintWriter err) {
    if (problem instanceof InputException || problem instanceof UncheckedIOException) {
      err.println("morphosim: " + problem.getMessage());
      return problem instanceof InputException ? BAD_INPUT : FAILURE;
    }
    err.println("morphosim: this is a fault in morphosim. Please report it with the lines below.");
    problem.printStackTrace(err);
    return FAILURE;
  }
}
