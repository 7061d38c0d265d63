package org.morphosim.analysis.internal.files.lab.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.Numerals.DecimalMark;
import org.morphosim.sim.internal.input.Words;

/** The columns of data in a file, found below any titles, header and row of units. */
public final class DataTable {
  private static final int MOST_LISTED = 40;

  private final TableFile file;
  private final List<Row> rows;
  private final List<Column> columns;
  private final List<String> notes;
  private final List<String> comments;
  private final boolean splitAtCommas;

  private DataTable(
      TableFile file,
      List<Row> rows,
      List<Column> columns,
      List<String> notes,
      List<String> comments,
      boolean splitAtCommas) {
    this.comments = comments;
    this.splitAtCommas = splitAtCommas;
    this.file = file;
    this.rows = rows;
    this.columns = columns;
    this.notes = List.copyOf(notes);
  }

  /**
   * Reads a file.
   *
   * @param namesAxis whether a heading is that of times or positions, which marks a row as the
   *     header
   */
  public static DataTable read(TableFile file, Predicate<String> namesAxis) {
    Grid grid = Grid.read(file);
    Extent extent = new Extent(file, grid.rows(), namesAxis);
    Header header = new Header(grid, extent, namesAxis);
    Map<Boolean, List<Row>> skipped =
        extent.body().stream()
            .collect(
                Collectors.partitioningBy(
                    row -> extent.isComment(row) || header.isRepeatedBy(row)));
    List<Row> rows = skipped.getOrDefault(false, List.of());
    if (rows.size() < 2) {
      throw file.error("found no table: that needs two or more rows of numbers below the header.");
    }
    checkOrientation(file, rows, namesAxis);
    checkWidths(file, grid, header, rows);
    int width =
        Math.max(header.names().width(), rows.stream().mapToInt(Row::width).max().orElse(0));
    List<List<Cell>> cells =
        IntStream.range(0, width)
            .mapToObj(i -> rows.stream().map(row -> row.cell(i)).toList())
            .toList();
    DecimalMark mark =
        DecimalMarks.of(file, grid, cells.stream().filter(Column::isNumeric).toList());
    List<Heading> headings = IntStream.range(0, width).mapToObj(header::heading).toList();
    List<Column> columns =
        IntStream.range(0, width)
            .filter(
                i ->
                    !headings.get(i).name().isEmpty()
                        || !cells.get(i).stream().allMatch(Cell.Missing.EMPTY::equals))
            .mapToObj(i -> new Column(file, i, headings.get(i), label(headings, i), rows, mark))
            .toList();

    List<String> notes = new ArrayList<>();
    notes.add(
        String.format(
            "Read as %s with decimal %s; the data are on lines %s to %s.",
            grid.format(),
            mark == DecimalMark.COMMA ? "commas" : "points",
            rows.get(0).line(),
            rows.get(rows.size() - 1).line()));
    notes.addAll(grid.notes());
    notes.addAll(header.notes());
    List<Row> between = skipped.getOrDefault(true, List.of());
    if (!between.isEmpty()) {
      notes.add(
          "Comments and repeats of the header are left out, on line"
              + (between.size() == 1 ? " " : "s ")
              + list(between.stream().map(row -> String.valueOf(row.line())).toList())
              + ".");
    }
    extent.below().stream()
        .findFirst()
        .ifPresent(
            row ->
                notes.add(
                    "Line " + row.line() + " and any after it are not data, and were left out."));
    return new DataTable(
        file,
        rows,
        columns,
        notes,
        between.stream().filter(row -> !header.isRepeatedBy(row)).map(row -> row.text(0)).toList(),
        file.separator().isEmpty() && grid.isSeparatedBy(Separator.COMMA));
  }

  /** How the table was found. */
  public List<String> notes() {
    return notes;
  }

  /** The comments between the rows of data. */
  public List<String> comments() {
    return comments;
  }

  /** Whether two unnamed columns of whole numbers could be one column with decimal commas. */
  public boolean mayBeOneColumn() {
    return splitAtCommas
        && columns.size() == 2
        && columns.stream()
            .allMatch(
                column ->
                    column.name().isEmpty()
                        && column.cells().stream().allMatch(cell -> cell.text().matches("-?\\d*")));
  }

  /** Every column that has a name or a cell, from left to right. */
  public List<Column> columns() {
    return columns;
  }

  /** The number of rows of data. */
  public int size() {
    return rows.size();
  }

  /** The table with only some of its rows. */
  public DataTable keep(IntPredicate wanted) {
    List<Row> kept = IntStream.range(0, size()).filter(wanted).mapToObj(rows::get).toList();
    return new DataTable(
        file,
        kept,
        columns.stream().map(column -> column.over(kept)).toList(),
        notes,
        comments,
        splitAtCommas);
  }

  /** The columns that go by a name, which need not include their unit or their group. */
  public List<Column> named(String name) {
    String wanted = Numerals.plain(name);
    return Stream.<Function<Heading, String>>of(
            Heading::fullName,
            Heading::name,
            heading -> heading.name().replaceFirst("\\s*[(\\[].*", ""))
        .map(
            form ->
                columns.stream()
                    .filter(
                        column ->
                            !wanted.isEmpty()
                                && form.apply(column.heading()).equalsIgnoreCase(wanted))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The column that an option gives by its name, or else by its number. */
  public Column column(String option, String text) {
    List<Column> named = named(text);
    if (named.size() == 1) {
      return named.get(0);
    }
    return columns.stream()
        .filter(column -> text.strip().equals(String.valueOf(column.index() + 1)))
        .findFirst()
        .orElseThrow(
            () ->
                file.error(
                    option
                        + " "
                        + Words.abbreviate(text)
                        + (named.isEmpty()
                            ? ": no such column"
                            : ": several columns have that name")
                        + ". Give a position, counting from 1, or one of: "
                        + labels(columns)
                        + "."));
  }

  public static String labels(List<Column> columns) {
    return list(columns.stream().map(Column::label).toList());
  }

  /** Such as "a, b and c", or the first of very many. */
  public static String list(List<String> items) {
    List<String> named =
        new ArrayList<>(items.stream().limit(MOST_LISTED).map(Words::abbreviate).toList());
    if (items.size() > MOST_LISTED) {
      named.add(Words.count(items.size() - MOST_LISTED) + " more");
    }
    return Words.list(named);
  }

  private static String label(List<Heading> headings, int index) {
    String name = headings.get(index).fullName();
    String place = "column " + (index + 1);
    boolean unclear =
        name.matches("\\d+")
            || headings.stream().filter(other -> other.fullName().equals(name)).count() > 1;
    return name.isEmpty()
        ? place
        : "\"" + Words.abbreviate(name) + "\"" + (unclear ? " (" + place + ")" : "");
  }

  /** Refuses a table that has a row for each specimen, below a row of times or positions. */
  private static void checkOrientation(
      TableFile file, List<Row> rows, Predicate<String> namesAxis) {
    Row first = rows.get(0);
    if (first.numbers() > 2
        && namesAxis.test(first.text(0))
        && rows.stream().skip(1).noneMatch(row -> namesAxis.test(row.text(0)))) {
      throw file.error(
          "\""
              + Words.abbreviate(first.text(0))
              + "\" runs along line "
              + first.line()
              + ". Transpose the table, so that it runs down a column.");
    }
  }

  private static void checkWidths(TableFile file, Grid grid, Header header, List<Row> rows) {
    Row first = rows.get(0);
    for (Row row : rows) {
      if (grid.isSeparatedBy(Separator.SPACE)
          && row.numbers() > 0
          && row.width() != first.width()) {
        throw file.error(
            String.format(
                "line %s has %s values and line %s has %s, and spaces do not show which is missing."
                    + " Write NaN in the gaps.",
                row.line(), row.width(), first.line(), first.width()));
      }
      if (grid.separator().isPresent()
          && header.names().line() > 0
          && row.width() > header.size()) {
        throw file.error(
            String.format(
                "line %s has more cells than the header on line %s. %s",
                row.line(),
                header.names().line(),
                grid.isSeparatedBy(Separator.COMMA)
                    ? "If commas mark both decimals and columns, save it with semicolons or tabs."
                    : "Give every column a name."));
      }
    }
  }
}
