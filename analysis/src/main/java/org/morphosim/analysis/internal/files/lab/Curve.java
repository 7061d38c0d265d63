package org.morphosim.analysis.internal.files.lab;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.Series;

/** Measurements against time or position, in seconds or micrometres, in rising order. */
public final class Curve {
  /**
   * The scatter of replicates is averaged over neighbours until it has this many degrees of
   * freedom.
   */
  private static final int STEADY_FREEDOM = 40;

  private final String name;
  private final List<String> notes;
  private final double[] xs;
  private final List<double[]> replicates;
  private final double[] means;
  private final double @Nullable [] errors;

  /** Keeps the rows that have a coordinate and at least one value; a missing one is NaN. */
  public Curve(
      String name,
      List<String> notes,
      double[] xs,
      List<double[]> replicates,
      Optional<double[]> errors) {
    this.name = name;
    this.notes = List.copyOf(notes);
    int[] kept =
        IntStream.range(0, xs.length)
            .filter(
                i ->
                    !Double.isNaN(xs[i])
                        && replicates.stream().anyMatch(values -> !Double.isNaN(values[i])))
            .boxed()
            .sorted(Comparator.comparingDouble(i -> xs[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    UnaryOperator<double[]> select =
        values -> Arrays.stream(kept).mapToDouble(i -> values[i]).toArray();
    this.xs = select.apply(xs);
    this.replicates = replicates.stream().map(select).toList();
    means =
        IntStream.range(0, kept.length)
            .mapToDouble(i -> present(i).average().orElseThrow())
            .toArray();
    this.errors = replicates.size() > 1 ? standardErrors() : errors.map(select).orElse(null);
  }

  /**
   * As the constructor, except that a single column in which most coordinates recur is taken for
   * replicates listed one below another.
   */
  static Curve regrouped(
      String name,
      List<String> notes,
      double[] xs,
      List<double[]> columns,
      Optional<double[]> errors) {
    Map<Double, List<Integer>> rows =
        IntStream.range(0, xs.length)
            .boxed()
            .filter(i -> !Double.isNaN(xs[i]))
            .collect(Collectors.groupingBy(i -> xs[i], TreeMap::new, Collectors.toList()));
    int most = rows.values().stream().mapToInt(List::size).max().orElse(0);
    if (columns.size() > 1
        || most > Grid.MAX_COLUMNS
        || 2 * rows.values().stream().filter(same -> same.size() > 1).count() <= rows.size()) {
      return new Curve(name, notes, xs, columns, errors);
    }
    List<double[]> replicates =
        IntStream.range(0, most)
            .mapToObj(
                k ->
                    rows.values().stream()
                        .mapToDouble(
                            same -> k < same.size() ? columns.get(0)[same.get(k)] : Double.NaN)
                        .toArray())
            .toList();
    String note =
        "Rows that repeat a time or position are taken as "
            + most
            + " replicates, in the order given"
            + (errors.isPresent() ? "; their scatter replaces the errors." : ".");
    return new Curve(
        name,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        rows.keySet().stream().mapToDouble(x -> x).toArray(),
        replicates,
        Optional.empty());
  }

  public String name() {
    return name;
  }

  /** How the file was read. */
  public List<String> notes() {
    return notes;
  }

  public double[] xs() {
    return xs.clone();
  }

  public double[] means() {
    return means.clone();
  }

  public Optional<double[]> errors() {
    return Optional.ofNullable(errors).map(double[]::clone);
  }

  /** Each replicate's values, with NaN where it has none. */
  List<double[]> replicates() {
    return replicates;
  }

  /** For each replicate, the means without it; none if there is only one. */
  public List<double[]> leavingOneOut() {
    return replicates.size() < 2
        ? List.of()
        : replicates.stream()
            .map(
                own ->
                    IntStream.range(0, xs.length)
                        .mapToDouble(
                            i -> {
                              double count = (double) present(i).count();
                              return Double.isNaN(own[i]) || count < 2
                                  ? means[i]
                                  : (count * means[i] - own[i]) / (count - 1);
                            })
                        .toArray())
            .toList();
  }

  private DoubleStream present(int row) {
    return replicates.stream()
        .mapToDouble(values -> values[row])
        .filter(value -> !Double.isNaN(value));
  }

  /**
   * A row's own few replicates would give wild weights, so variances are pooled with nearby rows.
   */
  private double @Nullable [] standardErrors() {
    double[] counts =
        IntStream.range(0, xs.length).mapToDouble(i -> (double) present(i).count()).toArray();
    double[] scatter =
        IntStream.range(0, xs.length)
            .mapToDouble(
                i -> present(i).map(value -> (value - means[i]) * (value - means[i])).sum())
            .toArray();
    if (Series.max(scatter) == 0) {
      return null;
    }
    double[] pooled = new double[xs.length];
    for (int i = 0; i < xs.length; i++) {
      double squares = scatter[i];
      double freedom = counts[i] - 1;
      for (int reach = 1;
          reach < xs.length && (freedom < STEADY_FREEDOM || squares == 0);
          reach++) {
        for (int j : new int[] {i - reach, i + reach}) {
          squares += j >= 0 && j < xs.length ? scatter[j] : 0;
          freedom += j >= 0 && j < xs.length ? counts[j] - 1 : 0;
        }
      }
      pooled[i] = Math.sqrt(squares / freedom / counts[i]);
    }
    return pooled;
  }
}
