package org.morphosim.analysis.internal.files.lab;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.morphosim.sim.internal.input.Field;

/** How a file writes its numbers: with a decimal point or a decimal comma. */
record Numbers(boolean decimalComma) {
  private static final Pattern CANDIDATE =
      Pattern.compile(
          "[+-]?(\\d{1,3}([ '’]\\d{3})+)?[\\d.,]{0,60}(?<=\\d|\\d[.,])([eE][+-]?\\d{1,3})?");
  private static final Pattern MISSING =
      Pattern.compile("|-+|–|nan|na|n/a|#n/a|null|none|\\.", Pattern.CASE_INSENSITIVE);

  /** Such as 1,500, where the mark could be either. */
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}([.,]\\d{3})+");

  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?([1-9]\\d{0,2}(,\\d{3})+|\\d*)(\\.\\d*)?([eE].*)?");

  static boolean looksLikeOne(String cell) {
    return cell.length() <= 60 && CANDIDATE.matcher(cell).matches();
  }

  static boolean isMissing(String cell) {
    return MISSING.matcher(cell).matches();
  }

  /** Works the mark out from the numbers that can be read in only one way. */
  static Numbers of(LabFile file, String format, List<Grid.Row> rows) {
    Optional<Field> given = file.option("--decimal");
    if (given.isPresent()) {
      return new Numbers(given.get().oneOf(List.of("point", "comma")).equals("comma"));
    }
    List<String> marked =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(cell -> looksLikeOne(cell) && (cell.contains(".") || cell.contains(",")))
            .toList();
    Map<Boolean, String> clear = new HashMap<>();
    marked.stream()
        .filter(
            cell -> !EITHER.matcher(cell).matches() || (cell.contains(".") && cell.contains(",")))
        .forEach(cell -> clear.putIfAbsent(cell.lastIndexOf(',') > cell.lastIndexOf('.'), cell));
    if (clear.size() == 2) {
      throw file.error(
          "it has both decimal points ("
              + clear.get(false)
              + ") and decimal commas ("
              + clear.get(true)
              + "). Use one kind.");
    }
    Optional<String> unclear =
        marked.stream()
            .filter(cell -> cell.contains(",") || format.startsWith("semicolon"))
            .findFirst();
    if (clear.isEmpty() && unclear.isPresent()) {
      throw file.error(
          "the mark in "
              + unclear.get()
              + " could separate decimals or thousands. Say which is the decimal mark with"
              + " --decimal point or --decimal comma.");
    }
    return new Numbers(clear.containsKey(true));
  }

  /** The value of a cell, if it is a finite number. */
  OptionalDouble parse(String cell) {
    String pointed =
        (decimalComma ? cell.replace('.', '_').replace(',', '.').replace('_', ',') : cell)
            .replaceAll("[ '’]", "");
    if (!looksLikeOne(cell) || !WITH_POINT.matcher(pointed).matches()) {
      return OptionalDouble.empty();
    }
    return DoubleStream.of(Double.parseDouble(pointed.replace(",", "")))
        .filter(value -> Math.abs(value) < 1e100)
        .findFirst();
  }
}
