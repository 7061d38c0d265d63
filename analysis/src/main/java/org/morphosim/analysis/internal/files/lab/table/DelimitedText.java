package org.morphosim.analysis.internal.files.lab.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Numerals.DecimalMark;

/** Finds the separator of a text file, and has Commons CSV split it. */
final class DelimitedText {
  private static final int LINES_TO_JUDGE_BY = 100;
  private static final Pattern NUMBER = Pattern.compile("\\d++(?:[.,]\\d++)?+");
  private static final Pattern RUN_TOGETHER =
      Pattern.compile("(?=.*\\d)(?=.*[,;| ])[-+\\d.:%,;| \"]++");
  private static final Pattern BLANKS = Pattern.compile("\\h++");

  /** A comment's mark belongs to the word after it, and a unit in brackets to the name before. */
  private static final Pattern JOINING_SPACE = Pattern.compile("(?<=^#) |(?<=\\w) (?=[(\\[])");

  private DelimitedText() {}

  static Grid read(TableFile file, String text) {
    List<String> lines = text.stripTrailing().lines().limit(Grid.MAX_ROWS + 1L).toList();
    if (lines.size() > Grid.MAX_ROWS
        || lines.stream().anyMatch(line -> line.length() > Grid.LONGEST_LINE)
        || NUMBER.matcher(text).results().limit(Grid.MAX_NUMBERS + 1L).count() > Grid.MAX_NUMBERS) {
      throw Grid.tooLarge(file);
    }
    Separator separator =
        file.separator().map(Separator::named).orElseGet(() -> likeliest(file, lines));
    String prepared = prepared(lines, separator);
    List<Row> rows;
    try {
      rows = rows(file, prepared, separator);
    } catch (IOException | UncheckedIOException neverClosed) {
      throw new InputException(
          file.path()
              + ": a quotation mark on line "
              + prepared.substring(0, prepared.lastIndexOf('"') + 1).lines().count()
              + " is never closed. Close it, or remove it.",
          neverClosed);
    }
    return new Grid(
        Optional.of(separator),
        rows.stream().allMatch(row -> row.width() == 1)
            ? "one column of text"
            : separator.word() + "-separated text",
        rows,
        List.of());
  }

  private static List<Row> rows(TableFile file, String text, Separator separator)
      throws IOException {
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format(separator).get())) {
      long line = 1;
      for (CSVRecord record : parser) {
        if (record.stream().skip(Grid.MAX_COLUMNS).anyMatch(field -> !field.isBlank())) {
          throw Grid.tooLarge(file);
        }
        if (record.stream().anyMatch(field -> holdsRows(field, separator))) {
          throw file.error(
              "a quotation mark on line "
                  + line
                  + " takes in the rows of data after it. Close it on that line, or remove it.");
        }
        Row row = new Row(line, record.stream().limit(Grid.MAX_COLUMNS).map(Cells::of).toList());
        if (row.width() > 0) {
          rows.add(row);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    }
    return rows;
  }

  /** Two stray quotation marks, such as ditto marks, would make one field of all between them. */
  private static boolean holdsRows(String field, Separator separator) {
    return field.indexOf('\n') >= 0
        && field
            .lines()
            .skip(1)
            .map(line -> cells(line, separator))
            .anyMatch(
                cells ->
                    cells.stream().filter(Cell::isNumeric).count() >= 2
                        && (separator != Separator.SPACE || cells.get(0).isNumeric()));
  }

  private static Separator likeliest(TableFile file, List<String> lines) {
    List<String> ends =
        IntStream.range(0, lines.size())
            .filter(i -> i < LINES_TO_JUDGE_BY || i >= lines.size() - LINES_TO_JUDGE_BY)
            .mapToObj(lines::get)
            .toList();
    boolean commasAreDecimal =
        DecimalMarks.given(file).equals(Optional.of(DecimalMark.COMMA))
            && ends.stream().noneMatch(line -> line.contains("\""));
    Map<Separator, Long> scores = new EnumMap<>(Separator.class);
    for (Separator each : Separator.values()) {
      if (each != Separator.COMMA || !commasAreDecimal) {
        long score =
            prepared(ends, each).lines().mapToLong(line -> plausibility(cells(line, each))).sum();
        // Spaces also split names such as "Disc 1", so they must do much better than the rest.
        scores.put(each, each == Separator.SPACE ? (score - 1) / 2 : score);
      }
    }
    return Collections.max(scores.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** The right separator leaves many numbers, and few cells in which numbers are run together. */
  private static long plausibility(List<Cell> cells) {
    long numbers = cells.stream().filter(Cell::isNumeric).count();
    long garbled =
        cells.stream()
            .filter(
                cell -> cell instanceof Cell.Text && RUN_TOGETHER.matcher(cell.text()).matches())
            .count();
    return cells.size() < 2 || numbers == 0 ? 0 : numbers - 3 * garbled;
  }

  /** One line on its own, whose quotation marks need not pair up. */
  private static List<Cell> cells(String line, Separator separator) {
    try (CSVParser parser = CSVParser.parse(line, format(separator).setLenientEof(true).get())) {
      return parser.stream()
          .flatMap(CSVRecord::stream)
          .limit(Grid.MAX_COLUMNS)
          .map(Cells::of)
          .toList();
    } catch (IOException | UncheckedIOException malformed) {
      return List.of();
    }
  }

  private static String prepared(List<String> lines, Separator separator) {
    return lines.stream()
        .map(
            line ->
                separator == Separator.SPACE
                    ? JOINING_SPACE
                        .matcher(BLANKS.matcher(line).replaceAll(" ").strip())
                        .replaceAll("")
                    : line)
        .collect(Collectors.joining("\n"));
  }

  private static CSVFormat.Builder format(Separator separator) {
    return CSVFormat.DEFAULT
        .builder()
        .setDelimiter(separator.character())
        .setIgnoreSurroundingSpaces(separator != Separator.SPACE)
        .setIgnoreEmptyLines(false)
        .setTrailingData(true);
  }
}
