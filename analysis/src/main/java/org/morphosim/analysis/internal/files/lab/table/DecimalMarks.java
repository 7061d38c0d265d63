package org.morphosim.analysis.internal.files.lab.table;

import java.util.List;
import java.util.Optional;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.Numerals.DecimalMark;

/** Works out a file's decimal mark from the numbers that can be read in only one way. */
final class DecimalMarks {
  private DecimalMarks() {}

  static Optional<DecimalMark> given(TableFile file) {
    return file.decimal()
        .map(
            mark ->
                mark.oneOf(List.of("point", "comma")).equals("comma")
                    ? DecimalMark.COMMA
                    : DecimalMark.POINT);
  }

  /** The mark of some columns of numbers. */
  static DecimalMark of(TableFile file, Grid grid, List<List<Cell>> columns) {
    return given(file)
        .orElseGet(() -> found(file, grid, columns.stream().map(DecimalMarks::numerals).toList()));
  }

  private static DecimalMark found(TableFile file, Grid grid, List<List<String>> columns) {
    List<String> marked =
        columns.stream().flatMap(List::stream).filter(DecimalMarks::isMarked).toList();
    Optional<String> point = firstUnreadable(marked, DecimalMark.COMMA);
    Optional<String> comma = firstUnreadable(marked, DecimalMark.POINT);
    if (point.isPresent() && comma.isPresent()) {
      throw file.error(
          "it has both decimal points ("
              + point.get()
              + ") and decimal commas ("
              + comma.get()
              + "). Use one kind.");
    }
    if (point.isEmpty() && comma.isEmpty()) {
      boolean pointsInDoubt =
          grid.isSeparatedBy(Separator.SEMICOLON)
              || (!grid.isSeparatedBy(Separator.COMMA)
                  && columns.stream().anyMatch(DecimalMarks::mayMarkThousands));
      Optional<String> unclear =
          marked.stream().filter(numeral -> pointsInDoubt || numeral.contains(",")).findFirst();
      if (unclear.isPresent()) {
        throw file.error(
            "the mark in "
                + unclear.get()
                + " could separate decimals or thousands. Say which is the decimal mark with"
                + " --decimal point or --decimal comma.");
      }
    }
    return comma.isPresent() ? DecimalMark.COMMA : DecimalMark.POINT;
  }

  /** As in a column with both 987 and 1.012. */
  private static boolean mayMarkThousands(List<String> column) {
    return column.stream().anyMatch(numeral -> numeral.matches("\\d{3}"))
        && column.stream().anyMatch(numeral -> numeral.matches("\\d\\.\\d{3}"));
  }

  private static Optional<String> firstUnreadable(List<String> numerals, DecimalMark mark) {
    return numerals.stream().filter(numeral -> Numerals.parse(numeral, mark).isEmpty()).findFirst();
  }

  private static boolean isMarked(String numeral) {
    return numeral.contains(".") || numeral.contains(",");
  }

  private static List<String> numerals(List<Cell> column) {
    return column.stream()
        .filter(Cell.Numeral.class::isInstance)
        .map(cell -> ((Cell.Numeral) cell).digits())
        .toList();
  }
}
