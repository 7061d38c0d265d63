package org.morphosim.analysis.internal.files.lab;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;

/**
 * The cells of a file as text, without its empty rows.
 *
 * @param format how they were separated, in words
 */
record Grid(String format, List<Row> rows) {
  static final String SPACES = "space-separated text";

  private static final int MAX_MEGABYTES = 16;
  private static final int MAX_ROWS = 20_500;
  static final int MAX_COLUMNS = 500;
  private static final int MAX_CELLS = 500_000;
  private static final int LONGEST_LINE = 20_000;
  private static final int LINES_TO_JUDGE_BY = 200;
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)?+");
  private static final Map<String, String> SEPARATORS = separators();

  /** The cells on one line, counted from 1. */
  record Row(long line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that is not empty. */
    int width() {
      return 1
          + IntStream.range(0, cells.size()).filter(i -> !cells.get(i).isEmpty()).max().orElse(-1);
    }
  }

  Grid {
    rows = rows.stream().filter(row -> row.width() > 0).toList();
  }

  static Grid read(LabFile file, String sheetOption) {
    String text = TextFiles.read(file.path(), MAX_MEGABYTES);
    if (text.startsWith("PK\u0003\u0004")) {
      return workbook(file, sheetOption);
    }
    if (text.indexOf(0) >= 0) {
      throw file.error("neither text nor an .xlsx workbook. Save it as CSV or .xlsx.");
    }
    List<String> lines = text.stripTrailing().lines().limit(MAX_ROWS + 1L).toList();
    long numbers =
        lines.size() > MAX_ROWS ? 0 : NUMBER.matcher(text).results().limit(MAX_CELLS + 1L).count();
    if (lines.size() > MAX_ROWS
        || numbers > MAX_CELLS
        || lines.stream().anyMatch(line -> line.length() > LONGEST_LINE)) {
      throw tooLarge(file);
    }
    List<String> head = lines.subList(0, Math.min(lines.size(), LINES_TO_JUDGE_BY));
    String name =
        file.option("--separator")
            .map(given -> given.oneOf(SEPARATORS.keySet()))
            .orElseGet(
                () ->
                    SEPARATORS.keySet().stream()
                        .min(Comparator.comparingLong(each -> -split(head, each).plausibility()))
                        .orElseThrow());
    return split(lines, name).limited(file);
  }

  private static Grid split(List<String> lines, String name) {
    String separator = Objects.requireNonNull(SEPARATORS.get(name));
    boolean spaces = separator.equals(" ");
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(!spaces)
            .setLenientEof(true)
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    for (String line : lines) {
      // A unit in brackets belongs to the name before it.
      String prepared =
          spaces
              ? line.strip()
                  .replaceFirst("^#\\s*", "")
                  .replaceAll("\\s+", " ")
                  .replaceAll("(?<=\\w) (?=[(\\[])", "")
              : line;
      List<String> cells;
      try (CSVParser parser = CSVParser.parse(prepared, format)) {
        cells = parser.stream().flatMap(CSVRecord::stream).map(Numerals::plain).toList();
      } catch (IOException | UncheckedIOException malformed) {
        cells = List.of(line);
      }
      rows.add(new Row(rows.size() + 1, cells));
    }
    return new Grid(spaces ? SPACES : name + "-separated text", rows);
  }

  /** The right separator leaves many numbers, and few cells in which numbers are run together. */
  private long plausibility() {
    long score = 0;
    for (Row row : rows) {
      long numbers = row.cells().stream().filter(Numbers::looksLikeOne).count();
      long garbled =
          row.cells().stream()
              .filter(
                  cell ->
                      !Numbers.looksLikeOne(cell)
                          && cell.chars().anyMatch(Character::isDigit)
                          && cell.chars().noneMatch(Character::isLetter))
              .count();
      score += numbers < 2 ? 0 : numbers - 3 * garbled;
    }
    // Spaces also split names such as "Disc 1", so they must do much better than the rest.
    return format.equals(SPACES) ? score / 2 : score;
  }

  private static Grid workbook(LabFile file, String sheetOption) {
    try (ReadableWorkbook book = new ReadableWorkbook(file.path().toFile())) {
      List<String> names = book.getSheets().map(Sheet::getName).toList();
      if (names.size() != 1 && file.option(sheetOption).isEmpty()) {
        throw file.error(
            "it has "
                + names.size()
                + " sheets. Choose one with "
                + sheetOption
                + ": "
                + String.join(", ", names)
                + ".");
      }
      String name = file.option(sheetOption).map(given -> given.oneOf(names)).orElse(names.get(0));
      List<Row> rows = new ArrayList<>();
      long cells = 0;
      try (Stream<org.dhatim.fastexcel.reader.Row> source =
          book.findSheet(name).orElseThrow().openStream()) {
        for (var each = source.iterator();
            each.hasNext() && cells <= MAX_CELLS && rows.size() <= MAX_ROWS; ) {
          var row = each.next();
          rows.add(
              new Row(
                  row.getRowNum(),
                  IntStream.range(0, row.getCellCount())
                      .mapToObj(i -> Numerals.plain(row.getCellText(i)))
                      .toList()));
          cells += rows.get(rows.size() - 1).width();
        }
      }
      if (cells > MAX_CELLS || rows.size() > MAX_ROWS) {
        throw tooLarge(file);
      }
      return new Grid("sheet \"" + name + "\" of a workbook", rows).limited(file);
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file.path() + ": not a readable .xlsx workbook. Save it again as .xlsx or CSV.", e);
    }
  }

  private Grid limited(LabFile file) {
    if (rows.stream().anyMatch(row -> row.width() > MAX_COLUMNS)) {
      throw tooLarge(file);
    }
    return this;
  }

  private static InputException tooLarge(LabFile file) {
    return file.error(
        String.format(
            "a table may have at most %s lines of %s characters, %s columns and %s numbers. Keep"
                + " only what is to be fitted.",
            Words.count(MAX_ROWS),
            Words.count(LONGEST_LINE),
            Words.count(MAX_COLUMNS),
            Words.count(MAX_CELLS)));
  }

  private static Map<String, String> separators() {
    Map<String, String> inOrder = new LinkedHashMap<>();
    inOrder.put("tab", "\t");
    inOrder.put("semicolon", ";");
    inOrder.put("comma", ",");
    inOrder.put("bar", "|");
    inOrder.put("space", " ");
    return inOrder;
  }
}
