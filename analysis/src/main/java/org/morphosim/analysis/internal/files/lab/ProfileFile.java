package org.morphosim.analysis.internal.files.lab;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Words;

/** Reads a steady profile of intensities. */
public final class ProfileFile {
  private static final Pattern POSITION_NAMES =
      Pattern.compile("(x|position|distance)([^a-z].*)?", Pattern.CASE_INSENSITIVE);

  private ProfileFile() {}

  /** The intensity against position in the scenario's own coordinates. */
  public static Curve read(LabFile file) {
    DataTable table = new DataTable(file, "--profile-sheet");
    Columns columns =
        Columns.of(table, "--profile", "--profile-position", POSITION_NAMES, List.of());
    double unit = Scale.LENGTH.of(table, columns.along());
    double origin = Scale.LENGTH.option(file, "--profile-origin", unit).orElse(0.0);
    double from =
        Scale.LENGTH.option(file, "--profile-from", unit).orElse(Double.NEGATIVE_INFINITY);
    double to = Scale.LENGTH.option(file, "--profile-to", unit).orElse(Double.POSITIVE_INFINITY);
    table
        .notes()
        .add(
            "The centre of cell 0 is taken to lie at "
                + Words.number(origin)
                + " µm in the file; --profile-origin moves it.");
    if (Double.isFinite(from) || Double.isFinite(to)) {
      table
          .notes()
          .add(
              "Only positions from "
                  + Words.number(from)
                  + " to "
                  + Words.number(to)
                  + " µm are used.");
    }
    double[] positions =
        Series.map(
            columns.coordinates(table),
            x -> x * unit < from || x * unit > to ? Double.NaN : x * unit - origin);
    Optional<double[]> errors = columns.errors(table);
    return Replicates.regrouped(
        file.path().toString(),
        table.notes(),
        positions,
        columns.values().stream().map(table::values).toList(),
        errors);
  }
}
