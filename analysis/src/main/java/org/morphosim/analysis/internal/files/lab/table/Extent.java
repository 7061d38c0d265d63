package org.morphosim.analysis.internal.files.lab.table;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Finds where a file's rows of data begin and end, among titles, headings and footers. */
final class Extent {
  /** So many rows of numbers in succession are data, and not the settings of a microscope. */
  private static final int CONVINCING_RUN = 3;

  private static final Pattern SUMMARY =
      Pattern.compile("(?i)(grand )?(total|sum|mean|average|avg|median|sd|sem|stdev|count):?");

  private final List<Row> rows;
  private final Predicate<String> namesAxis;

  /** The columns that hold a number in most rows of data. */
  private final List<Integer> core;

  private final int fewestNumbers;
  private final int first;
  private final int end;

  Extent(TableFile file, List<Row> rows, Predicate<String> namesAxis) {
    this.rows = rows;
    this.namesAxis = namesAxis;
    List<Row> some = rows.stream().filter(row -> row.numbers() >= 1).toList();
    List<Row> several = some.stream().filter(row -> row.numbers() >= 2).toList();
    core =
        core(
            several.size() >= CONVINCING_RUN || 2 * several.size() >= some.size() ? several : some);
    fewestNumbers = Math.min(2, core.size());
    if (core.isEmpty() || rows.stream().filter(this::isFull).count() < 2) {
      throw file.error(
          "found no table: that needs two or more rows of numbers. If the columns are there, name"
              + " what lies between them with --separator.");
    }
    first = findFirst();
    end = findEnd();
  }

  /** The first column of numbers. */
  int anchor() {
    return core.get(0);
  }

  List<Row> above() {
    return rows.subList(0, first);
  }

  List<Row> body() {
    return rows.subList(first, end);
  }

  List<Row> below() {
    return rows.subList(end, rows.size());
  }

  boolean isComment(Row row) {
    return row.cell(0) instanceof Cell.Text && row.text(0).startsWith("#") && !isClean(row);
  }

  private static List<Integer> core(List<Row> rows) {
    int[] balance = new int[rows.stream().mapToInt(Row::width).max().orElse(0)];
    int[] numbers = new int[balance.length];
    for (Row row : rows) {
      for (int i = 0; i < row.width(); i++) {
        numbers[i] += row.cell(i).isNumeric() ? 1 : 0;
        balance[i] += row.cell(i).isNumeric() ? 1 : row.cell(i) instanceof Cell.Text ? -1 : 0;
      }
    }
    int most = Arrays.stream(numbers).max().orElse(0);
    return IntStream.range(0, balance.length)
        .filter(i -> balance[i] > 0 && 2 * numbers[i] >= most)
        .boxed()
        .toList();
  }

  private int findFirst() {
    int start =
        IntStream.iterate(CONVINCING_RUN, run -> run > 0, run -> run - 1)
            .flatMap(
                run ->
                    IntStream.rangeClosed(0, rows.size() - run)
                        .filter(i -> rows.subList(i, i + run).stream().allMatch(this::isFull))
                        .limit(1))
            .findFirst()
            .orElseThrow();
    for (int i = start - 1; i > 0; i--) {
      if (isFull(rows.get(i))
          && isHeader(rows.get(i - 1))
          && rows.get(i - 1).width() >= rows.get(i).width()
          && rows.get(i - 1).numbers() == 0) {
        start = i;
      }
    }
    while (start > 0 && belongsToData(start - 1)) {
      start--;
    }
    return isNumberedHeader(start) ? start + 1 : start;
  }

  /** A row with a spoilt cell must not pass for the header, even though names can be numbers. */
  private boolean belongsToData(int index) {
    Row row = rows.get(index);
    if (isComment(row)) {
      return index > 0 && isFull(rows.get(index - 1)) && !isHeader(row);
    }
    if (row.cells().size() < 2 && rows.get(index + 1).width() >= 2) {
      return false;
    }
    if (isClean(row) || isHeader(row)) {
      return isClean(row);
    }
    boolean belowHeader = index > 0 && rows.get(index - 1).width() == row.width();
    boolean wideEnough = row.width() >= Math.min(2, rows.get(index + 1).width());
    return wideEnough
        && (row.cell(anchor()).isNumeric()
            || continuesInto(row, rows.get(index + 1))
            || (belowHeader && (numbersIn(row) > 0 || startsWithDigit(row))));
  }

  /**
   * Whether a row's numbers look measured like those below, and not like the names of specimens.
   */
  private boolean continuesInto(Row row, Row next) {
    List<Integer> numeric = core.stream().filter(i -> row.cell(i).isNumeric()).toList();
    return row.width() == next.width()
        && 2 * numeric.size() >= core.size()
        && numeric.stream()
            .allMatch(
                i ->
                    row.text(i).matches("-?\\d*[.,]\\d+")
                        || (row.text(i).length() > 2
                            && row.text(i).length() == next.text(i).length()));
  }

  /** Columns are often just numbered, as 0, 1, 2 or 1, 2, 3, which measurements never are. */
  private boolean isNumberedHeader(int index) {
    List<String> names =
        rows.get(index).cells().stream()
            .map(Cell::text)
            .dropWhile(text -> !text.matches("\\d+"))
            .toList();
    int from = names.isEmpty() || names.get(0).equals("0") ? 0 : 1;
    return (index == 0 || rows.get(index - 1).width() < rows.get(index).width())
        && rows.get(index).width() >= 3
        && names.size() >= Math.max(2, rows.get(index).width() - 1)
        && IntStream.range(0, names.size())
            .allMatch(i -> names.get(i).equals(String.valueOf(from + i)));
  }

  private int findEnd() {
    int last = rows.size() - 1;
    while (last > first && !endsData(rows.get(last))) {
      last--;
    }
    return last + 1;
  }

  private boolean endsData(Row row) {
    return !SUMMARY.matcher(row.text(0)).matches()
        && (isClean(row) || (startsWithDigit(row) && (numbersIn(row) > 0 || core.size() == 1)));
  }

  private boolean isHeader(Row row) {
    return core.stream().map(row::text).anyMatch(namesAxis);
  }

  private boolean startsWithDigit(Row row) {
    return row.text(anchor()).matches("-?\\d.*");
  }

  private boolean isClean(Row row) {
    return numbersIn(row) > 0
        && core.stream().map(row::cell).noneMatch(Cell.Text.class::isInstance);
  }

  private boolean isFull(Row row) {
    return isClean(row) && numbersIn(row) >= fewestNumbers;
  }

  private long numbersIn(Row row) {
    return core.stream().map(row::cell).filter(Cell::isNumeric).count();
  }
}
