package org.morphosim.analysis.internal.job.sweep;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;

/** A finished sweep in words, for a page and for a terminal. */
record SweepReport(SweepCheckpoint checkpoint) {
  private static final int ROWS_SHOWN = 200;
  private static final int ERRORS_SHOWN = 3;

  /** The columns of the page's table, of which the first three are the main numbers. */
  private static final List<Map.Entry<String, String>> HEADINGS =
      List.of(
          Map.entry("lambda", "Decay length, λ (µm)"),
          Map.entry("D2", "Effective diffusion, D₂ (µm²/s)"),
          Map.entry("K2", "Effective degradation, K₂ (1/s)"),
          Map.entry("lambda_mean", "Mean fitted λ (µm)"),
          Map.entry("lambda_cv", "CV of the fitted λ"),
          Map.entry("shadow_theory", "Depth of the shadow"),
          Map.entry("molecules", "Molecules, simulated"),
          Map.entry("molecules_theory", "Molecules in theory"),
          Map.entry("p", "p"));

  List<String> lines() {
    List<String> lines = new ArrayList<>(failed() ? List.of(verdict(), "") : List.of());
    lines.addAll(List.of(opening().text(), ""));
    ranges().ifPresent(table -> lines.addAll(List.of(table.toString(), "")));
    lines.add(verdict());
    lines.addAll(problems());
    return lines;
  }

  Page page() {
    Page page = new Page("Sweep of " + checkpoint.example().name());
    if (failed()) {
      page.banner(Page.Tone.BAD, verdict(), problems());
    }
    opening().addTo(page);
    ranges().ifPresent(page::table);
    new SweepFigure(checkpoint).figure().ifPresent(page::figure);
    if (!failed()) {
      page.banner(problems().isEmpty() ? Page.Tone.PLAIN : Page.Tone.UNSURE, verdict(), problems());
    }
    page.heading(
            checkpoint.rows().size() > ROWS_SHOWN
                ? "The first " + ROWS_SHOWN + " points"
                : "The points")
        .table(shownRows())
        .scenario(checkpoint.example());
    return methods().addTo(page, reproduction());
  }

  private Opening opening() {
    return Opening.withSymbols(
        "A sweep of "
            + Words.list(variations().stream().map(this::inWords).toList())
            + " over "
            + Words.count(checkpoint.rows().size(), "point")
            + ", in "
            + Description.system(checkpoint.example())
            + ".",
        List.of(checkpoint.example()));
  }

  private String inWords(Variation variation) {
    return variation
        .meaning(checkpoint.example())
        .map(words -> words + " (" + variation.field() + ")")
        .orElse(variation.field());
  }

  private Optional<TextTable> ranges() {
    List<Map.Entry<String, String>> known =
        HEADINGS.subList(0, 3).stream()
            .filter(column -> checkpoint.range(column.getKey()).getCount() > 0)
            .toList();
    TextTable table = new TextTable("Quantity", "Lowest", "Highest");
    for (Map.Entry<String, String> column : known) {
      DoubleSummaryStatistics range = checkpoint.range(column.getKey());
      table.row(
          column.getValue(), Words.number(range.getMin(), 3), Words.number(range.getMax(), 3));
    }
    return known.isEmpty() ? Optional.empty() : Optional.of(table);
  }

  private Map<String, Long> verdicts() {
    return checkpoint.rows().values().stream()
        .filter(row -> !row.verdict().isEmpty())
        .collect(Collectors.groupingBy(Row::verdict, TreeMap::new, Collectors.counting()));
  }

  private boolean failed() {
    return verdicts().containsKey(Verdict.FAIL.label());
  }

  private String verdict() {
    String points =
        Words.count(checkpoint.rows().size(), "point")
            + checkpoint
                .plan()
                .engine()
                .map(engine -> " on the " + engine.label() + " engine.")
                .orElse(", from theory alone.");
    return verdicts().isEmpty()
        ? points
        : "Verdicts: "
            + verdicts().entrySet().stream()
                .map(each -> each.getValue() + " " + each.getKey())
                .collect(Collectors.joining(", "))
            + ". "
            + points;
  }

  private List<String> problems() {
    List<String> errors =
        checkpoint.rows().entrySet().stream()
            .filter(each -> !each.getValue().error().isEmpty())
            .map(each -> "Point " + each.getKey() + ": " + each.getValue().error())
            .toList();
    return errors.isEmpty()
        ? errors
        : Stream.concat(
                Stream.of(
                    "No results at "
                        + Words.count(errors.size())
                        + " of the points; the error column says why."),
                errors.stream().limit(ERRORS_SHOWN))
            .toList();
  }

  private TextTable shownRows() {
    List<Map.Entry<String, String>> columns =
        HEADINGS.stream().filter(column -> checkpoint.has(column.getKey())).toList();
    List<String> header = new ArrayList<>(List.of("Point"));
    variations().forEach(variation -> header.add(variation.label(checkpoint.example())));
    columns.forEach(column -> header.add(column.getValue()));
    header.add("");
    TextTable table = new TextTable(header);
    checkpoint
        .rows()
        .headMap(ROWS_SHOWN, false)
        .forEach(
            (point, row) -> {
              List<String> cells = new ArrayList<>(List.of(point.toString()));
              checkpoint
                  .plan()
                  .cells(point)
                  .forEach(
                      cell ->
                          cells.add(
                              cell instanceof Double number
                                  ? Words.number(number, 4)
                                  : cell.toString()));
              columns.stream()
                  .map(column -> row.get(column.getKey()))
                  .forEach(number -> cells.add(number.isNaN() ? "" : Words.number(number, 3)));
              cells.add(row.error().isEmpty() ? row.verdict() : "error");
              table.row(cells);
            });
    return table;
  }

  private Methods methods() {
    Scenario example = checkpoint.example();
    Methods methods =
        new Methods()
            .add(
                "We varied "
                    + Words.list(
                        variations().stream()
                            .map(
                                each ->
                                    inWords(each)
                                        + " over "
                                        + Words.count(each.values().size(), "value")
                                        + " from "
                                        + each.values().get(0)
                                        + " to "
                                        + each.values().get(each.values().size() - 1))
                            .toList())
                    + ". The first valid point was as follows.")
            .system(example)
            .protocol(example);
    return checkpoint
        .plan()
        .engine()
        .map(
            engine ->
                methods
                    .simulation(example, engine)
                    .add(
                        "Each point was tested against its theory, at a false-alarm rate of "
                            + Words.percent(Validation.FALSE_ALARM_RATE)
                            + "."))
        .orElseGet(() -> methods.add("Each point was solved without simulating."));
  }

  private Reproduction reproduction() {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "sweep",
                checkpoint
                    .text()
                    .map(ScenarioText::origin)
                    .orElse(SweepCheckpoint.UNKNOWN_ORIGIN)));
    checkpoint
        .text()
        .ifPresent(
            text -> text.overrides().forEach(change -> arguments.addAll(List.of("--set", change))));
    String seed = "seed=" + checkpoint.example().seed();
    if (!arguments.contains(seed)) {
      arguments.addAll(List.of("--set", seed));
    }
    variations().forEach(variation -> arguments.addAll(List.of("--vary", variation.text())));
    arguments.addAll(
        checkpoint
            .plan()
            .engine()
            .map(engine -> List.of("--engine", engine.label()))
            .orElse(List.of("--theory-only")));
    return Reproduction.ofOriginalFiles(arguments);
  }

  private List<Variation> variations() {
    return checkpoint.plan().variations();
  }
}
