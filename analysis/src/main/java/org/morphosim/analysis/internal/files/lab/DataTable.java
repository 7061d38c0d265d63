package org.morphosim.analysis.internal.files.lab;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.Quantities;
import org.morphosim.sim.internal.input.Words;

/** The columns of numbers in a file, found below any titles, header and row of units. */
final class DataTable {
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "[(\\[].*[)\\]]|a\\.?u\\.?|%|-|1|fraction|counts?|frames?|pixels?|px",
          Pattern.CASE_INSENSITIVE);
  private static final Pattern UNIT_IN_NAME =
      Pattern.compile(".*?(?:[(\\[]\\s*([^()\\[\\]]*?)\\s*[)\\]]|[_/ ,](\\p{L}+|%))");

  private final LabFile file;
  private final List<Grid.Row> rows;
  private final List<Integer> numeric;
  private final Numbers numbers;
  private final List<String> notes = new ArrayList<>();
  private Grid.Row names = new Grid.Row(0, List.of());
  private Grid.Row units = new Grid.Row(0, List.of());

  DataTable(LabFile file, String sheetOption) {
    this.file = file;
    Grid grid = Grid.read(file, sheetOption);
    List<Grid.Row> all = grid.rows();
    List<Grid.Row> candidates =
        all.stream()
            .filter(row -> row.cells().stream().filter(Numbers::looksLikeOne).count() >= 2)
            .toList();
    if (candidates.size() < 2
        && all.stream().anyMatch(row -> row.cell(0).matches("\\d+:\\d\\d.*"))) {
      throw file.error(
          "times written as h:mm:ss cannot be read. Convert them to seconds or minutes.");
    }
    if (candidates.size() < 2) {
      throw file.error(
          "found no table: that needs rows with two or more numbers. If the columns are there, name"
              + " what lies between them with --separator.");
    }
    numeric = numericColumns(candidates);
    int[] data =
        IntStream.range(0, all.size())
            .filter(
                i -> !numeric.isEmpty() && Numbers.looksLikeOne(all.get(i).cell(numeric.get(0))))
            .toArray();
    int first =
        Arrays.stream(data)
            .filter(i -> isData(all.get(i)))
            .findFirst()
            .orElseThrow(() -> file.error("found no row of measurements."));
    while (first > 0 && isDamagedData(all, first - 1)) {
      first--;
    }
    rows = all.subList(first, data[data.length - 1] + 1);
    numbers = Numbers.of(file, grid.format(), rows);
    notes.add(
        "Read as "
            + grid.format()
            + " with decimal "
            + (numbers.decimalComma() ? "commas" : "points")
            + "; the data are on lines "
            + rows.get(0).line()
            + " to "
            + rows.get(rows.size() - 1).line()
            + ".");
    readHeadings(all.subList(0, first), grid.format().equals(Grid.SPACES));
    checkWidths(grid.format().equals(Grid.SPACES));
    all.subList(first + rows.size(), all.size()).stream()
        .findFirst()
        .ifPresent(
            row ->
                notes.add(
                    "Line " + row.line() + " and any after it are not data, and were left out."));
  }

  LabFile file() {
    return file;
  }

  /** What has been worked out about the file so far. Readers add to it. */
  List<String> notes() {
    return notes;
  }

  /** The columns that hold numbers, counted from 0. */
  List<Integer> columns() {
    return numeric;
  }

  /** The columns that have a name, whether or not they hold numbers. */
  IntStream namedColumns() {
    return IntStream.range(0, names.width());
  }

  String name(int column) {
    return names.cell(column).replaceFirst("^#\\s*", "");
  }

  /** A column's name in quotes, or else its number. */
  String label(int column) {
    return name(column).isEmpty() ? "column " + (column + 1) : "\"" + name(column) + "\"";
  }

  String labels(List<Integer> columns) {
    return columns.stream().limit(40).map(this::label).collect(Collectors.joining(", "));
  }

  /** What stands where a column's unit would, which need not be a unit. */
  String unit(int column) {
    Matcher inName = UNIT_IN_NAME.matcher(name(column));
    String found =
        !inName.matches()
            ? name(column)
            : inName.group(1) != null ? inName.group(1) : inName.group(2);
    return Numbers.isMissing(units.cell(column))
        ? found
        : units.cell(column).replaceAll("[()\\[\\]]", "").strip();
  }

  /**
   * The column that an option names: by its name, with or without a unit, or else by its number.
   */
  int column(String option, String text) {
    String wanted = Numerals.plain(text);
    List<Integer> named =
        numeric.stream()
            .filter(
                i ->
                    name(i).equalsIgnoreCase(wanted)
                        || name(i).replaceFirst("\\s*[(\\[].*", "").equalsIgnoreCase(wanted))
            .toList();
    if (named.size() == 1) {
      return named.get(0);
    }
    if (named.isEmpty()
        && wanted.matches("\\d{1,6}")
        && numeric.contains(Integer.parseInt(wanted) - 1)) {
      return Integer.parseInt(wanted) - 1;
    }
    throw file.error(
        option
            + " "
            + text
            + (named.isEmpty() ? ": no such column of numbers" : ": several columns have that name")
            + ". Give a position, counting from 1, or one of: "
            + labels(numeric)
            + ".");
  }

  Optional<Integer> column(String option) {
    return file.option(option).map(given -> column(option, given.text()));
  }

  /** A column's values, with NaN for empty cells. */
  double[] values(int column) {
    return rows.stream()
        .mapToDouble(
            row ->
                Numbers.isMissing(row.cell(column))
                    ? Double.NaN
                    : numbers
                        .parse(row.cell(column))
                        .orElseThrow(
                            () ->
                                file.error(
                                    "line "
                                        + row.line()
                                        + ", "
                                        + label(column)
                                        + ": \""
                                        + Words.abbreviate(row.cell(column))
                                        + "\" is not a number. Correct it or empty the cell.")))
        .toArray();
  }

  long line(int row) {
    return rows.get(row).line();
  }

  private static List<Integer> numericColumns(List<Grid.Row> rows) {
    int[] balance = new int[rows.stream().mapToInt(Grid.Row::width).max().orElseThrow()];
    for (Grid.Row row : rows) {
      for (int i = 0; i < row.width(); i++) {
        balance[i] +=
            Numbers.looksLikeOne(row.cell(i)) ? 1 : Numbers.isMissing(row.cell(i)) ? 0 : -1;
      }
    }
    return IntStream.range(0, balance.length).filter(i -> balance[i] > 0).boxed().toList();
  }

  /** A title that starts with a number, such as a date, has no other cell or has text. */
  private boolean isData(Grid.Row row) {
    return row.cells().size() >= 2
        && numeric.stream()
            .map(row::cell)
            .allMatch(cell -> Numbers.looksLikeOne(cell) || Numbers.isMissing(cell));
  }

  /** A row with a spoilt cell must not pass for the header, even though names can be numbers. */
  private boolean isDamagedData(List<Grid.Row> all, int index) {
    Predicate<Grid.Row> hasNumber =
        row -> numeric.stream().map(row::cell).anyMatch(Numbers::looksLikeOne);
    Grid.Row row = all.get(index);
    boolean belowHeader = index > 0 && all.get(index - 1).width() == row.width();
    return row.width() >= 2
        && (Numbers.looksLikeOne(row.cell(numeric.get(0))) || (belowHeader && hasNumber.test(row)));
  }

  private void readHeadings(List<Grid.Row> above, boolean spaces) {
    Deque<Grid.Row> left = new ArrayDeque<>(above);
    if (left.size() >= 2
        && left.getLast().cells().stream()
            .allMatch(
                cell ->
                    cell.isEmpty()
                        || UNIT_CELL.matcher(cell).matches()
                        || Quantities.isUnit(cell))) {
      units = left.removeLast();
      notes.add("Line " + units.line() + " gives the units.");
    }
    if (!left.isEmpty()
        && (spaces ? left.getLast().width() == rows.get(0).width() : left.getLast().width() >= 2)) {
      names = left.removeLast();
    }
    notes.add(
        (names.line() == 0 ? "There is no header" : "Line " + names.line() + " is the header")
            + (left.isEmpty() ? "." : "; lines up to " + left.getLast().line() + " are titles."));
  }

  private void checkWidths(boolean spaces) {
    for (Grid.Row row : rows) {
      if (spaces && row.width() != rows.get(0).width()) {
        throw file.error(
            "line "
                + row.line()
                + " has "
                + row.width()
                + " values and line "
                + line(0)
                + " has "
                + rows.get(0).width()
                + ", and spaces do not show which is missing. Write NaN in the gaps.");
      }
      if (names.line() > 0 && row.width() > names.cells().size()) {
        throw file.error(
            "line "
                + row.line()
                + " has more cells than the header on line "
                + names.line()
                + ". If commas mark both decimals and columns, save it with semicolons or tabs.");
      }
    }
  }
}
