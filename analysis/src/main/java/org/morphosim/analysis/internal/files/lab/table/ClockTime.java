package org.morphosim.analysis.internal.files.lab.table;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphosim.sim.internal.input.Numerals;

/**
 * A time written with colons.
 *
 * @param date as written before it, or empty
 * @param seconds since midnight or the start, with 2:30 taken as hours and minutes
 * @param ambiguous whether it has two parts, which could also be minutes and seconds
 * @param offset how many seconds its time zone is ahead of UTC
 */
public record ClockTime(String date, double seconds, boolean ambiguous, int offset) {
  public static final int DAY = 86_400;

  private static final Pattern CLOCK =
      Pattern.compile(
          "(?:(?<date>\\d{1,4}[-/.]\\d{1,2}[-/.]\\d{1,4})[T ])?(?<sign>-?)(?<first>\\d{1,5})"
              + ":(?<second>[0-5]\\d)(?::(?<third>[0-5]\\d))?(?:[.,](?<decimals>\\d{1,9}))?"
              + "(?: ?(?<half>[AaPp])[Mm])?(?:Z|(?<zone>[+-][01]\\d):?(?<zoneMinutes>[0-5]\\d))?");

  public static Optional<ClockTime> parse(String text) {
    Matcher parts = CLOCK.matcher(text);
    if (!parts.matches()) {
      return Optional.empty();
    }
    String date = Objects.requireNonNullElse(parts.group("date"), "");
    String half = parts.group("half");
    String decimals = parts.group("decimals");
    boolean twoParts = parts.group("third") == null;
    int first = number(parts, "first");
    int hours = half == null ? first : first % 12 + (half.equalsIgnoreCase("p") ? 12 : 0);
    int whole =
        twoParts && decimals != null
            ? 60 * first + number(parts, "second")
            : 3600 * hours + 60 * number(parts, "second") + number(parts, "third");
    int zoneSign = String.valueOf(parts.group("zone")).startsWith("-") ? -1 : 1;
    return Optional.of(
        new ClockTime(
            date,
            Numerals.parse(
                    parts.group("sign") + whole + "." + Objects.requireNonNullElse(decimals, "0"))
                .orElseThrow(),
            twoParts && decimals == null && half == null && date.isEmpty(),
            3600 * number(parts, "zone") + zoneSign * 60 * number(parts, "zoneMinutes")));
  }

  /** The days since 1970, if the date starts with the year and so has only one reading. */
  public OptionalLong day() {
    try {
      return OptionalLong.of(
          LocalDate.parse(
                  date.replaceAll("[/.]", "-"),
                  DateTimeFormatter.ofPattern("uuuu-M-d", Locale.ROOT))
              .toEpochDay());
    } catch (DateTimeParseException otherOrder) {
      return OptionalLong.empty();
    }
  }

  private static int number(Matcher parts, String group) {
    return Integer.parseInt(Objects.requireNonNullElse(parts.group(group), "0"));
  }
}
