package org.morphosim.analysis.internal.ensemble;

/** Hears how a long job is going. Its methods may be called from any thread. */
public interface Progress {
  /** Ignores everything. */
  Progress SILENT = new Progress() {};

  /** Something the user should know now rather than at the end. */
  default void note(String message) {}

  /** Starts a stage with this much work in it. */
  default void begin(String stage, double work) {}

  default void advance(double work) {}

  default void end() {}
}
