package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.store.FigureWidth;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.sim.internal.input.Field;
import picocli.CommandLine.Option;

/** The options that choose the result folder and the width of its figures. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. By default, one under results/.")
  private @Nullable Path folder;

  @Option(
      names = "--force",
      description =
          "Replaces results that are already in the folder. Your own files are kept, with .bak"
              + " added if their name is needed.")
  private boolean force;

  @Option(
      names = "--figure-width",
      paramLabel = "W",
      description =
          "Lays figures out for the screen (the default), or for a journal: one-column (85 mm) or"
              + " two-column (175 mm).")
  private String figureWidth = "screen";

  /** Opens the chosen folder, or else the one with this name under {@code results}. */
  ResultFolder open(String defaultName) {
    return destination(defaultName, false).open();
  }

  /** Refuses now a folder that {@link #open} would refuse after a long computation. */
  void check(String defaultName) {
    destination(defaultName, false).check();
  }

  Destination destination(String defaultName, boolean resume) {
    return Destination.of(
        folder != null ? folder : Path.of("results", defaultName),
        force,
        resume,
        FigureWidth.named(Field.typed("--figure-width", figureWidth)));
  }

  static void printReport(PrintWriter out, ResultFolder folder) {
    out.println("Report: " + folder.path().resolve(ResultFolder.REPORT));
  }
}
