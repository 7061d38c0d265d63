package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.Cell;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.sim.internal.input.Words;

/** Builds one recording for each specimen, from the roles of a table's columns. */
final class Recordings {
  private static final int MOST_SPECIMENS = 500;

  private final LabTable table;
  private final Assay assay;
  private final Roles roles;
  private final Coordinates coordinates;
  private final Map<Column, double[]> axes = new LinkedHashMap<>();
  private final List<Recording> all = new ArrayList<>();

  Recordings(LabTable table) {
    this.table = table;
    assay = table.assay();
    roles = new Roles(table);
    coordinates = new Coordinates(table, roles.of(assay.axis()));
    roles.of(assay.axis()).forEach(axis -> axes.put(axis, coordinates.of(axis)));
    List<Labels> labels = roles.of(Role.SPECIMEN).stream().map(Labels::new).toList();
    Map<String, List<Integer>> specimens = specimens(labels);
    List<Column> signals = roles.of(Role.SIGNAL);
    for (Column signal : signals) {
      specimens.forEach(
          (specimen, rows) -> {
            String name =
                signals.size() > 1 || labels.isEmpty()
                    ? (specimen + " " + title(signal)).strip()
                    : specimen;
            List<Reading> readings = readings(signal, rows);
            if (!readings.isEmpty()) {
              List<Recording> parts =
                  Repeats.split(table, new Recording(name, signal, !labels.isEmpty(), readings));
              if (parts.size() > 1) {
                requireNoOtherLabels();
              }
              all.addAll(parts);
            } else if (signals.size() > 1 || specimens.size() > 1) {
              table.note("\"" + name + "\" has no values, and is left out.");
            }
          });
    }
    if (all.isEmpty()) {
      throw table.error(
          "there are no values in "
              + DataTable.labels(signals)
              + ". Check "
              + assay.option("values")
              + ".");
    }
    if (all.size() > MOST_SPECIMENS) {
      throw table.error(
          "it holds "
              + Words.count(all.size(), "specimen")
              + ", and at most "
              + MOST_SPECIMENS
              + " can be fitted. Pick some with "
              + assay.option("where")
              + ", or check "
              + assay.option("specimen")
              + ".");
    }
    roles.describe();
    if (!labels.isEmpty()) {
      table.note(
          "The rows belong to "
              + Words.count(specimens.size(), "specimen")
              + ", named in "
              + DataTable.labels(roles.of(Role.SPECIMEN))
              + ": "
              + DataTable.list(List.copyOf(specimens.keySet()))
              + ".");
    }
    errorColumn().map(Recordings::weighting).ifPresent(table::note);
    if (all.size() > 1 && !roles.of(Role.ERROR).isEmpty()) {
      table.note(
          "The scatter of the replicates replaces the errors in "
              + DataTable.labels(roles.of(Role.ERROR))
              + ", which are not used.");
    }
  }

  /** Every specimen's recording, each in rising order. */
  List<Recording> all() {
    return all;
  }

  Coordinates coordinates() {
    return coordinates;
  }

  /** Whether the times are written with colons. */
  boolean onClock() {
    return axes.keySet().stream().anyMatch(ClockTimes::fill);
  }

  /**
   * The errors of some readings that are to be fitted, in the signal's unit, if the file has any.
   */
  Optional<double[]> errors(Recording fitted) {
    return errorColumn()
        .map(column -> fitted.each(reading -> error(column, fitted.signal(), reading.row())));
  }

  /** Whether a column's heading says that it is in percent. */
  static boolean inPercent(Column column) {
    return Names.unit(column).matches("percent|pct")
        || (column.name() + column.heading().unit()).contains("%");
  }

  private static String weighting(Column errors) {
    return "Points are weighted by the errors in "
        + errors.label()
        + (Names.STANDARD_ERROR.heads(errors)
            ? "."
            : ", which are taken as standard errors. If they are the spread between n specimens,"
                + " divide them by √n first, or the intervals will be too wide and the test of"
                + " the fit too lenient.");
  }

  private Optional<Column> errorColumn() {
    return all.size() == 1 ? partner(Role.ERROR, all.get(0).signal()) : Optional.empty();
  }

  private double error(Column column, Column signal, int row) {
    double error = intensity(column, row, signal);
    if (!(error > 0)) {
      throw column.error(
          row,
          "the error is "
              + (Double.isNaN(error) ? "missing" : error == 0 ? "zero" : "negative")
              + ", and a row that is fitted needs one above zero. Correct it, remove the line, or"
              + " fit without errors by "
              + assay.option("ignore")
              + " "
              + (column.index() + 1)
              + ".");
    }
    if (!inPercent(signal)
        && signal.unit(row).isEmpty()
        && (inPercent(column) || !column.unit(row).isEmpty())) {
      throw column.error(
          row, "the error is in percent and the value is not. Give both in one unit.");
    }
    return error;
  }

  private Map<String, List<Integer>> specimens(List<Labels> labels) {
    Map<String, List<Integer>> specimens = new LinkedHashMap<>();
    for (int row = 0; row < table.size(); row++) {
      List<String> parts = new ArrayList<>();
      for (Labels column : labels) {
        if (column.of(row).isEmpty() && hasValue(row)) {
          throw column
              .column()
              .error(row, "the specimen is missing. Fill it in, or remove the line.");
        }
        parts.add(column.of(row));
      }
      if (!parts.contains("")) {
        specimens.computeIfAbsent(String.join(" / ", parts), first -> new ArrayList<>()).add(row);
      }
    }
    return specimens;
  }

  /**
   * Rows that repeat coordinates pass for replicates only if nothing in the file may say otherwise.
   */
  private void requireNoOtherLabels() {
    String repeat = "the " + assay.coordinate() + "s repeat, and ";
    List<Column> unexplained = roles.unexplained();
    if (!unexplained.isEmpty()) {
      throw table.error(
          repeat
              + unexplained.get(0).label()
              + " may say whose rows they are. Pick some with "
              + assay.option("where")
              + ", in which * stands for any characters. If all are replicates, add the column to "
              + assay.option("ignore")
              + ".");
    }
    for (String comment : table.comments()) {
      if (Names.stem(comment).filter(Names.SPECIMEN::matches).isEmpty()) {
        throw table.error(
            repeat
                + "the comment \""
                + Words.abbreviate(comment)
                + "\" may start another condition. Name conditions in a column of their own, or"
                + " remove the comment.");
      }
    }
  }

  private boolean hasValue(int row) {
    return roles.of(Role.SIGNAL).stream().anyMatch(signal -> signal.cell(row).isNumeric());
  }

  private List<Reading> readings(Column signal, List<Integer> rows) {
    Optional<Column> reference = partner(Role.REFERENCE, signal);
    Optional<Column> background = partner(Role.BACKGROUND, signal);
    double[] xs = xs(signal, rows);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      int row = rows.get(i);
      Reading reading =
          new Reading(
              row,
              xs[i],
              intensity(signal, row, signal),
              reference.map(column -> intensity(column, row, signal)).orElse(Double.NaN),
              background.map(column -> intensity(column, row, signal)).orElse(0.0));
      if (Double.isNaN(reading.signal())) {
        continue;
      }
      if (Double.isNaN(reading.x())) {
        throw table.error(
            "line "
                + signal.line(row)
                + " has a value but nothing in "
                + axis(signal).label()
                + ". Fill that in, or remove the line.");
      }
      if (reading.illumination() <= 0) {
        throw table.error(
            "line "
                + signal.line(row)
                + ": the reference is no brighter than the background. Are --frap-reference and"
                + " --frap-background swapped?");
      }
      if (Double.isNaN(reading.background())
          || (reference.isPresent() && Double.isNaN(reading.reference()))) {
        table.note("Rows that lack their reference or background are left out.");
      } else {
        readings.add(reading);
      }
    }
    return readings;
  }

  private double[] xs(Column signal, List<Integer> rows) {
    if (!axes.isEmpty()) {
      double[] column = Objects.requireNonNull(axes.get(axis(signal)));
      return rows.stream().mapToDouble(row -> column[row]).toArray();
    }
    double step = coordinates.step();
    for (int i = 2; i < rows.size(); i++) {
      if (signal.line(rows.get(i)) - signal.line(rows.get(i - 1))
          != signal.line(rows.get(1)) - signal.line(rows.get(0))) {
        throw signal.error(
            rows.get(i),
            "lines before this one are empty, and without a column of "
                + assay.coordinate()
                + "s it is unclear whether they stand for "
                + assay.steps()
                + ". Remove them, or write NaN in them.");
      }
    }
    return IntStream.range(0, rows.size())
        .mapToDouble(i -> Coordinates.decimal(i * step))
        .toArray();
  }

  /** The nearest column of coordinates to a signal's left, or else the first. */
  private Column axis(Column signal) {
    return axes.keySet().stream()
        .filter(axis -> axis.index() < signal.index())
        .max(Comparator.comparingInt(Column::index))
        .orElseGet(() -> axes.keySet().iterator().next());
  }

  /** The column that all signals share for a role, or the one that is this signal's own. */
  private Optional<Column> partner(Role role, Column signal) {
    List<Column> partners = roles.of(role);
    List<Column> signals = roles.of(Role.SIGNAL);
    if (partners.size() > 1 && partners.size() != signals.size()) {
      throw table.error(
          assay.option(role.name().toLowerCase(Locale.ROOT))
              + " names "
              + partners.size()
              + " columns for "
              + Words.count(signals.size(), "column")
              + " of values. Name one for all, or one for each.");
    }
    return partners.size() > 1
        ? Optional.of(partners.get(signals.indexOf(signal)))
        : partners.stream().findFirst();
  }

  /** A cell's number. 35% is 35 beside a signal that is headed as percent, and 0.35 elsewhere. */
  private static double intensity(Column column, int row, Column signal) {
    double value = column.value(row);
    String unit = column.unit(row);
    if (column.cell(row) instanceof Cell.Clock || !(unit.isEmpty() || unit.equals("%"))) {
      throw column.error(
          row,
          "\"" + column.cell(row).text() + "\" is not an intensity. Correct it or empty the cell.");
    }
    return unit.isEmpty() || inPercent(signal) ? value : value / 100;
  }

  private static String title(Column column) {
    String name = column.heading().fullName();
    return column.label().equals("\"" + name + "\"") ? name : column.label().replace("\"", "");
  }
}
