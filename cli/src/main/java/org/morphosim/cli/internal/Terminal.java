package org.morphosim.cli.internal;

import java.io.Console;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.concurrent.atomic.DoubleAdder;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.sim.internal.input.Words;

/** Shows progress on standard error: as a bar on a terminal, and as occasional lines in a log. */
final class Terminal implements Progress, AutoCloseable {
  private static final long STEPS = 1_000_000;

  private final PrintWriter err;
  private final DoubleAdder done = new DoubleAdder();
  private volatile @Nullable ProgressBar bar;
  private volatile double work = 1;
  private String lastLine = "";

  Terminal(PrintWriter err) {
    this.err = err;
  }

  /** Writes UTF-8, except to a Windows console that has a code page of its own. */
  @SuppressWarnings("SystemConsoleNull") // Java 17 has no other way to ask.
  static PrintWriter writer(PrintStream stream) {
    Console console = System.console();
    boolean windows = System.getProperty("os.name").startsWith("Windows");
    return new PrintWriter(
        stream, true, windows && console != null ? console.charset() : StandardCharsets.UTF_8);
  }

  @Override
  public void note(String message) {
    err.println(message);
  }

  @Override
  public void begin(String stage, double stageWork) {
    end();
    work = stageWork;
    done.reset();
    boolean interactive = Boolean.getBoolean("morphosim.terminal");
    String ending = interactive ? "\r" : "\n";
    bar =
        new ProgressBarBuilder()
            .setTaskName(stage)
            .setInitialMax(STEPS)
            .setUpdateIntervalMillis(interactive ? 200 : 10_000)
            .setRenderer((state, width) -> render(stage, state))
            .setConsumer(new DelegatingProgressBarConsumer(line -> show(line + ending), 80))
            .build();
  }

  @Override
  public void advance(double more) {
    done.add(more);
    ProgressBar shown = bar;
    if (shown != null) {
      shown.stepTo(Math.min(STEPS, Math.round(STEPS * done.sum() / work)));
    }
  }

  @Override
  public void end() {
    ProgressBar shown = bar;
    if (shown != null) {
      bar = null;
      shown.close();
      err.append(Boolean.getBoolean("morphosim.terminal") ? "\n" : "").flush();
    }
  }

  @Override
  public void close() {
    end();
  }

  private synchronized void show(String line) {
    if (!line.equals(lastLine)) {
      err.append(line).flush();
    }
    lastLine = line;
  }

  private static String render(String stage, ProgressState state) {
    double share = state.getNormalizedProgress();
    int filled = (int) (30 * share);
    double left = (double) state.getTotalElapsed().toMillis() / 1000 * (1 - share) / share;
    return String.format(
        Locale.ROOT,
        "%s [%-30s] %3d%%  %-20s",
        stage,
        "=".repeat(filled),
        (int) (100 * share),
        share > 0 && share < 1 ? Words.time(Math.ceil(left)) + " left" : "");
  }
}
