package org.morphosim.cli.internal;

import org.morphosim.analysis.internal.ensemble.Workers;
import picocli.CommandLine.Option;

/** The option that limits the number of threads. */
final class ThreadsOption {
  @Option(
      names = "--threads",
      paramLabel = "T",
      description =
          "How many threads to work on. By default, all cores. It never changes a result.")
  private int threads = Workers.allCores();

  int count() {
    return BaseCommand.checked("--threads", threads, 1, 4096);
  }
}
