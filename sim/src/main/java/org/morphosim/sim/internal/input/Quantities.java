package org.morphosim.sim.internal.input;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads a number with an optional unit, such as {@code 0.15 /min} or {@code 20 µm²/s}. Units are
 * converted in decimal arithmetic, so equivalent spellings give the very same double.
 */
public final class Quantities {
  private static final Pattern COMMA = Pattern.compile("\\d,\\d");
  private static final Pattern FACTOR = Pattern.compile(" *([/*·]?) *([a-zA-Z]+)(?:\\^?(-?\\d))?");

  private static final Map<String, String> MICROMETRES =
      spellings(
          Map.of(
              "nm",
              "0.001",
              "um micron microns micrometre micrometres micrometer micrometers",
              "1",
              "mm",
              "1e3",
              "cm",
              "1e4",
              "m",
              "1e6"));
  private static final Map<String, String> SECONDS =
      spellings(
          Map.of(
              "us", "1e-6",
              "ms msec millisecond milliseconds", "0.001",
              "s sec secs second seconds", "1",
              "min mins minute minutes", "60",
              "h hr hrs hour hours", "3600",
              "d day days", "86400"));

  private Quantities() {}

  /**
   * The value in micrometres and seconds.
   *
   * @throws InputException saying what is wrong with the text, but not where it stands
   */
  public static double parse(String text, Dimension dimension) {
    if (COMMA.matcher(Numerals.plain(text)).find()) {
      throw new InputException(
          "a comma could mark decimals or thousands. Use a decimal point and no commas.");
    }
    Numerals.Leading quantity =
        Numerals.leading(text)
            .orElseThrow(() -> new InputException("not a number. " + dimension.advice()));
    String unit = quantity.rest();
    if (unit.startsWith("^")) {
      throw new InputException("only 10 can be raised to a power, as in 2×10^-3 or 2e-3.");
    }
    return (unit.isEmpty() ? quantity.number() : convert(quantity.number(), unit, dimension))
        .doubleValue();
  }

  /** What a text measures, if it is a quantity at all. Without a unit it is a plain number. */
  public static Optional<Dimension> dimensionOf(String text) {
    return Stream.of(Dimension.values())
        .filter(
            dimension -> {
              try {
                parse(text, dimension);
                return true;
              } catch (InputException otherKind) {
                return false;
              }
            })
        .findFirst();
  }

  /** The size of a unit of time or length, in seconds or micrometres, if the text is one. */
  public static OptionalDouble sizeOf(String unit, Dimension dimension) {
    String size = (dimension == Dimension.TIME ? SECONDS : MICROMETRES).get(Numerals.plain(unit));
    return size == null ? OptionalDouble.empty() : OptionalDouble.of(Double.parseDouble(size));
  }

  public static boolean isUnit(String text) {
    return sizeOf(text, Dimension.TIME).isPresent() || sizeOf(text, Dimension.LENGTH).isPresent();
  }

  private static BigDecimal convert(BigDecimal number, String unit, Dimension dimension) {
    String factors = unit.replaceFirst("^1 */", "/").replaceAll("\\bper ", "/");
    Matcher factor = FACTOR.matcher(factors);
    BigDecimal value = number;
    int lengthPower = 0;
    int timePower = 0;
    for (int at = 0; at < factors.length(); at = factor.end()) {
      if (!factor.region(at, factors.length()).lookingAt()) {
        throw unknown(unit, dimension);
      }
      String symbol = factor.group(2);
      int power = factor.group(3) == null ? 1 : Integer.parseInt(factor.group(3));
      power *= factor.group(1).equals("/") ? -1 : 1;
      String size = MICROMETRES.get(symbol);
      if (size != null) {
        lengthPower += power;
      } else {
        size = SECONDS.get(symbol);
        timePower += power;
      }
      if (size == null) {
        throw unknown(symbol, dimension);
      }
      value = value.multiply(new BigDecimal(size).pow(power, MathContext.DECIMAL128));
    }
    if (!dimension.hasPowers(lengthPower, timePower)) {
      throw new InputException("\"" + unit + "\" is the wrong kind of unit. " + dimension.advice());
    }
    return value;
  }

  private static InputException unknown(String unit, Dimension dimension) {
    return new InputException("unknown unit \"" + unit + "\". " + dimension.advice());
  }

  private static Map<String, String> spellings(Map<String, String> sizes) {
    Map<String, String> table = new HashMap<>();
    sizes.forEach((names, size) -> Stream.of(names.split(" ")).forEach(n -> table.put(n, size)));
    return Map.copyOf(table);
  }
}
