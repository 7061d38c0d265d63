package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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

  /**
   * A later drop is refused if it undoes this share of the recovery, and is far beyond the noise.
   */
  private static final double RELAPSE = 0.4;

  private static final double RELAPSE_IN_NOISE = 8;

  /** So many rows on one side of a step show its level. */
  private static final int NEIGHBOURS = 3;

  private final Function<String, InputException> error;
  private final double[] times;
  private final double[] values;

  /** The median change from one row to the next. */
  private final double noise;

  /** The rows that are the first after a drop. */
  private final int[] falls;

  BleachFinder(double[] times, double[] values, Function<String, InputException> error) {
    this.error = error;
    this.times = times;
    this.values = values;
    double[] drops =
        IntStream.range(1, values.length).mapToDouble(i -> values[i - 1] - values[i]).toArray();
    noise = median(Series.map(drops, Math::abs));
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
            .filter(row -> Arrays.stream(values, row, values.length).anyMatch(value -> value != 0))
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

  /** The time of a drop from as high as the trace ends, which few or noisy rows leave in doubt. */
  OptionalDouble doubtfulDrop() {
    double end =
        median(Arrays.copyOfRange(values, Math.max(0, values.length - NEIGHBOURS), values.length));
    return IntStream.range(1, values.length / 2 + 1)
        .filter(row -> end > 0 && values[row] < (1 - STRAY) * values[row - 1])
        .filter(row -> Arrays.stream(values, 0, row).allMatch(earlier -> earlier >= end))
        .mapToDouble(row -> times[row])
        .findFirst();
  }

  /** Whether the trace steps down into the row at a time, as far as its noise lets one tell. */
  boolean stepsDownAt(double time) {
    int row = rowsBefore(time);
    if (row == 0 || row == times.length) {
      return false;
    }
    double before = mean(0, row);
    double after =
        median(Arrays.copyOfRange(values, row, Math.min(values.length, row + NEIGHBOURS)));
    double halfway = (before + after) / 2;
    return after < (1 - LEAST_DROP) * before
        && values[row - 1] > halfway - noise
        && values[row] < halfway + noise;
  }

  /** Refuses a recovery that collapses, as at a second bleach or where zeros fill up a column. */
  void checkRecovery(double bleach) {
    int first = rowsBefore(bleach);
    DoubleSummaryStatistics recovery =
        Arrays.stream(values, first, values.length).summaryStatistics();
    double least = RELAPSE * (recovery.getMax() - recovery.getMin());
    for (int row = first + NEIGHBOURS; row < values.length; row++) {
      double drop = values[row - 1] - values[row];
      if (drop > Math.max(least, Math.max(LEAST_DROP * values[row - 1], RELAPSE_IN_NOISE * noise))
          && median(Arrays.copyOfRange(values, row - NEIGHBOURS, row)) - mean(row, row + NEIGHBOURS)
              > least) {
        throw error.apply(
            "the signal drops at "
                + at(row)
                + ", in the midst of its recovery. Empty the rows from there on or, if they are"
                + " another specimen's, say so in a column of specimens.");
      }
    }
  }

  private double mean(int from, int to) {
    return Arrays.stream(values, from, Math.min(to, values.length)).average().orElseThrow();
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
          && (Math.abs(values[row] - level)
                  > Math.max(STRAY * level, Math.min(level, LEAST_DROP_IN_NOISE * noise))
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
            > Math.max(
                Math.max(2 * DARK * level, LEAST_DROP_IN_NOISE * noise),
                2 * (values[lit + 1] - values[lit]))) {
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
