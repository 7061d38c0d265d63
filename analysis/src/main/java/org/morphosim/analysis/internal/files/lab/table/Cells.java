package org.morphosim.analysis.internal.files.lab.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.Numerals.DecimalMark;
import org.morphosim.sim.internal.input.Quantities;
import org.morphosim.sim.internal.input.Words;

/** Tells from the text of a cell what it holds. */
final class Cells {
  private static final Pattern MISSING =
      Pattern.compile(
          "|-+|—|nan|na|n/a|n\\.a\\.|#n/a|<na>|null|none|\\.", Pattern.CASE_INSENSITIVE);
  private static final Pattern FAILED = Pattern.compile("#[A-Z/0]{3,9}[!?]");
  private static final Pattern WITH_UNIT = Pattern.compile("(.{0,80}\\d) ?(%|[a-z]{1,12})");
  private static final Pattern SPACES = Pattern.compile("\\s++");

  private Cells() {}

  static Cell of(String written) {
    if (written.isEmpty()) {
      return Cell.Missing.EMPTY;
    }
    String text = SPACES.matcher(Words.printable(Numerals.plain(written))).replaceAll(" ").strip();
    if (MISSING.matcher(text).matches()) {
      return new Cell.Missing(text);
    }
    if (isNumeral(text)) {
      return new Cell.Numeral(text, text, "");
    }
    Matcher quantity = WITH_UNIT.matcher(text);
    if (quantity.matches()
        && (quantity.group(2).equals("%") || Quantities.isUnit(quantity.group(2)))
        && isNumeral(quantity.group(1))) {
      return new Cell.Numeral(text, quantity.group(1), quantity.group(2));
    }
    if (ClockTime.parse(text).isPresent()) {
      return new Cell.Clock(text, false);
    }
    return FAILED.matcher(text).matches() ? new Cell.Failed(text) : new Cell.Text(text);
  }

  private static boolean isNumeral(String text) {
    return Numerals.parse(text, DecimalMark.POINT).isPresent()
        || Numerals.parse(text, DecimalMark.COMMA).isPresent();
  }
}
