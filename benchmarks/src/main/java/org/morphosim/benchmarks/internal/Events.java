package org.morphosim.benchmarks.internal;

import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Counts events, for JMH to report per second. */
@State(Scope.Thread)
@AuxCounters
public class Events {
  public long events;

  @Setup(Level.Iteration)
  public void reset() {
    events = 0;
  }
}
