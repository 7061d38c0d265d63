package org.morphosim.analysis.internal.report.figure;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.Series;

/** Chooses the ticks of an axis. */
final class Ticks {
  /**
   * One tick.
   *
   * @param label empty for a minor tick
   * @param exponent written raised after the label, or empty
   */
  record Tick(double value, String label, String exponent) {}

  private Ticks() {}

  /** Round numbers at even steps, with about {@code most} steps at most. */
  static List<Tick> even(double low, double high, double leastStep, int most) {
    double step = Math.max(leastStep, Series.roundUp((high - low) / most));
    if (Math.floor(high / step + 1e-9) - Math.ceil(low / step - 1e-9) < 1 && step > leastStep) {
      return even(low, high, leastStep, most + 1);
    }
    double largest = Math.max(Math.abs(low), Math.abs(high));
    int exponent = largest < 1e-3 || largest >= 1e6 ? (int) Math.floor(Math.log10(largest)) : 0;
    List<Tick> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - 1e-9); i <= high / step + 1e-9; i++) {
      ticks.add(numbered(i * step, exponent));
    }
    return ticks;
  }

  /**
   * Takes the logarithms of the ends. A short axis is labelled 1, 2, 5 and so on, and a long one at
   * powers of ten.
   */
  static List<Tick> decades(double low, double high, int most) {
    boolean brief = high - low < 2.2;
    int stride = (int) Math.ceil((high - low) / Math.max(3, most));
    List<Tick> ticks = new ArrayList<>();
    for (int exponent = (int) Math.floor(low); exponent <= high; exponent++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        double value = digit * Math.pow(10, exponent);
        if (Math.log10(value) < low - 1e-9 || Math.log10(value) > high + 1e-9) {
          continue;
        }
        if (brief) {
          boolean shown = digit == 1 || (10 % digit == 0 && most >= 2 * (high - low));
          ticks.add(
              shown
                  ? numbered(value, low < -4 || high >= 6 ? exponent : 0)
                  : new Tick(value, "", ""));
        } else if (digit == 1 && exponent % stride == 0) {
          ticks.add(new Tick(value, "10", signed(Integer.toString(exponent))));
        } else {
          ticks.add(new Tick(value, "", ""));
        }
      }
    }
    return ticks;
  }

  /** A name at each whole number from the first on. */
  static List<Tick> named(List<String> names, int first) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> new Tick(first + i, names.get(i), ""))
        .toList();
  }

  /** A number as a multiple of a power of ten, which is left out if it is 1. */
  private static Tick numbered(double value, int exponent) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(10)).movePointLeft(exponent);
    String digits = signed(rounded.stripTrailingZeros().toPlainString());
    return exponent == 0 || value == 0
        ? new Tick(value, digits, "")
        : new Tick(value, digits + "×10", signed(Integer.toString(exponent)));
  }

  private static String signed(String number) {
    return number.replace('-', '−');
  }
}
