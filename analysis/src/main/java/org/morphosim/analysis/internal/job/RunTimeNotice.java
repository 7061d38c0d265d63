package org.morphosim.analysis.internal.job;

import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.sim.internal.input.Words;

/** Tells the user at the start of a job that it will be slow, or could be much faster. */
public final class RunTimeNotice {
  private static final double WORTH_A_WARNING_SECONDS = 600;
  private static final double WORTH_ADVICE_SECONDS = 5;

  private RunTimeNotice() {}

  /** Takes the expected wall time, and that of the leap engine or NaN if it cannot be used. */
  public static void announce(double seconds, double leaping, Progress progress) {
    if (seconds > WORTH_A_WARNING_SECONDS) {
      progress.note(
          "This will take roughly "
              + Words.time(seconds)
              + ". If it is interrupted, --resume carries on.");
    }
    if (seconds > WORTH_ADVICE_SECONDS && seconds > 10 * leaping) {
      progress.note(
          "--engine leap is just as exact, and would be about "
              + Words.number(seconds / leaping, 1)
              + " times faster here.");
    }
  }
}
