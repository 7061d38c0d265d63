package org.morphosim.analysis.internal.report.figure;

import java.awt.Color;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;

/** The numbers that a figure shows, as a table with a group of columns for each series. */
final class SourceData {
  /** One quantity of a series. Its cells are numbers, or names. */
  record Column(String quantity, int size, IntFunction<Object> cells) {
    Column(String quantity, double[] values) {
      this(quantity, values.length, row -> values[row]);
    }
  }

  /**
   * One series of a panel.
   *
   * @param kind how it is drawn, such as "line"
   * @param label its entry in the legend, or empty
   * @param colour null for a map
   */
  record Group(String kind, String label, @Nullable Color colour, List<Column> columns) {}

  private SourceData() {}

  static Optional<ResultFolder.Content> of(List<Plot> panels) {
    List<String> header = new ArrayList<>();
    List<Column> columns = new ArrayList<>();
    for (int i = 0; i < panels.size(); i++) {
      Plot panel = panels.get(i);
      String place = ((panels.size() > 1 ? Layout.letter(i) : "") + " " + panel.title()).strip();
      Map<String, Integer> counts = new HashMap<>();
      for (Group group : panel.data()) {
        String series =
            group.kind()
                + " "
                + counts.merge(group.kind(), 1, Integer::sum)
                + describe(group, panel, panels);
        for (Column column : group.columns()) {
          header.add(
              String.join(
                  " | ",
                  place.isEmpty()
                      ? List.of(series, column.quantity())
                      : List.of(place, series, column.quantity())));
          columns.add(column);
        }
      }
    }
    return columns.isEmpty()
        ? Optional.empty()
        : Optional.of(Csv.table(header, csv -> writeRows(columns, csv)));
  }

  /** A series without a label is known by its colour, from its own panel's legend if possible. */
  private static String describe(Group group, Plot panel, List<Plot> panels) {
    if (!group.label().isEmpty()) {
      return ", " + group.label();
    }
    Color colour = group.colour();
    List<Plot> nearestFirst = new ArrayList<>(panels);
    nearestFirst.add(0, panel);
    for (Plot other : nearestFirst) {
      for (Group named : other.data()) {
        if (colour != null && !named.label().isEmpty() && colour.equals(named.colour())) {
          return ", coloured as " + named.label();
        }
      }
    }
    return "";
  }

  private static void writeRows(List<Column> columns, Csv csv) {
    int rows = columns.stream().mapToInt(Column::size).max().orElse(0);
    Object[] cells = new Object[columns.size()];
    for (int row = 0; row < rows; row++) {
      for (int i = 0; i < cells.length; i++) {
        Column column = columns.get(i);
        cells[i] = row < column.size() ? column.cells().apply(row) : "";
      }
      csv.row(cells);
    }
  }
}
