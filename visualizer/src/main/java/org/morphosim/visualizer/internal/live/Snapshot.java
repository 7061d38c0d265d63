package org.morphosim.visualizer.internal.live;

import java.util.Arrays;
import java.util.List;
import org.morphosim.sim.internal.scenario.Event;

/** The visible counts at a moment, and every event up to it. It never changes. */
public final class Snapshot {
  private final double time;
  private final long[] counts;
  private final List<Event> events;

  Snapshot(double time, long[] counts, List<Event> events) {
    this.time = time;
    this.counts = counts;
    this.events = events;
  }

  public double time() {
    return time;
  }

  public double[] counts() {
    return Arrays.stream(counts).asDoubleStream().toArray();
  }

  List<Event> events() {
    return events;
  }
}
