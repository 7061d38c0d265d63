package org.morphosim.analysis.internal.files.lab;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.sim.internal.input.Words;

/**
 * Gives every column of a table its one role. Options come first, then names, then content. Where
 * two readings remain it stops, and names the option that settles it.
 */
final class Roles {
  private final LabTable table;
  private final Map<Column, Role> roles = new LinkedHashMap<>();

  /** The options that gave columns their roles. */
  private final Map<Column, String> options = new HashMap<>();

  Roles(LabTable table) {
    this.table = table;
    Assay assay = table.assay();
    if (!table.says(assay.axisOption(), "none")) {
      take(assay.axisOption(), assay.axis());
    }
    take(assay.option("specimen"), Role.SPECIMEN);
    take(assay.option("ignore"), Role.UNUSED);
    take(assay.option("error"), Role.ERROR);
    take(assay.option("reference"), Role.REFERENCE);
    take(assay.option("background"), Role.BACKGROUND);
    if (!table.says(assay.option("values"), "all")) {
      take(assay.option("values"), Role.SIGNAL);
    }
    table.selectors().stream()
        .filter(column -> !Names.SPECIMEN.heads(column))
        .forEach(column -> roles.putIfAbsent(column, Role.CONDITION));

    if (!table.has(assay.axisOption())) {
      give(assay.axis(), new AxisColumns(table, free(), !of(Role.SIGNAL).isEmpty()).find());
    }
    if (of(assay.axis()).isEmpty()) {
      table.requireClearCommas();
    }
    LabelColumns labels =
        new LabelColumns(table, of(assay.axis()), of(Role.SPECIMEN), of(Role.SIGNAL));
    roles.putAll(labels.find(free()));
    roles.putAll(new SignalColumns(table, Map.copyOf(roles), free()).find());
    table.selectors().forEach(column -> roles.putIfAbsent(column, Role.CONDITION));
    give(Role.UNUSED, free());
  }

  /** The columns that have a role, in the order of their option or else from left to right. */
  List<Column> of(Role role) {
    return roles.keySet().stream().filter(column -> roles.get(column) == role).toList();
  }

  /** The columns of words that differ from row to row, and that nothing has accounted for. */
  List<Column> unexplained() {
    return of(Role.UNUSED).stream()
        .filter(
            column ->
                !options.containsKey(column) && !column.isNumeric() && !Names.REMARK.heads(column))
        .filter(
            column ->
                !new Labels(column).recur()
                    && 2 * new Labels(column).distinct().size() > table.size())
        .toList();
  }

  /** Adds every role to the account, but for the times or positions, whose unit goes with them. */
  void describe() {
    List<Column> signals = of(Role.SIGNAL);
    table.note(
        signals.size() == 1
            ? "The values are in " + signals.get(0).label() + "."
            : DataTable.labels(signals) + " are " + signals.size() + " replicates.");
    describe(Role.BACKGROUND, "The background in %s is subtracted.");
    describe(Role.REFERENCE, "Fading is corrected by the reference in %s.");
    describe(
        Role.UNUSED,
        of(Role.UNUSED).size() == 1
            ? "This column is not used: %s."
            : "These columns are not used: %s.");
  }

  private void describe(Role role, String sentence) {
    if (!of(role).isEmpty()) {
      table.note(
          sentence.replace(
              "%s",
              of(role).stream()
                  .sorted(Comparator.comparingInt(Column::index))
                  .map(Column::label)
                  .collect(Collectors.collectingAndThen(Collectors.toList(), Words::list))));
    }
  }

  private List<Column> free() {
    return table.columns().stream().filter(column -> !roles.containsKey(column)).toList();
  }

  private void give(Role role, List<Column> columns) {
    columns.forEach(column -> roles.put(column, role));
  }

  private void take(String option, Role role) {
    boolean anyKind = role == Role.SPECIMEN || role == Role.UNUSED;
    List<Column> listed =
        table.listed(
            option, column -> !roles.containsKey(column) && (anyKind || column.isNumeric()));
    if (listed.isEmpty() && table.has(option)) {
      throw table.error(option + " takes in no column that it could use.");
    }
    for (Column column : listed) {
      String earlier = options.put(column, option);
      if (earlier != null) {
        throw table.error(
            column.label()
                + " is named by both "
                + earlier
                + " and "
                + option
                + ". A column can have only one role.");
      }
    }
    give(role, listed);
  }
}
