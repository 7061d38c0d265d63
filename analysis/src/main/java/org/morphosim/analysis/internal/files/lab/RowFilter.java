package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Picks rows by their labels, as in {@code genotype=control} or {@code day=2,disc=a,b*}. */
final class RowFilter {
  private final Map<Labels, Set<String>> wanted = new HashMap<>();
  private final List<String> clauses = new ArrayList<>();

  RowFilter(LabFile file, DataTable table, String option, Field given) {
    Map<Column, Labels> labels = new HashMap<>();
    for (String clause : given.text().split(",(?=[^,=]*=)", -1)) {
      String[] sides = clause.split("=", 2);
      if (sides.length < 2) {
        throw given.error("write a column and a value, as in genotype=control.");
      }
      Labels column = labels.computeIfAbsent(table.column(option, sides[0]), Labels::new);
      for (String value :
          column.find(sides[1]).isEmpty() ? sides[1].split(",", -1) : new String[] {sides[1]}) {
        List<String> found = column.find(value);
        if (found.isEmpty()) {
          throw file.error(
              option
                  + ": no row has \""
                  + Words.abbreviate(value)
                  + "\" in "
                  + column.column().label()
                  + ". Choose from: "
                  + DataTable.list(column.distinct())
                  + ".");
        }
        wanted.computeIfAbsent(column, first -> new HashSet<>()).addAll(found);
      }
      clauses.add(sides[1].strip() + " in " + column.column().label());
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
    return String.join(" and ", clauses);
  }
}
