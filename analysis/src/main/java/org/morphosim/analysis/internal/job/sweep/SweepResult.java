package org.morphosim.analysis.internal.job.sweep;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.sim.internal.input.Words;

/** A finished sweep in words, a table and a report. */
public record SweepResult(SweepCheckpoint checkpoint) {
  public static final String TABLE = "sweep.csv";

  private static final int ROWS_SHOWN = 200;
  private static final int ERRORS_SHOWN = 3;

  /** How many points there are, how their verdicts fell, and which have no results. */
  public List<String> describe() {
    List<Row> rows = List.copyOf(checkpoint.rows().values());
    Map<String, Long> verdicts =
        rows.stream()
            .filter(row -> !row.verdict().isEmpty())
            .collect(Collectors.groupingBy(Row::verdict, TreeMap::new, Collectors.counting()));
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.count(rows.size(), "point")
            + checkpoint
                .plan()
                .engine()
                .map(engine -> " on the " + engine.label() + " engine.")
                .orElse(", from theory alone."));
    if (!verdicts.isEmpty()) {
      lines.add(
          "Verdicts: "
              + verdicts.entrySet().stream()
                  .map(each -> each.getValue() + " " + each.getKey())
                  .collect(Collectors.joining(", "))
              + ". Each has a false-alarm rate of "
              + Words.percent(Validation.FALSE_ALARM_RATE)
              + ".");
    }
    if (!errors().isEmpty()) {
      lines.add(
          "No results at "
              + Words.count(errors().size())
              + " of the points; the error column says why.");
      lines.addAll(errors().stream().limit(ERRORS_SHOWN).toList());
    }
    return lines;
  }

  /** Writes the report, and last the table that marks the sweep as complete. */
  SweepResult write(ResultFolder folder) {
    Page page =
        new Page("Sweep of " + checkpoint.example().name(), String.join(" × ", fields()))
            .banner(errors().isEmpty() ? Page.Tone.PLAIN : Page.Tone.UNSURE, "Summary", describe());
    new SweepFigure(checkpoint).figure().ifPresent(page::figure);
    page.heading(
            checkpoint.rows().size() > ROWS_SHOWN
                ? "The first " + ROWS_SHOWN + " points"
                : "The points")
        .table(shownRows())
        .scenario(checkpoint.example())
        .write(folder);
    List<String> added = filled(Row.TISSUE_COLUMNS);
    List<String> header =
        Stream.of(List.of("point"), fields(), Row.COLUMNS, List.of("verdict", "error"), added)
            .flatMap(List::stream)
            .toList();
    folder.write(
        TABLE,
        Csv.table(
            header,
            csv ->
                checkpoint
                    .rows()
                    .forEach(
                        (point, row) ->
                            csv.row(
                                Stream.of(
                                        List.of(point),
                                        values(point),
                                        Row.COLUMNS.stream().map(row::get).toList(),
                                        List.of(row.verdict(), row.error()),
                                        added.stream().map(row::get).toList())
                                    .flatMap(List::stream)
                                    .toArray()))));
    return this;
  }

  private List<String> filled(List<String> columns) {
    return columns.stream()
        .filter(
            column ->
                checkpoint.rows().values().stream()
                    .anyMatch(row -> row.numbers().containsKey(column)))
        .toList();
  }

  private TextTable shownRows() {
    List<String> columns =
        filled(
            List.of(
                "K2",
                "D2",
                "lambda",
                "lambda_mean",
                "lambda_cv",
                "shadow_theory",
                "molecules",
                "molecules_theory",
                "p"));
    TextTable table =
        new TextTable(
            Stream.of(List.of("point"), fields(), columns, List.of(""))
                .flatMap(List::stream)
                .toList());
    checkpoint
        .rows()
        .headMap(ROWS_SHOWN, false)
        .forEach(
            (point, row) ->
                table.row(
                    Stream.of(
                            List.of(point),
                            values(point),
                            columns.stream().map(row::get).toList(),
                            List.of(row.error().isEmpty() ? row.verdict() : "error"))
                        .flatMap(List::stream)
                        .map(
                            cell ->
                                cell instanceof Double number
                                    ? (number.isNaN() ? "" : Words.number(number, 4))
                                    : cell.toString())
                        .toList()));
    return table;
  }

  private List<String> errors() {
    return checkpoint.rows().entrySet().stream()
        .filter(each -> !each.getValue().error().isEmpty())
        .map(each -> "Point " + each.getKey() + ": " + each.getValue().error())
        .toList();
  }

  private List<String> fields() {
    return checkpoint.plan().variations().stream().map(Variation::field).toList();
  }

  private List<Object> values(int point) {
    SweepPlan plan = checkpoint.plan();
    return IntStream.range(0, plan.variations().size())
        .mapToObj(i -> plan.variations().get(i).cell(plan.index(point, i)))
        .toList();
  }
}
