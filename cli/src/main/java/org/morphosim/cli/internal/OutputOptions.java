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
    return ResultFolder.open(path(defaultName), ifPresent());
  }

  /** Refuses now a folder that {@link #open} would refuse after a long computation. */
  void check(String defaultName) {
    ResultFolder.check(path(defaultName), ifPresent());
  }

  private Path path(String defaultName) {
    return folder != null ? folder : Path.of("results", defaultName);
  }

  private ResultFolder.IfPresent ifPresent() {
    return force ? ResultFolder.IfPresent.REPLACE : ResultFolder.IfPresent.REFUSE;
  }

  static void printReport(PrintWriter out, ResultFolder folder) {
    out.println("Report: " + folder.path().resolve(ResultFolder.REPORT));
  }
}
