package org.morphosim.analysis.internal.files.lab;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Reads a recovery curve. Each specimen's raw trace is aligned and normalised on its own. */
public final class FrapFile {
  private static final double MOST_WHEN_NORMALISED = 1.5;

  /** A trace that starts below this share was surely bleached. */
  private static final double DEEP_BLEACH = 0.6;

  private final LabTable table;
  private final Recordings recordings;

  private FrapFile(LabFile file) {
    table = new LabTable(file, Assay.FRAP);
    recordings = new Recordings(table);
  }

  /** The recovery against the time since the bleach. */
  public static Curve read(LabFile file) {
    return new FrapFile(file).curve();
  }

  private Curve curve() {
    List<Recording> all = recordings.all();
    double[] bleaches = Bleaches.times(table, recordings);
    List<List<Reading>> before =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    all.get(i).readings().stream()
                        .filter(reading -> reading.x() < bleaches[i])
                        .toList())
            .toList();
    IntSummaryStatistics counts = before.stream().mapToInt(List::size).summaryStatistics();
    boolean measured = counts.getMax() > 0;
    if (measured) {
      table.note(
          "Each trace is divided by its mean over the "
              + (counts.getMin() < counts.getMax() ? counts.getMin() + " to " : "")
              + Words.count(counts.getMax(), "row")
              + " before the bleach"
              + (table.has("--frap-level") ? ", so --frap-level is not used." : "."));
    }
    List<Trace> traces =
        IntStream.range(0, all.size())
            .mapToObj(
                i ->
                    recovery(
                        all.get(i),
                        bleaches[i],
                        measured
                            ? measuredLevel(all.get(i), before.get(i))
                            : statedLevel(all.get(i))))
            .toList();
    requireAllBleached(traces);
    return table.curve(traces);
  }

  /** Refuses an unbleached region, or the rows before a bleach, among traces that were bleached. */
  private void requireAllBleached(List<Trace> traces) {
    boolean anyDeep = traces.stream().anyMatch(trace -> trace.values()[0] < DEEP_BLEACH);
    for (Trace trace : traces) {
      if (anyDeep
          && Arrays.stream(trace.values()).allMatch(value -> value > 1 - BleachFinder.LEAST_DROP)) {
        throw table.error(
            "\""
                + trace.name()
                + "\" shows no bleach, unlike the other traces. Leave it out with --frap-values or"
                + " --frap-where.");
      }
    }
  }

  private Trace recovery(Recording whole, double bleach, double level) {
    Recording after =
        whole.with(whole.readings().stream().filter(reading -> reading.x() >= bleach).toList());
    if (after.readings().isEmpty()) {
      throw table.error(
          "\""
              + whole.name()
              + "\" has no rows after the bleach at "
              + Words.number(bleach)
              + " s. Check the times and --bleach-time.");
    }
    double[] scale = after.each(reading -> level * reading.illumination());
    // Decimal arithmetic gives specimens that were bleached on different rows the very same times.
    return new Trace(
        after.name(),
        after.each(
            reading ->
                BigDecimal.valueOf(reading.x()).subtract(BigDecimal.valueOf(bleach)).doubleValue()),
        after.each(reading -> reading.corrected() / level),
        recordings
            .errors(after)
            .map(errors -> Series.zip(errors, scale, (error, by) -> error / by)));
  }

  private double measuredLevel(Recording recording, List<Reading> before) {
    double level = before.stream().mapToDouble(Reading::corrected).average().orElse(0);
    if (!(level > 0)) {
      throw table.error(
          "\""
              + recording.name()
              + "\" has no signal before the bleach. Leave it out with "
              + (recording.labelled() ? "--frap-where" : "--frap-values")
              + ", or check --frap-background.");
    }
    return level;
  }

  /** The corrected signal before the bleach, where no row shows it. */
  private double statedLevel(Recording recording) {
    Reading first = recording.readings().get(0);
    boolean referenced = !Double.isNaN(first.reference());
    Optional<Field> given = table.file().option("--frap-level");
    if (given.isPresent()) {
      double level = given.get().positive(Dimension.NUMBER);
      if (level <= first.background()) {
        throw given
            .get()
            .error(
                "this is no brighter than the background in "
                    + table.file().path()
                    + ". Give the raw signal, with its background.");
      }
      table.note(
          "The signal before the bleach is taken to be "
              + Words.number(level)
              + (referenced || first.background() != 0 ? ", corrected like the first row." : "."));
      return (level - first.background()) / first.illumination();
    }
    boolean percent = Recordings.inPercent(recording.signal());
    double level = percent ? 100 : 1;
    double highest = Series.max(recording.each(Reading::corrected));
    if (referenced
        || highest > MOST_WHEN_NORMALISED * level
        || (percent && highest <= MOST_WHEN_NORMALISED)) {
      throw table.error(
          "the values are not "
              + (percent ? "percentages" : "fractions")
              + " of the signal before the bleach, and no bleach was found. Give the level before"
              + " it with --frap-level, or the bleach's time with --bleach-time.");
    }
    table.note(
        percent
            ? "The values are percentages, and are divided by 100."
            : "No rows come before the bleach, so the values are taken as normalised already.");
    return level;
  }
}
