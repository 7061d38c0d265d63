package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Small operations on arrays of numbers, such as the points of a curve. */
public final class Series {
  private Series() {}

  /** {@code count} evenly spaced values, both ends included. */
  public static double[] linear(double from, double to, int count) {
    return IntStream.range(0, count)
        .mapToDouble(i -> i == count - 1 ? to : from + (to - from) * i / (count - 1))
        .toArray();
  }

  /** As {@link #linear}, with even ratios. */
  public static double[] geometric(double from, double to, int count) {
    return map(linear(Math.log(from), Math.log(to), count), Math::exp);
  }

  public static double[] map(double[] values, DoubleUnaryOperator function) {
    return Arrays.stream(values).map(function).toArray();
  }

  public static double[] zip(double[] first, double[] second, DoubleBinaryOperator function) {
    return IntStream.range(0, first.length)
        .mapToDouble(i -> function.applyAsDouble(first[i], second[i]))
        .toArray();
  }

  /** Every n-th value, with n as small as leaves at most {@code most}. */
  public static double[] thin(double[] values, int most) {
    int stride = (values.length + most - 1) / most;
    return IntStream.iterate(0, i -> i < values.length, i -> i + stride)
        .mapToDouble(i -> values[i])
        .toArray();
  }

  /** The next of 1, 2, 5, 10, 20 and so on, in either direction from one. */
  public static double roundUp(double rough) {
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    return power * DoubleStream.of(1, 2, 5).filter(m -> m * power >= rough).findFirst().orElse(10);
  }

  public static double max(double[] values) {
    return Arrays.stream(values).filter(Double::isFinite).max().orElse(0);
  }

  /** The sum of products, over the length of the first. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }
}
