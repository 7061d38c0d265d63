package org.morphosim.analysis.internal.files.lab.table;

import java.io.IOException;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Reads one sheet of a workbook, taking each cell as the type that its format gives it. */
final class WorkbookSheet {
  /** The formats for percentages, dates and times that a workbook need not spell out. */
  private static final Map<Integer, String> BUILT_IN =
      Map.ofEntries(
          Map.entry(9, "%"),
          Map.entry(10, "%"),
          Map.entry(14, "d"),
          Map.entry(15, "d"),
          Map.entry(16, "d"),
          Map.entry(17, "y"),
          Map.entry(18, "h:mm"),
          Map.entry(19, "h:mm:ss"),
          Map.entry(20, "h:mm"),
          Map.entry(21, "h:mm:ss"),
          Map.entry(22, "d h:mm"),
          Map.entry(32, "h:mm"),
          Map.entry(33, "h:mm:ss"),
          Map.entry(45, "mm:ss"),
          Map.entry(46, "h:mm:ss"),
          Map.entry(47, "mm:ss"));

  /** The parts of a format that are shown as they stand, and its colours and conditions. */
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]++])[^\\]]*+]|general");

  /** A time of more days than this is a date, whatever part of it is shown. */
  private static final int LONGEST_DURATION = 366;

  private static final int LAST_DAY = 2_900_000;

  private WorkbookSheet() {}

  static Grid read(TableFile file) {
    try (ReadableWorkbook book = WorkbookArchive.open(file)) {
      return cells(file, chosen(file, book));
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file.path() + ": not a readable .xlsx workbook. Save it again as .xlsx or CSV.", e);
    }
  }

  private static Sheet chosen(TableFile file, ReadableWorkbook book) throws IOException {
    List<Sheet> sheets = book.getSheets().toList();
    if (file.sheet().isPresent()) {
      String name = file.sheet().get().oneOf(sheets.stream().map(Sheet::getName).toList());
      return book.findSheet(name).orElseThrow();
    }
    List<Sheet> filled = new ArrayList<>();
    for (Sheet sheet : sheets) {
      try (var rows = sheet.openStream()) {
        if (rows.filter(row -> row.stream().map(WorkbookSheet::cell).anyMatch(Cell::isNumeric))
                .limit(2)
                .count()
            == 2) {
          filled.add(sheet);
        }
      }
    }
    if (filled.size() > 1) {
      throw file.error(
          "it has "
              + filled.size()
              + " sheets with numbers. Choose one with "
              + file.sheetOption()
              + ": "
              + filled.stream().map(Sheet::getName).collect(Collectors.joining(", "))
              + ".");
    }
    return (filled.isEmpty() ? sheets : filled).get(0);
  }

  private static Grid cells(TableFile file, Sheet sheet) throws IOException {
    List<Row> rows = new ArrayList<>();
    long numbers = 0;
    long hidden = 0;
    try (var source = sheet.openStream()) {
      for (var each = source.iterator(); each.hasNext(); ) {
        var stored = each.next();
        Row row = new Row(stored.getRowNum(), stored.stream().map(WorkbookSheet::cell).toList());
        if (row.width() > 0) {
          rows.add(new Row(row.line(), List.copyOf(row.cells().subList(0, row.width()))));
          numbers += row.numbers();
          hidden += stored.isHidden() ? 1 : 0;
        }
        if (rows.size() > Grid.MAX_ROWS
            || numbers > Grid.MAX_NUMBERS
            || row.width() > Grid.MAX_COLUMNS) {
          throw Grid.tooLarge(file);
        }
      }
    }
    return new Grid(
        Optional.empty(),
        "sheet \"" + sheet.getName() + "\" of a workbook",
        rows,
        hidden == 0
            ? List.of()
            : List.of(
                "The sheet hides "
                    + Words.count(hidden, "row")
                    + ". Hidden rows are read like any other."));
  }

  private static Cell cell(org.dhatim.fastexcel.reader.@Nullable Cell stored) {
    if (stored == null) {
      return Cell.Missing.EMPTY;
    }
    if (!(stored.getValue() instanceof BigDecimal number)) {
      String raw = Objects.requireNonNullElse(stored.getRawValue(), "");
      return raw.isEmpty() && stored.getFormula() != null
          ? new Cell.Failed("")
          : Cells.of(stored.getValue() instanceof Boolean ? stored.getText() : raw);
    }
    double value = number.doubleValue();
    String format = format(stored);
    if (format.contains("%")) {
      return new Cell.Stored(Words.percent(value, 15), 100 * value, "%");
    }
    boolean time = format.matches(".*([hs]|\\[m).*");
    if ((!time && !format.matches(".*[dmy].*")) || Math.abs(value) > LAST_DAY) {
      return new Cell.Stored(Words.number(value, 15), value, "");
    }
    if (value > LONGEST_DURATION || !time) {
      LocalDateTime date = stored.asDate();
      return time
          ? new Cell.Clock(
              date.toLocalDate() + " " + clock(date.toLocalTime().toNanoOfDay() / 1e9, true), true)
          : new Cell.Text(date.toLocalDate().toString());
    }
    return new Cell.Clock(clock(value * ClockTime.DAY, format.contains("s")), true);
  }

  private static String format(org.dhatim.fastexcel.reader.Cell stored) {
    String format = stored.getDataFormatString();
    Integer id = stored.getDataFormatId();
    return format != null
        ? LITERAL.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("")
        : id == null ? "" : BUILT_IN.getOrDefault(id, "");
  }

  /** A time to the millisecond, which is as finely as spreadsheets keep it. */
  private static String clock(double seconds, boolean showsSeconds) {
    Duration time = Duration.ofMillis(Math.round(1000 * Math.abs(seconds)));
    String minutes =
        String.format(
            Locale.ROOT, "%s%d:%02d", seconds < 0 ? "-" : "", time.toHours(), time.toMinutesPart());
    return !showsSeconds && time.toMillis() % 60_000 == 0
        ? minutes
        : String.format(
                Locale.ROOT, "%s:%02d.%03d", minutes, time.toSecondsPart(), time.toMillisPart())
            .replace(".000", "");
  }
}
