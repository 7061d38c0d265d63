package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Words;

/** Finds the bleach in a trace, and refuses rows around it that would spoil a fit. */
final class BleachFinder {
  /** A bleach takes away at least this share of the signal, and this many times the noise. */
  private static final double LEAST_DROP = 0.15;

  private static final double LEAST_DROP_IN_NOISE = 5;

  /** A row before the bleach is spoilt if it is this far from the others, as a share of them. */
  private static final double STRAY = 0.4;

  /** A row with less than this share of the signal may have been taken with the shutter closed. */
  private static final double DARK = 0.05;

  private final LabFile file;
  private final double[] times;
  private final double[] values;

  /** The rows that are the first after a drop. */
  private final int[] falls;

  BleachFinder(LabFile file, Curve trace) {
    this.file = file;
    times = trace.xs();
    values = trace.means();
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

  /** The time of the bleach. It adds to the notes how that was decided. */
  double time(Optional<Double> given, List<String> notes) {
    boolean stated = given.isPresent() || (times.length > 0 && times[0] < 0);
    if (!stated && falls.length > 1) {
      throw file.error(
          "the signal drops at both "
              + at(falls[0])
              + " and "
              + at(falls[1])
              + ". Give the time of the bleach with --bleach-time, and empty any rows taken during"
              + " it.");
    }
    double time = stated ? given.orElse(0.0) : falls.length == 0 ? 0 : times[falls[0]];
    int first = (int) Arrays.stream(times).filter(each -> each < time).count();
    checkRowsBefore(first);
    if (falls.length == 1 && falls[0] > first) {
      throw file.error(
          "the bleach should be at "
              + Words.number(time)
              + " s, but the signal drops only at "
              + at(falls[0])
              + ". Correct --bleach-time, or empty the rows in between.");
    }
    if (stated) {
      notes.add(
          "The bleach is at "
              + Words.number(time)
              + " s"
              + (given.isPresent() ? ", as given." : ", since the file has negative times."));
    } else if (falls.length == 0) {
      notes.add("No drop was found, so time counts from the bleach.");
    } else {
      checkRowsAfter(first);
      notes.add(
          "The bleach was found just before the row at "
              + at(first)
              + ", which becomes time zero.");
    }
    return time;
  }

  private void checkRowsBefore(int first) {
    double level = median(Arrays.copyOf(values, first));
    for (int row = 0; row < first; row++) {
      if (level > 0
          && (Math.abs(values[row] / level - 1) > STRAY
              || (falls.length == 1 && row == falls[0]))) {
        throw file.error(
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
      throw file.error(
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
