package org.morphosim.sim.internal.input;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads every number that users write: {@code 0.002}, {@code 2e-3}, {@code 2×10⁻³} or {@code 10^3}.
 * A text with any other character in it is not a number.
 */
public final class Numerals {
  private static final int LONGEST = 100;
  private static final String EXPONENT = "[+-]?\\d{1,3}+(?!\\d)";
  private static final Pattern NUMERAL =
      Pattern.compile(
          "(?<sign>[+-]?)(?:10\\^(?<power>"
              + EXPONENT
              + ")|(?<digits>\\d++\\.?+\\d*+|\\.\\d++)(?:(?:[eE]| ?[×xX*·⋅] ?10\\^)(?<exponent>"
              + EXPONENT
              + "))?)");
  private static final Pattern THOUSANDS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([, '’])\\d{3}(?:\\1\\d{3})*+(?:\\.\\d*+)?");

  private static final String RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";
  private static final String LOWERED = "0123456789+-";
  private static final Pattern SUPERSCRIPT = Pattern.compile("\\^?([" + RAISED + "]++)(?=(\\d?))");

  /** Unicode would turn the others, such as ₂, ② and ½, into digits that join their neighbours. */
  private static final Pattern FOLDABLE = Pattern.compile("\\P{No}++");

  private static final Pattern DASH = Pattern.compile("[−‐‒–]");
  private static final Pattern INVISIBLE_END = Pattern.compile("^\\p{Cf}++|(?<!\\p{Cf})\\p{Cf}++$");

  /** What stands between the whole part of a number and its decimals. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** The number with which a text starts, and what follows it. */
  record Leading(BigDecimal number, String rest) {}

  private Numerals() {}

  /** The value of a text that is a number with a decimal point, and nothing else. */
  public static OptionalDouble parse(String text) {
    return whole(plain(text));
  }

  /** As {@link #parse(String)}, where the decimal mark is known and so thousands may be marked. */
  public static OptionalDouble parse(String text, DecimalMark mark) {
    String plain = plain(text);
    String pointed = mark == DecimalMark.POINT ? plain : swapMarks(plain);
    Matcher grouped = THOUSANDS.matcher(pointed);
    return whole(grouped.matches() ? pointed.replace(grouped.group(1), "") : pointed);
  }

  /**
   * Replaces odd spaces, full-width forms, both micro signs and typographic minus signs with ASCII,
   * and writes superscripts with a caret.
   */
  public static String plain(String text) {
    if (text.chars().allMatch(character -> character < 0x80)) {
      return text.strip();
    }
    String folded =
        FOLDABLE
            .matcher(
                SUPERSCRIPT
                    .matcher(text)
                    .replaceAll(
                        found -> lowered(found.group(1)) + (found.group(2).isEmpty() ? "" : " ")))
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        Normalizer.normalize(part.group(), Normalizer.Form.NFKC)));
    return INVISIBLE_END
        .matcher(DASH.matcher(folded).replaceAll("-").replace('μ', 'u').strip())
        .replaceAll("")
        .strip();
  }

  static Optional<Leading> leading(String text) {
    String plain = plain(text);
    Matcher numeral = NUMERAL.matcher(plain);
    return plain.length() <= LONGEST && numeral.lookingAt()
        ? Optional.of(
            new Leading(
                new BigDecimal(scientific(numeral)), plain.substring(numeral.end()).strip()))
        : Optional.empty();
  }

  private static OptionalDouble whole(String plain) {
    Matcher numeral = NUMERAL.matcher(plain);
    return plain.length() <= LONGEST && numeral.matches()
        ? OptionalDouble.of(Double.parseDouble(scientific(numeral)))
        : OptionalDouble.empty();
  }

  private static String scientific(Matcher numeral) {
    String power = numeral.group("power");
    return numeral.group("sign")
        + (power != null
            ? "1e" + power
            : numeral.group("digits")
                + "e"
                + Objects.requireNonNullElse(numeral.group("exponent"), "0"));
  }

  private static String swapMarks(String text) {
    StringBuilder swapped = new StringBuilder();
    text.chars().forEach(c -> swapped.append(c == ',' ? '.' : c == '.' ? ',' : (char) c));
    return swapped.toString();
  }

  private static String lowered(String superscript) {
    StringBuilder lowered = new StringBuilder("^");
    superscript.chars().forEach(raised -> lowered.append(LOWERED.charAt(RAISED.indexOf(raised))));
    return lowered.toString();
  }
}
