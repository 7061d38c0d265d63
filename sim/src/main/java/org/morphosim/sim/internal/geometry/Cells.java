package org.morphosim.sim.internal.geometry;

import java.util.stream.IntStream;

/** The cells numbered {@code from} to {@code to}, both included. */
public record Cells(int from, int to) implements Region {
  public int count() {
    return to - from + 1;
  }

  /** The middle, as a cell number that may be a half. */
  public double middle() {
    return (from + to) / 2.0;
  }

  public IntStream numbers() {
    return IntStream.rangeClosed(from, to);
  }

  public boolean contains(int n) {
    return from <= n && n <= to;
  }

  @Override
  public IntStream select(Tissue tissue) {
    int first = tissue.indexOf(from);
    int last = tissue.indexOf(to);
    return IntStream.range(first < 0 ? ~first : first, last < 0 ? ~last : last + 1);
  }
}
