package org.morphosim.analysis.internal.report.fit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Words;

/** Fitted values in words, with no more digits than their intervals support. */
final class Estimates {
  private Estimates() {}

  static TextTable table(Fit fit, String heading, List<Estimate> parameters) {
    TextTable table = new TextTable(heading, "Value", "95% interval");
    parameters.forEach(each -> table.row(label(fit, each), value(each), interval(each)));
    return table;
  }

  /** Its name and unit. */
  static String label(Fit fit, Estimate parameter) {
    return Words.capitalised(Names.label(fit, parameter.name()))
        + switch (parameter.dimension()) {
          case RATE -> " (1/s)";
          case DIFFUSIVITY -> " (µm²/s)";
          case LENGTH -> " (µm)";
          default -> "";
        };
  }

  static String value(Estimate parameter) {
    if (parameter.isFixed()) {
      return Words.number(parameter.value(), 3);
    }
    return parameter.identifiable()
        ? rounded(parameter.value(), decimals(parameter), RoundingMode.HALF_EVEN)
        : "not determined";
  }

  static String interval(Estimate parameter) {
    if (Double.isNaN(parameter.value())) {
      return "none: it has no value here";
    }
    if (parameter.isFixed()) {
      return "none: no free parameter changes it";
    }
    boolean openBelow = parameter.low() == 0 || Double.isInfinite(parameter.low());
    if (Double.isInfinite(parameter.high())) {
      return openBelow ? "any value fits" : "at least " + end(parameter, RoundingMode.FLOOR);
    }
    return (openBelow ? "at most " : end(parameter, RoundingMode.FLOOR) + " to ")
        + end(parameter, RoundingMode.CEILING);
  }

  /** One end, rounded outwards. It keeps two digits, however far away the other is. */
  private static String end(Estimate parameter, RoundingMode outwards) {
    double end = outwards == RoundingMode.FLOOR ? parameter.low() : parameter.high();
    int own = end == 0 ? 0 : 1 - exponent(end);
    // An interval that leaves out a ratio of one must be seen to.
    boolean clearOfOne =
        parameter.dimension() == Dimension.NUMBER
            && (outwards == RoundingMode.FLOOR ? end > 1 : end < 1);
    int least = clearOfOne ? Math.max(own, Math.min(3, -exponent(end - 1))) : own;
    return rounded(
        end, parameter.identifiable() ? Math.max(least, decimals(parameter)) : least, outwards);
  }

  /**
   * The decimal place of the half-width's first digit, or of its second if the first is 1 or 2. No
   * value gets more than four digits.
   */
  private static int decimals(Estimate parameter) {
    double halfWidth = (parameter.high() - parameter.low()) / 2;
    return -exponent(Math.max(halfWidth, 3e-3 * Math.abs(parameter.value())) / 3);
  }

  private static int exponent(double value) {
    return (int) Math.floor(Math.log10(Math.abs(value)));
  }

  /** An end that is a limit of the model, such as ki = ko, is not pushed out by round-off. */
  private static String rounded(double value, int decimals, RoundingMode mode) {
    BigDecimal exact = new BigDecimal(value).round(new MathContext(10));
    return Words.number(exact.setScale(decimals, mode).doubleValue(), 10);
  }
}
