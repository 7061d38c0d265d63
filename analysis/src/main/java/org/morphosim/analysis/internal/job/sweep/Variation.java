package org.morphosim.analysis.internal.job.sweep;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Quantities;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The values that one field takes.
 *
 * @param values as they would follow {@code --set field=}
 * @param logarithmic whether they are best shown on a log axis
 */
public record Variation(String field, List<String> values, boolean logarithmic) {
  private static final int DIGITS = 12;

  /**
   * Reads {@code FIELD=FROM:TO:COUNT}, optionally followed by {@code :log}, or {@code FIELD=A,B,C}.
   */
  public static Variation parse(String text) {
    String origin = "--vary " + text;
    String[] sides = text.split("=", 2);
    String[] range = sides[sides.length - 1].split(":", -1);
    List<String> listed = Stream.of(range[0].split(",", -1)).map(String::strip).toList();
    if (sides.length < 2
        || sides[0].isBlank()
        || range.length == 2
        || range[0].matches("[\\d.]+(e-?\\d+)?(-|\\.\\.)[\\d.]+(e-?\\d+)?")
        || range.length > 4
        || listed.contains("")) {
      throw new InputException(
          origin
              + ": expected FIELD=FROM:TO:COUNT, FIELD=FROM:TO:COUNT:log or FIELD=A,B,C. For"
              + " example: --vary model.kr=0.001:0.1:5:log");
    }
    Variation variation =
        range.length > 1
            ? range(sides[0].strip(), range, origin)
            : new Variation(sides[0].strip(), listed, spansDecades(listed));
    if (IntStream.range(0, variation.values.size()).mapToObj(variation::cell).distinct().count()
        < variation.values.size()) {
      throw new InputException(
          origin + ": a value is repeated. Give each once, with a decimal point and not a comma.");
    }
    return variation;
  }

  /** A value for the table: a number in micrometres and seconds, or else the text. */
  Object cell(int index) {
    double number = number(values.get(index));
    return Double.isNaN(number) ? values.get(index) : number;
  }

  /** Where each value lies along an axis; at 1, 2, 3 and so on if some are not numbers. */
  double[] positions() {
    return isNumeric()
        ? values.stream().mapToDouble(Variation::number).toArray()
        : IntStream.rangeClosed(1, values.size()).asDoubleStream().toArray();
  }

  /** What {@link #parse} reads as this: a range if it is one, and else the list. */
  String text() {
    String range =
        field
            + "="
            + values.get(0)
            + ":"
            + values.get(values.size() - 1)
            + ":"
            + values.size()
            + (logarithmic ? ":log" : "");
    return values.size() > 2 && isRange(range) ? range : field + "=" + String.join(",", values);
  }

  private boolean isRange(String range) {
    try {
      return parse(range).equals(this);
    } catch (InputException notARange) {
      return false;
    }
  }

  /** What the field does, if it is a rate of this scenario. */
  Optional<String> meaning(Scenario scenario) {
    return scenario
        .kinetics()
        .meaning(field.replaceFirst(".*\\.", ""))
        .map(words -> field.contains(".cv.") ? "variability of " + words : words);
  }

  /** The field with its meaning and its unit, as far as those can be told. */
  String label(Scenario scenario) {
    String name = field.replaceFirst(".*\\.", "");
    String unit =
        field.contains(".cv.")
            ? ""
            : name.matches("(?i)duration|sampleEvery|at")
                ? "s"
                : name.matches("(?i)cellSize|radius")
                    ? "µm"
                    : name.matches("D|D_.*")
                        ? "µm²/s"
                        : name.matches("(?i)k.*|nu|rate") || field.contains(".rates.") ? "1/s" : "";
    return meaning(scenario).map(words -> Words.capitalised(words) + ", ").orElse("")
        + field
        + (unit.isEmpty() ? "" : " (" + unit + ")");
  }

  boolean isNumeric() {
    return values.stream().mapToDouble(Variation::number).allMatch(Double::isFinite);
  }

  private static Variation range(String field, String[] parts, String origin) {
    boolean logarithmic =
        parts.length == 4
            && Field.typed(origin, parts[3]).oneOf(List.of("linear", "lin", "log")).equals("log");
    int count = Field.typed(origin, parts[2]).integer(2, SweepPlan.MOST_POINTS);
    // Values keep a unit if an end has one, so that the scenario's reader can check its kind.
    Dimension dimension =
        Stream.of(parts[0], parts[1])
            .flatMap(end -> Quantities.dimensionOf(end).stream())
            .filter(found -> found != Dimension.NUMBER)
            .findFirst()
            .orElse(Dimension.NUMBER);
    DoubleStream ends =
        Stream.of(parts[0], parts[1])
            .map(end -> Field.typed(origin, end))
            .mapToDouble(end -> logarithmic ? end.positive(dimension) : end.signed(dimension));
    double[] span = ends.toArray();
    double[] spaced =
        logarithmic
            ? Series.geometric(span[0], span[1], count)
            : Series.linear(span[0], span[1], count);
    double roundOff = logarithmic ? 0 : 1e-14 * Math.abs(span[1] - span[0]);
    return new Variation(
        field,
        Arrays.stream(spaced)
            .mapToObj(
                value ->
                    (Words.number(Math.abs(value) < roundOff ? 0 : value, DIGITS)
                            + " "
                            + dimension.unit())
                        .strip())
            .toList(),
        logarithmic);
  }

  private static boolean spansDecades(List<String> values) {
    DoubleSummaryStatistics range =
        values.stream().mapToDouble(Variation::number).summaryStatistics();
    return range.getMin() > 0 && range.getMax() >= 50 * range.getMin();
  }

  private static double number(String text) {
    return Quantities.dimensionOf(text)
        .map(dimension -> Quantities.parse(text, dimension))
        .filter(Double::isFinite)
        .orElse(Double.NaN);
  }
}
