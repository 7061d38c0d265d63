package org.morphosim.analysis.internal.files.lab;

import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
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
    return table.curve(
        recordings.all().stream()
            .map(
                whole ->
                    whole.with(
                        whole.readings().stream()
                            .filter(reading -> reading.x() >= from && reading.x() <= to)
                            .toList()))
            .map(
                part ->
                    new Trace(
                        part.name(),
                        part.each(reading -> reading.x() - origin),
                        part.each(Reading::signal),
                        recordings.errors(part)))
            .toList());
  }
}
