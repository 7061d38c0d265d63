package org.morphosim.analysis.internal.files.lab;

import java.util.List;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Words;

/** Reads a steady profile of intensities. */
public final class ProfileFile {
  private ProfileFile() {}

  /** The intensity against position in the scenario's own coordinates. */
  public static Curve read(LabFile file) {
    LabTable table = new LabTable(file, Assay.PROFILE);
    Recordings recordings = new Recordings(table);
    Coordinates positions = recordings.coordinates();
    double origin = positions.option("--profile-origin").orElse(0.0);
    double from = positions.option("--profile-from").orElse(Double.NEGATIVE_INFINITY);
    double to = positions.option("--profile-to").orElse(Double.POSITIVE_INFINITY);
    table.note(
        "The centre of cell 0 is taken to lie at "
            + Words.number(origin)
            + " µm in the file; --profile-origin moves it.");
    if (Double.isFinite(from) || Double.isFinite(to)) {
      table.note(
          "Only positions from "
              + Words.number(from)
              + " to "
              + Words.number(to)
              + " µm are used.");
    }
    List<Recording> parts =
        recordings.all().stream()
            .map(
                whole ->
                    whole.with(
                        whole.readings().stream()
                            .filter(reading -> reading.x() >= from && reading.x() <= to)
                            .toList()))
            .toList();
    parts.forEach(ProfileFile::requireNoPadding);
    return table.curve(
        parts.stream()
            .map(
                part ->
                    new Trace(
                        part.name(),
                        part.each(reading -> reading.x() - origin),
                        part.each(Reading::signal),
                        recordings.errors(part)))
            .toList());
  }

  /** Refuses zeros that fill up a short column: a profile does not end in a sudden step. */
  private static void requireNoPadding(Recording recording) {
    double[] values = recording.each(Reading::signal);
    int end = values.length;
    while (end > 0 && values[end - 1] == 0) {
      end--;
    }
    if (end > 1
        && end < values.length
        && values[end - 1]
            > Math.max(Series.max(values) / 20, 5 * Math.abs(values[end - 1] - values[end - 2]))) {
      throw recording
          .signal()
          .error(
              recording.readings().get(end).row(),
              "the values turn to zeros at once, and stay so. Empty these cells, or leave them out"
                  + " with --profile-to.");
    }
  }
}
