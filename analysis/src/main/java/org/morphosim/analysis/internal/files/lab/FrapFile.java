package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Reads a recovery curve, and turns a raw trace into one. */
public final class FrapFile {
  private static final Pattern TIME_NAMES =
      Pattern.compile("(time|t|zeit|temps)([^a-z].*)?", Pattern.CASE_INSENSITIVE);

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
    double[] clock = Series.map(columns.coordinates(table), time -> time * unit);
    double[] dark = background.map(table::values).orElse(new double[clock.length]);
    double[] light =
        reference.map(column -> referenceSignal(column, dark)).orElse(Series.map(clock, time -> 1));
    background.ifPresent(
        column -> notes.add("The background in " + table.label(column) + " is subtracted."));
    List<double[]> corrected =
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

    Curve trace = Replicates.regrouped("", List.of(), clock, corrected, errors);
    notes.addAll(trace.notes());
    return normalised(
        trace,
        new BleachFinder(table.file(), trace)
            .time(Scale.TIME.option(table.file(), "--bleach-time", unit), notes),
        table.unit(columns.values().get(0)).equals("%"),
        reference.isPresent());
  }

  private Curve normalised(Curve trace, double bleach, boolean percent, boolean referenced) {
    double[] times = trace.xs();
    List<Trace> signals = trace.specimens();
    List<Double> levels =
        signals.stream()
            .map(signal -> levelBefore(bleach, times, signal, percent, referenced))
            .toList();
    long before = Arrays.stream(times).filter(time -> time < bleach).count();
    notes.add(
        before > 0
            ? "Each trace is divided by its mean over the " + before + " rows before the bleach."
            : levels.stream().allMatch(level -> level == 1)
                ? "No rows come before the bleach, so the values are taken as normalised already."
                : "The values are divided by " + Words.number(levels.get(0)) + ".");
    return new Curve(
        table.file().path().toString(),
        notes,
        IntStream.range(0, signals.size())
            .mapToObj(
                i ->
                    new Trace(
                        signals.get(i).name(),
                        Series.map(
                            signals.get(i).xs(),
                            time -> time < bleach ? Double.NaN : time - bleach),
                        Series.map(signals.get(i).values(), value -> value / levels.get(i)),
                        signals
                            .get(i)
                            .errors()
                            .map(given -> Series.map(given, error -> error / levels.get(i)))))
            .toList());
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

  private double levelBefore(
      double bleach, double[] times, Trace trace, boolean percent, boolean referenced) {
    double[] own = trace.xs();
    double[] signal = trace.values();
    OptionalDouble measured =
        IntStream.range(0, own.length)
            .filter(i -> own[i] < bleach)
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
                  : "the values are not fractions, and no bleach was found. Give the"
                      + " level before it with --frap-level, or the bleach's time with"
                      + " --bleach-time.");
    }
    return measured.orElseGet(
        () -> given.map(level -> level.positive(Dimension.NUMBER)).orElse(percent ? 100.0 : 1.0));
  }
}
