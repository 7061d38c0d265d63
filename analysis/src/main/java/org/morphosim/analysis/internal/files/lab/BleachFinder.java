package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Finds the sudden drops in one trace, and refuses rows around a bleach that would spoil a fit. */
final class BleachFinder {
  /** A bleach takes away at least this share of the signal, and this many times the noise. */
  static final double LEAST_DROP = 0.15;

  private static final double LEAST_DROP_IN_NOISE = 5;

  /** A row before the bleach is spoilt if it is this far from the others, as a share of them. */
  private static final double STRAY = 0.4;

  /** A row with less than this share of the signal may have been taken with the shutter closed. */
  private static final double DARK = 0.05;

  private final Function<String, InputException> error;
  private final double[] times;
  private final double[] values;

  /** The rows that are the first after a drop. */
  private final int[] falls;

  BleachFinder(double[] times, double[] values, Function<String, InputException> error) {
    this.error = error;
    this.times = times;
    this.values = values;
    double[] drops =
        IntStream.range(1, values.length).mapToDouble(i -> values[i - 1] - values[i]).toArray();
    double noise = median(Series.map(drops, Math::abs));
    falls =
        IntStream.range(0, drops.length)
            .filter(
                i ->
                    drops[i] > LEAST_DROP * Math.abs(values[i])
                        && drops[i] > LEAST_DROP_IN_NOISE * noise)
            .filter(
                i ->
                    Arrays.stream(values, 0, i + 1)
                        .allMatch(
                            earlier ->
                                earlier - values[i + 1]
                                    > Math.max(
                                            LEAST_DROP * Math.abs(earlier),
                                            LEAST_DROP_IN_NOISE * noise)
                                        / 2))
            .map(i -> i + 1)
            .toArray();
  }

  /** The time of the first row after the drop, if there is one. */
  OptionalDouble find() {
    if (falls.length == 0) {
      return OptionalDouble.empty();
    }
    if (falls.length > 1) {
      throw error.apply(
          "the signal drops at both "
              + at(falls[0])
              + " and "
              + at(falls[1])
              + ". Give the time of the bleach with --bleach-time, and empty any rows taken during"
              + " it.");
    }
    checkRowsBefore(falls[0]);
    checkRowsAfter(falls[0]);
    return OptionalDouble.of(times[falls[0]]);
  }

  /** Whether the trace falls further into the row at a time than into any other. */
  boolean fallsMostAt(double time) {
    int row = rowsBefore(time);
    return row > 0
        && row < times.length
        && values[row] < (1 - LEAST_DROP) * median(Arrays.copyOf(values, row))
        && IntStream.range(1, values.length)
            .allMatch(i -> values[i - 1] - values[i] <= values[row - 1] - values[row]);
  }

  /** Refuses a time for the bleach that the trace contradicts. */
  void check(double time) {
    int first = rowsBefore(time);
    checkRowsBefore(first);
    if (falls.length == 1 && falls[0] > first) {
      throw error.apply(
          "the bleach should be at "
              + Words.number(time)
              + " s, but the signal drops only at "
              + at(falls[0])
              + ". Correct --bleach-time, or empty the rows in between.");
    }
  }

  private int rowsBefore(double time) {
    return (int) Arrays.stream(times).filter(each -> each < time).count();
  }

  private void checkRowsBefore(int first) {
    double level = median(Arrays.copyOf(values, first));
    for (int row = 0; row < first; row++) {
      if (level > 0
          && (Math.abs(values[row] / level - 1) > STRAY
              || (falls.length == 1 && row == falls[0]))) {
        throw error.apply(
            "the row at "
                + at(row)
                + " comes before the bleach, but is far from the others that do. Empty it if it was"
                + " taken during the bleach, or else check --bleach-time.");
      }
    }
  }

  /** Dark rows that end in a jump, and not in a smooth rise, are no part of the recovery. */
  private void checkRowsAfter(int first) {
    double level = median(Arrays.copyOf(values, first));
    int lit =
        IntStream.range(first, values.length)
            .filter(row -> values[row] > DARK * level)
            .findFirst()
            .orElse(first);
    if (lit > first
        && lit + 1 < values.length
        && values[lit] - values[lit - 1]
            > Math.max(2 * DARK * level, 2 * (values[lit + 1] - values[lit]))) {
      throw error.apply(
          "the signal is dark at "
              + at(first)
              + " and jumps at "
              + at(lit)
              + ". Empty any rows taken during the bleach, or confirm it with --bleach-time "
              + Words.number(times[first])
              + "s.");
    }
  }

  private String at(int row) {
    return Words.number(times[row]) + " s";
  }

  private static double median(double[] numbers) {
    return Arrays.stream(numbers).sorted().skip(numbers.length / 2).findFirst().orElse(0);
  }
}
