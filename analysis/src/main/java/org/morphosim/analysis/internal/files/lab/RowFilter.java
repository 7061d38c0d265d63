package org.morphosim.analysis.internal.files.lab;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Picks rows by their labels, as in {@code genotype=control} or {@code day=2,disc=a,b}. */
final class RowFilter {
  private final Map<Labels, Set<String>> wanted = new LinkedHashMap<>();

  RowFilter(LabFile file, DataTable table, String option, Field given) {
    Map<Column, Labels> labels = new HashMap<>();
    for (String clause : given.text().split(",(?=[^,=]*=)", -1)) {
      String[] sides = clause.split("=", 2);
      if (sides.length < 2) {
        throw given.error("write a column and a value, as in genotype=control.");
      }
      Labels column = labels.computeIfAbsent(table.column(option, sides[0]), Labels::new);
      for (String value :
          column.find(sides[1]).isPresent() ? new String[] {sides[1]} : sides[1].split(",", -1)) {
        wanted
            .computeIfAbsent(column, first -> new LinkedHashSet<>())
            .add(
                column
                    .find(value)
                    .orElseThrow(
                        () ->
                            file.error(
                                option
                                    + ": no row has \""
                                    + Words.abbreviate(value)
                                    + "\" in "
                                    + column.column().label()
                                    + ". Choose from: "
                                    + DataTable.list(column.distinct())
                                    + ".")));
      }
    }
    if (IntStream.range(0, table.size()).noneMatch(this::keeps)) {
      throw file.error(option + ": no row has " + description() + ".");
    }
  }

  boolean keeps(int row) {
    return wanted.entrySet().stream()
        .allMatch(clause -> clause.getValue().contains(clause.getKey().of(row)));
  }

  boolean uses(Column column) {
    return wanted.keySet().stream().anyMatch(labels -> labels.column().index() == column.index());
  }

  String description() {
    return wanted.entrySet().stream()
        .map(
            clause ->
                String.join(" or ", clause.getValue()) + " in " + clause.getKey().column().label())
        .collect(Collectors.joining(" and "));
  }
}
