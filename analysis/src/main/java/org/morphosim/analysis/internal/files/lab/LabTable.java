package org.morphosim.analysis.internal.files.lab;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.files.lab.table.DataTable;
import org.morphosim.analysis.internal.files.lab.table.TableFile;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;

/** The rows of a file that are to be read as one assay, and the account of how they were read. */
final class LabTable {
  private final LabFile file;
  private final Assay assay;
  private final DataTable data;
  private final List<Column> selectors;
  private final Set<String> notes = new LinkedHashSet<>();

  LabTable(LabFile file, Assay assay) {
    this.file = file;
    this.assay = assay;
    String sheet = assay.option("sheet");
    DataTable whole =
        DataTable.read(
            new TableFile(
                file.path(),
                file.option("--separator"),
                file.option("--decimal"),
                file.option(sheet),
                sheet),
            name -> Names.axis(assay).matches(name) || Names.STEP.matches(name));
    notes.addAll(whole.notes());
    String where = assay.option("where");
    Optional<RowFilter> filter =
        file.option(where).map(given -> new RowFilter(file, whole, where, given));
    data = filter.map(rows -> whole.keep(rows::keeps)).orElse(whole);
    selectors =
        data.columns().stream()
            .filter(column -> filter.filter(rows -> rows.uses(column)).isPresent())
            .toList();
    filter.ifPresent(
        rows ->
            note(
                "Only the "
                    + data.size()
                    + " of "
                    + whole.size()
                    + " rows with "
                    + rows.description()
                    + " are read."));
  }

  LabFile file() {
    return file;
  }

  Assay assay() {
    return assay;
  }

  int size() {
    return data.size();
  }

  List<Column> columns() {
    return data.columns();
  }

  List<String> comments() {
    return data.comments();
  }

  /** Refuses to take as two columns of values what could be one. */
  void requireClearCommas() {
    if (data.mayBeOneColumn()) {
      throw error(
          "its commas could mark decimals or separate two columns. Say which with --decimal comma"
              + " or --separator comma.");
    }
  }

  /** The columns by which the rows were picked. */
  List<Column> selectors() {
    return selectors;
  }

  /** Whether an option was given as a word such as "all", and no column has that name. */
  boolean says(String option, String word) {
    return file.option(option)
            .filter(given -> given.text().strip().equalsIgnoreCase(word))
            .isPresent()
        && data.named(word).isEmpty();
  }

  boolean has(String option) {
    return file.option(option).isPresent();
  }

  /**
   * The columns that an option lists, or none if it is not given.
   *
   * @param inRange which columns between its ends a range such as A..C takes in
   */
  List<Column> listed(String option, Predicate<Column> inRange) {
    return file.option(option).map(Field::text).stream()
        .flatMap(
            text -> data.named(text).isEmpty() ? Stream.of(text.split(",", -1)) : Stream.of(text))
        .flatMap(part -> range(option, part, inRange))
        .distinct()
        .toList();
  }

  /** Adds a sentence to the account, unless it is there already. */
  void note(String sentence) {
    notes.add(sentence);
  }

  InputException error(String explanation) {
    return file.error(explanation);
  }

  /** The result of reading, with the account. */
  Curve curve(List<Trace> specimens) {
    return new Curve(file.path().toString(), List.copyOf(notes), specimens);
  }

  private Stream<Column> range(String option, String text, Predicate<Column> inRange) {
    String[] ends = text.split("\\.\\.", 2);
    if (ends.length == 1 || !data.named(text).isEmpty()) {
      return Stream.of(data.column(option, text));
    }
    int one = data.column(option, ends[0]).index();
    int other = data.column(option, ends[1]).index();
    return columns().stream()
        .filter(
            column ->
                column.index() >= Math.min(one, other) && column.index() <= Math.max(one, other))
        .filter(inRange);
  }
}
