package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.store.ResultFolder;
import picocli.CommandLine.Option;

/** The options that choose the result folder. */
final class OutputOptions {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder. By default, one under results/.")
  private @Nullable Path folder;

  @Option(names = "--force", description = "Replaces results that are already in the folder.")
  private boolean force;

  /** Opens the chosen folder, or else the one with this name under {@code results}. */
  ResultFolder open(String defaultName) {
    return ResultFolder.open(
        folder != null ? folder : Path.of("results", defaultName),
        force ? ResultFolder.IfPresent.REPLACE : ResultFolder.IfPresent.REFUSE);
  }

  static void printReport(PrintWriter out, ResultFolder folder) {
    out.println("Report: " + folder.path().resolve(ResultFolder.REPORT));
  }
}
