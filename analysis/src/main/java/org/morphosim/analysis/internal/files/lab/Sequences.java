package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.lab.table.Column;
import org.morphosim.analysis.internal.theory.Series;

/** Tests on the order of a column's numbers. Empty cells are passed over. */
final class Sequences {
  /** Fewer numbers than this are evenly spaced too often by chance. */
  private static final int CONVINCING = 4;

  /** The share of steps that must keep to a rule, which leaves room for gaps and restarts. */
  private static final double MOST = 0.75;

  private Sequences() {}

  static double[] present(Column column) {
    return Arrays.stream(column.numbers()).filter(Double::isFinite).toArray();
  }

  static boolean varies(Column column) {
    return Arrays.stream(present(column)).distinct().limit(2).count() == 2;
  }

  static boolean isWhole(Column column) {
    return Arrays.stream(present(column)).allMatch(number -> number == Math.rint(number));
  }

  /** Whether it goes 0, 1, 2 or 1, 2, 3, perhaps starting again for each specimen. */
  static boolean counts(Column column) {
    return isWhole(column)
        && mostSteps(column, step -> step == 1)
        && Math.abs(present(column)[0]) <= 1;
  }

  static boolean isEvenlySpaced(Column column) {
    double[] steps = Arrays.stream(steps(column)).sorted().toArray();
    if (steps.length + 1 < CONVINCING) {
      return false;
    }
    double usual = steps[steps.length / 2];
    return mostSteps(column, step -> Math.abs(step - usual) < 0.02 * Math.abs(usual));
  }

  /** Whether it mostly rises or mostly falls. */
  static boolean isOrdered(Column column) {
    return mostSteps(column, step -> step >= 0) || mostSteps(column, step -> step <= 0);
  }

  static boolean rises(Column column) {
    return Arrays.stream(steps(column)).allMatch(step -> step > 0);
  }

  /**
   * Whether two columns, each times a factor, differ nowhere by more than rounding would explain.
   */
  static boolean agree(Column one, double oneFactor, Column other, double otherFactor) {
    double[] differences =
        Series.zip(
            one.numbers(), other.numbers(), (x, y) -> Math.abs(x * oneFactor - y * otherFactor));
    return Series.max(differences) <= 0.005 * span(one) * oneFactor;
  }

  /** The largest number less the smallest. */
  static double span(Column column) {
    DoubleSummaryStatistics numbers = Arrays.stream(present(column)).summaryStatistics();
    return numbers.getMax() - numbers.getMin();
  }

  private static boolean mostSteps(Column column, DoublePredicate rule) {
    double[] steps = steps(column);
    return steps.length > 0 && Arrays.stream(steps).filter(rule).count() >= MOST * steps.length;
  }

  private static double[] steps(Column column) {
    double[] numbers = present(column);
    return IntStream.range(1, numbers.length)
        .mapToDouble(i -> numbers[i] - numbers[i - 1])
        .toArray();
  }
}
