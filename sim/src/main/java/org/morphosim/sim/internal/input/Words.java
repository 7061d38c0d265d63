package org.morphosim.sim.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;

/** Wording that messages share: suggestions, numbers and times, the same in every locale. */
public final class Words {
  private static final int LONGEST_QUOTE = 80;

  private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]");

  private Words() {}

  /** Offers the choice nearest to a misspelt word, if one is near, and lists them all. */
  public static String suggest(String word, Collection<String> choices) {
    return nearest(word, choices).map(guess -> offer(guess, choices)).orElse(chooseFrom(choices));
  }

  /** The choice that a word misspells, or else one that it begins or has as a part. */
  public static Optional<String> nearest(String word, Collection<String> choices) {
    String typed = abbreviate(word).toLowerCase(Locale.ROOT);
    DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
    Function<String, Integer> distance = c -> edits.apply(typed, c.toLowerCase(Locale.ROOT));
    List<String> parts = List.of(typed.split("\\W+", -1));
    return choices.stream()
        .min(Comparator.comparing(distance))
        .filter(c -> distance.apply(c) <= Math.max(1, (typed.length() + 1) / 3))
        .or(
            () ->
                choices.stream()
                    .filter(
                        c ->
                            parts.contains(c.toLowerCase(Locale.ROOT))
                                || (typed.length() > 2
                                    && c.toLowerCase(Locale.ROOT).startsWith(typed)))
                    .findFirst());
  }

  /** Offers this guess, and lists the choices. */
  static String offer(String guess, Collection<String> choices) {
    return "Did you mean \"" + guess + "\"? " + chooseFrom(choices);
  }

  private static String chooseFrom(Collection<String> choices) {
    return "Choose from: " + String.join(", ", choices) + ".";
  }

  /** The choice that is this word or, failing that, differs from it only in letter case. */
  public static Optional<String> match(String word, Collection<String> choices) {
    String bare = word.strip();
    return choices.contains(bare)
        ? Optional.of(bare)
        : choices.stream().filter(bare::equalsIgnoreCase).findFirst();
  }

  /** A number to the given significant digits, with an exponent only if very large or small. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "undefined" : value > 0 ? "∞" : "-∞";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= -3 && exponent < 7) {
      return rounded.toPlainString();
    }
    return rounded.movePointLeft(exponent).stripTrailingZeros().toPlainString() + "e" + exponent;
  }

  /** A number to six significant digits. */
  public static String number(double value) {
    return number(value, 6);
  }

  /** A count with its thousands marked. */
  public static String count(long value) {
    return String.format(Locale.ROOT, "%,d", value);
  }

  /** A count of things, such as "1 point" or "1,200 points". */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Such as "k, kr and ko". */
  public static String list(Collection<String> words) {
    List<String> all = List.copyOf(words);
    return all.size() < 2
        ? String.join("", all)
        : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
  }

  /** A text with a capital first letter. */
  public static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A fraction as a percentage, to two significant digits. */
  public static String percent(double fraction) {
    return percent(fraction, 2);
  }

  public static String percent(double fraction, int digits) {
    return number(100 * fraction, digits) + "%";
  }

  /** A time in seconds, minutes, hours or days, whichever reads best. */
  public static String time(double seconds) {
    if (seconds < 120) {
      return number(seconds, 3) + " s";
    }
    if (seconds < 3600) {
      return number(seconds / 60, 3) + " min";
    }
    return seconds < 72 * 3600
        ? number(seconds / 3600, 3) + " h"
        : number(seconds / 86_400, 3) + " days";
  }

  /** A line with spaces for what XML has no way to write, such as control characters. */
  public static String printable(String line) {
    return UNPRINTABLE.matcher(line).replaceAll(" ");
  }

  /** A text cut short enough to quote. */
  public static String abbreviate(String text) {
    return text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + "...";
  }
}
