package org.morphosim.analysis.internal.job.sweep;

import java.util.List;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;

/** A finished sweep in words, a table and a report. */
public record SweepResult(SweepCheckpoint checkpoint) {
  public static final String TABLE = "sweep.csv";

  /** What was swept, how the verdicts fell, and which points have no results. */
  public List<String> describe() {
    return new SweepReport(checkpoint).lines();
  }

  /** Writes the report, and last the table that marks the sweep as complete. */
  SweepResult write(ResultFolder folder) {
    new SweepReport(checkpoint).page().write(folder);
    List<String> added = Row.TISSUE_COLUMNS.stream().filter(checkpoint::has).toList();
    List<String> fields = checkpoint.plan().variations().stream().map(Variation::field).toList();
    List<String> header =
        Stream.of(List.of("point"), fields, Row.COLUMNS, List.of("verdict", "error"), added)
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
                                        checkpoint.plan().cells(point),
                                        Row.COLUMNS.stream().map(row::get).toList(),
                                        List.of(row.verdict(), row.error()),
                                        added.stream().map(row::get).toList())
                                    .flatMap(List::stream)
                                    .toArray()))));
    return this;
  }
}
