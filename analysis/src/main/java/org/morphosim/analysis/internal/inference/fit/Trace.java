package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One specimen's measurements against time or position, in seconds or micrometres. */
public final class Trace {
  private final String name;
  private final double[] xs;
  private final double[] values;
  private final double @Nullable [] errors;

  /**
   * Keeps the rows that have both a coordinate and a value, in rising order. A missing one is NaN.
   *
   * @param name what the user calls the specimen, such as its column's heading
   * @param errors the standard error of each value, positive on every row that is to be fitted
   */
  public Trace(String name, double[] xs, double[] values, Optional<double[]> errors) {
    int[] kept =
        IntStream.range(0, xs.length)
            .filter(i -> !Double.isNaN(xs[i]) && !Double.isNaN(values[i]))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> xs[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    UnaryOperator<double[]> select = all -> Arrays.stream(kept).mapToDouble(i -> all[i]).toArray();
    this.name = name;
    this.xs = select.apply(xs);
    this.values = select.apply(values);
    this.errors = errors.map(select).orElse(null);
  }

  public String name() {
    return name;
  }

  public int size() {
    return xs.length;
  }

  public double[] xs() {
    return xs.clone();
  }

  public double[] values() {
    return values.clone();
  }

  public Optional<double[]> errors() {
    return Optional.ofNullable(errors).map(double[]::clone);
  }
}
