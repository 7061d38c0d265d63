package org.morphosim.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.input.Words;

/** One figure's values in every round. Rounds alternate, so a busy spell cannot fall on one row. */
final class Rounds {
  static final int COUNT = 5;

  private final List<Double> values = new ArrayList<>();

  void add(double value) {
    values.add(value);
    values.sort(null);
  }

  double median() {
    return values.get(values.size() / 2);
  }

  /** The median and the range. */
  @Override
  public String toString() {
    return String.format(
        "%s (%s to %s)",
        Words.number(median(), 3),
        Words.number(values.get(0), 3),
        Words.number(values.get(values.size() - 1), 3));
  }
}
