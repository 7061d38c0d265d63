package org.morphosim.analysis.internal.files.lab;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Trace;

/** Sorts a table's values into specimens. */
final class Replicates {
  private Replicates() {}

  /**
   * One trace for each column, except that a single column in which most coordinates recur is taken
   * for replicates listed one below another.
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
      return new Curve(name, notes, traces(xs, columns, errors));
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
        traces(rows.keySet().stream().mapToDouble(x -> x).toArray(), replicates, Optional.empty()));
  }

  private static List<Trace> traces(
      double[] xs, List<double[]> columns, Optional<double[]> errors) {
    return IntStream.range(0, columns.size())
        .mapToObj(
            i ->
                new Trace(
                    "trace " + (i + 1),
                    xs,
                    columns.get(i),
                    columns.size() == 1 ? errors : Optional.empty()))
        .toList();
  }
}
