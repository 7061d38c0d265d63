package org.morphosim.analysis.internal.files.lab.table;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Quantities;

/** The rows above the data that name its columns: groups, names and units, in that order. */
final class Header {
  private static final Row NONE = new Row(0, List.of());
  private static final Pattern UNIT_CELL =
      Pattern.compile(
          "(?i)[(\\[].*[)\\]]|a\\.? ?u\\.?|arb\\.?"
              + " ?(u\\.?|units?)|%|-|1|fraction|counts?|frames?|pixels?|px|[hms]{1,2}(:[hms]{1,2}){1,2}");

  private final Row groups;
  private final Row names;
  private final Row units;
  private final long lastTitle;

  Header(Grid grid, Extent extent, Predicate<String> namesAxis) {
    Row data = extent.body().get(0);
    Deque<Row> left = new ArrayDeque<>(extent.above());
    while (left.size() >= 2
        && extent.isComment(left.getLast())
        && left.getLast().width() == 1
        && data.width() > 1) {
      left.removeLast();
    }
    units =
        left.size() >= 2
                && left.getLast().cells().stream()
                    .allMatch(cell -> cell.text().isEmpty() || isUnit(cell.text()))
            ? left.removeLast()
            : NONE;
    Row lowest = left.isEmpty() ? NONE : left.getLast();
    if (grid.isSeparatedBy(Separator.SPACE)) {
      names = alignedWords(lowest, extent.body());
    } else {
      names = lowest.width() >= Math.min(2, data.width()) ? lowest : NONE;
    }
    if (names.line() > 0) {
      left.removeLast();
    }
    groups =
        names.line() > 0
                && !left.isEmpty()
                && !grid.isSeparatedBy(Separator.SPACE)
                && isAboveNames(left.getLast(), extent.anchor(), namesAxis)
            ? left.removeLast()
            : NONE;
    lastTitle = left.isEmpty() ? 0 : left.getLast().line();
  }

  Row names() {
    return names;
  }

  /** The number of columns that it has a cell for, even an empty one. */
  int size() {
    return Math.max(names.cells().size(), groups.cells().size());
  }

  boolean isRepeatedBy(Row row) {
    return Stream.of(groups, names, units).anyMatch(row::repeats);
  }

  Heading heading(int column) {
    String name = names.text(column).replaceFirst("^#\\s*(?=\\D)", "");
    String unit = units.cell(column) instanceof Cell.Missing ? "" : units.text(column);
    if (!groups.text(column).isEmpty() && (name.isEmpty() || isUnit(name))) {
      return new Heading("", groups.text(column), bare(unit.isEmpty() ? name : unit));
    }
    int from = column;
    while (from > 0 && groups.text(from).isEmpty()) {
      from--;
    }
    boolean spans = from == column || !(names.text(from).isEmpty() || isUnit(names.text(from)));
    return new Heading(spans ? groups.text(from) : "", name, bare(unit));
  }

  List<String> notes() {
    String header =
        names.line() == 0
            ? "There is no header"
            : groups.line() == 0
                ? "Line " + names.line() + " is the header"
                : "Lines " + groups.line() + " and " + names.line() + " are the header";
    String sentence =
        header
            + (lastTitle == 0
                ? "."
                : lastTitle == 1
                    ? "; line 1 is a title."
                    : "; lines 1 "
                        + (lastTitle == 2 ? "and " : "to ")
                        + lastTitle
                        + " are titles.");
    return units.line() == 0
        ? List.of(sentence)
        : List.of("Line " + units.line() + " gives the units.", sentence);
  }

  /** Whether a row is part of the header, and not a title or a setting. */
  private boolean isAboveNames(Row row, int anchor, Predicate<String> namesAxis) {
    List<String> lower =
        names.cells().stream().map(Cell::text).filter(text -> !text.isEmpty()).toList();
    boolean holdsAxis = namesAxis.test(row.text(anchor)) && lower.stream().noneMatch(namesAxis);
    return row.line() == names.line() - 1
        && row.width() >= 2
        && (holdsAxis || row.text(0).isEmpty() || Set.copyOf(lower).size() < lower.size());
  }

  /**
   * Spaces also split names such as "Disc 1", and R writes no name above its row numbers. A line
   * that has no word for each column even so is a title.
   */
  private static Row alignedWords(Row line, List<Row> data) {
    int width = data.get(0).width();
    List<Cell> words = new ArrayList<>();
    for (Cell word : line.cells()) {
      if (line.width() > width
          && !words.isEmpty()
          && word.text().matches("\\d+([(\\[].*)?|[A-Z]")) {
        words.add(new Cell.Text(words.remove(words.size() - 1).text() + " " + word.text()));
      } else {
        words.add(word);
      }
    }
    if (words.size() == width - 1
        && width > 2
        && IntStream.range(0, data.size())
            .allMatch(i -> data.get(i).text(0).equals(String.valueOf(i + 1)))) {
      words.add(0, Cell.Missing.EMPTY);
    }
    return words.size() == width ? new Row(line.line(), words) : NONE;
  }

  private static boolean isUnit(String text) {
    return UNIT_CELL.matcher(text).matches()
        || Quantities.isUnit(text.length() > 1 ? text.toLowerCase(Locale.ROOT) : text);
  }

  private static String bare(String unit) {
    return unit.replaceAll("[()\\[\\]]", "").strip();
  }
}
