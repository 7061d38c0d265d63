package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.Series;

/**
 * Lines up the points of several specimens, which are numbered specimen after specimen. A row holds
 * points at one time or position or, where the specimens' own differ, neighbours with at most one
 * time or position from each specimen.
 */
final class Rows {
  /** Scatter is pooled over neighbouring rows until it has this many degrees of freedom. */
  private static final int STEADY_FREEDOM = 40;

  private final double[] xs;
  private final int[] specimens;
  private final int[] rows;
  private final double[] sizes;

  Rows(List<Trace> traces) {
    xs = Vectors.join(traces, Trace::xs);
    specimens =
        IntStream.range(0, traces.size())
            .flatMap(s -> IntStream.range(0, traces.get(s).size()).map(i -> s))
            .toArray();
    rows = new int[xs.length];
    BitSet present = new BitSet();
    int row = 0;
    for (List<Integer> level :
        IntStream.range(0, xs.length)
            .boxed()
            .collect(Collectors.groupingBy(i -> xs[i] + 0.0, TreeMap::new, Collectors.toList()))
            .values()) {
      if (level.stream().anyMatch(point -> present.get(specimens[point]))) {
        present.clear();
        row++;
      }
      for (int point : level) {
        present.set(specimens[point]);
        rows[point] = row;
      }
    }
    sizes = new double[row + 1];
    Arrays.stream(rows).forEach(each -> sizes[each]++);
  }

  int count() {
    return sizes.length;
  }

  int rowOf(int point) {
    return rows[point];
  }

  int specimenOf(int point) {
    return specimens[point];
  }

  /** The degrees of freedom of the scatter within rows. */
  int freedom() {
    return rows.length - count();
  }

  /** The mean time or position of each row. */
  double[] xs() {
    return means(xs);
  }

  /** The mean of each row, given a value for each point. */
  double[] means(double[] values) {
    return Series.zip(sums(values), sizes, (sum, size) -> sum / size);
  }

  /**
   * The standard deviation between specimens at each point, unless they nowhere differ. A row's own
   * few specimens would give wild weights, so variances are pooled with nearby rows.
   */
  Optional<double[]> scatter(double[] values) {
    double[] means = means(values);
    double[] own =
        sums(
            IntStream.range(0, values.length)
                .mapToDouble(i -> Math.pow(values[i] - means[rows[i]], 2))
                .toArray());
    if (Series.max(own) == 0) {
      return Optional.empty();
    }
    double[] pooled = new double[count()];
    for (int row = 0; row < pooled.length; row++) {
      double squares = own[row];
      double freedom = sizes[row] - 1;
      for (int reach = 1; reach < count() && (freedom < STEADY_FREEDOM || squares == 0); reach++) {
        for (int other : new int[] {row - reach, row + reach}) {
          if (other >= 0 && other < count()) {
            squares += own[other];
            freedom += sizes[other] - 1;
          }
        }
      }
      pooled[row] = Math.sqrt(squares / freedom);
    }
    return Optional.of(Arrays.stream(rows).mapToDouble(row -> pooled[row]).toArray());
  }

  private double[] sums(double[] values) {
    double[] sums = new double[count()];
    for (int point = 0; point < values.length; point++) {
      sums[rows[point]] += values[point];
    }
    return sums;
  }
}
