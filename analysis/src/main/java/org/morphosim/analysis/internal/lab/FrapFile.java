package org.morphosim.analysis.internal.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.figure.Series;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Reads a recovery curve, and turns a raw trace into one. */
public final class FrapFile {
  private static final Pattern TIME_NAMES =
      Pattern.compile("(time|t|zeit|temps)([^a-z].*)?", Pattern.CASE_INSENSITIVE);

  /** A bleach takes away at least this share of the signal, and this many times the noise. */
  private static final double LEAST_DROP = 0.15;

  private static final double LEAST_DROP_IN_NOISE = 5;
  private static final double MOST_WHEN_NORMALISED = 1.5;

  private final DataTable table;
  private final List<String> notes;

  private FrapFile(LabFile file) {
    table = new DataTable(file, "--frap-sheet");
    notes = table.notes();
  }

  /** The recovery against the time since the bleach. */
  public static Curve read(LabFile file) {
    return new FrapFile(file).curve();
  }

  private Curve curve() {
    Optional<Integer> background = table.column("--frap-background");
    Optional<Integer> reference = table.column("--frap-reference");
    Columns columns =
        Columns.of(
            table,
            "--frap",
            "--frap-time",
            TIME_NAMES,
            Stream.concat(background.stream(), reference.stream()).toList());
    double unit = Scale.TIME.of(table, columns.along());
    double[] times = Series.map(columns.coordinates(table), time -> time * unit);
    double[] dark = background.map(table::values).orElse(new double[times.length]);
    double[] light =
        reference.map(column -> referenceSignal(column, dark)).orElse(Series.map(times, time -> 1));
    background.ifPresent(
        column -> notes.add("The background in " + table.label(column) + " is subtracted."));
    List<double[]> signals =
        columns.values().stream()
            .map(
                column ->
                    Series.zip(
                        Series.zip(table.values(column), dark, (x, y) -> x - y),
                        light,
                        (x, y) -> x / y))
            .toList();
    Optional<double[]> errors =
        columns.errors(table).map(given -> Series.zip(given, light, (x, y) -> x / y));

    double bleach = bleachTime(new Curve("", List.of(), times, signals, Optional.empty()));
    List<Double> levels =
        signals.stream()
            .map(
                signal ->
                    levelBefore(
                        bleach,
                        times,
                        signal,
                        table.unit(columns.values().get(0)).equals("%"),
                        reference.isPresent()))
            .toList();
    long before =
        IntStream.range(0, times.length)
            .filter(
                i ->
                    times[i] < bleach
                        && signals.stream().anyMatch(signal -> !Double.isNaN(signal[i])))
            .count();
    notes.add(
        before > 0
            ? "Each trace is divided by its mean over the " + before + " rows before the bleach."
            : levels.get(0) == 1
                ? "No rows come before the bleach, so the values are taken as normalised already."
                : "The values are divided by " + Words.number(levels.get(0)) + ".");
    return new Curve(
        table.file().path().toString(),
        notes,
        Series.map(times, time -> time < bleach ? Double.NaN : time - bleach),
        IntStream.range(0, signals.size())
            .mapToObj(i -> Series.map(signals.get(i), value -> value / levels.get(i)))
            .toList(),
        errors.map(given -> Series.map(given, error -> error / levels.get(0))));
  }

  private double[] referenceSignal(int column, double[] dark) {
    double[] signal = Series.zip(table.values(column), dark, (x, y) -> x - y);
    for (int row = 0; row < signal.length; row++) {
      if (signal[row] <= 0) {
        throw table
            .file()
            .error(
                "line "
                    + table.line(row)
                    + ": the reference is no brighter than the background. Are --frap-reference and"
                    + " --frap-background swapped?");
      }
    }
    notes.add("Fading is corrected by the reference in " + table.label(column) + ".");
    return signal;
  }

  private double bleachTime(Curve trace) {
    double[] times = trace.xs();
    Optional<Field> given = table.file().option("--bleach-time");
    if (given.isPresent() || times.length == 0 || times[0] < 0) {
      double time = given.map(field -> field.nonNegative(Dimension.TIME)).orElse(0.0);
      notes.add(
          "The bleach is at "
              + Words.number(time)
              + " s"
              + (given.isPresent() ? ", as given." : ", since the file has negative times."));
      return time;
    }
    double[] values = trace.means();
    double[] drops =
        IntStream.range(1, values.length).mapToDouble(i -> values[i - 1] - values[i]).toArray();
    double noise =
        Arrays.stream(drops).map(Math::abs).sorted().skip(drops.length / 2).findFirst().orElse(0);
    int[] falls =
        IntStream.range(0, drops.length)
            .filter(
                i ->
                    drops[i] > LEAST_DROP * Math.abs(values[i])
                        && drops[i] > LEAST_DROP_IN_NOISE * noise)
            .filter(
                i ->
                    Arrays.stream(values, 0, i + 1)
                        .allMatch(earlier -> earlier > values[i + 1] + drops[i] / 2))
            .toArray();
    if (falls.length == 0) {
      notes.add("No drop was found, so time counts from the bleach.");
      return 0;
    }
    if (falls.length > 1) {
      throw table
          .file()
          .error(
              "the signal drops at both "
                  + Words.number(times[falls[0] + 1])
                  + " s and "
                  + Words.number(times[falls[1] + 1])
                  + " s. Give the time of the bleach with --bleach-time, and empty any rows taken"
                  + " during it.");
    }
    notes.add(
        "The bleach was found just before the row at "
            + Words.number(times[falls[0] + 1])
            + " s, which becomes time zero.");
    return times[falls[0] + 1];
  }

  private double levelBefore(
      double bleach, double[] times, double[] signal, boolean percent, boolean referenced) {
    OptionalDouble measured =
        IntStream.range(0, times.length)
            .filter(i -> times[i] < bleach && !Double.isNaN(signal[i]))
            .mapToDouble(i -> signal[i])
            .average();
    Optional<Field> given = table.file().option("--frap-level");
    boolean anyRowBefore = Arrays.stream(times).anyMatch(time -> time < bleach);
    if (anyRowBefore
        ? !(measured.orElse(0) > 0)
        : given.isEmpty()
            && (referenced || (!percent && Series.max(signal) > MOST_WHEN_NORMALISED))) {
      throw table
          .file()
          .error(
              anyRowBefore
                  ? "a trace has no signal before the bleach. Leave it out with --frap-values, or"
                      + " check --frap-background."
                  : "the values are not fractions, and no rows come before the bleach. Give the"
                      + " level before it with --frap-level, or the bleach's time with"
                      + " --bleach-time.");
    }
    return measured.orElseGet(
        () -> given.map(level -> level.positive(Dimension.NUMBER)).orElse(percent ? 100.0 : 1.0));
  }
}
