package org.morphosim.analysis.internal.job;

/**
 * Decides when a job saves: often enough to lose only seconds, and seldom enough to cost little.
 */
public final class CheckpointTimer {
  private static final double SECONDS = 2;

  /** Very large results are saved less often, so that at most a fifth of the time goes on it. */
  private static final double WORK_PER_SAVING = 4;

  private long lastSaved = System.nanoTime();
  private double interval = SECONDS;

  /** Saves now unless the next result, due in some seconds, will come soon enough. */
  public void saveIfDue(double secondsToNext, Runnable save) {
    if (secondsSince(lastSaved) + secondsToNext >= interval) {
      long start = System.nanoTime();
      save.run();
      interval = Math.max(SECONDS, WORK_PER_SAVING * secondsSince(start));
      lastSaved = System.nanoTime();
    }
  }

  /** The time since a reading of {@link System#nanoTime}. */
  public static double secondsSince(long start) {
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
