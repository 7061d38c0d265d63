package org.morphosim.sim.internal.geometry;

import java.util.stream.IntStream;

/** The cells numbered {@code from} to {@code to}, both included. */
public record Cells(int from, int to) {
  public int count() {
    return to - from + 1;
  }

  public IntStream numbers() {
    return IntStream.rangeClosed(from, to);
  }

  public boolean contains(int n) {
    return from <= n && n <= to;
  }
}
