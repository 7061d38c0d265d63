package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.Series;

/**
 * The specimens of one file, and their mean, against time or position in seconds or micrometres.
 */
public final class Curve {
  private final String name;
  private final List<String> notes;
  private final List<Trace> specimens;
  private final double[] xs;

  /**
   * Gathers one trace for each specimen. They may differ in length and in their times or positions.
   * Empty ones are left out.
   *
   * @param notes how the file was read
   */
  public Curve(String name, List<String> notes, List<Trace> specimens) {
    this.name = name;
    this.notes = List.copyOf(notes);
    this.specimens = specimens.stream().filter(trace -> trace.size() > 0).toList();
    DoubleStream all = Arrays.stream(joined(Trace::xs));
    xs = (this.specimens.size() == 1 ? all : all.sorted().distinct()).toArray();
  }

  public String name() {
    return name;
  }

  /** How the file was read. */
  public List<String> notes() {
    return notes;
  }

  public List<Trace> specimens() {
    return specimens;
  }

  /** Every time or position at which some specimen was measured, in rising order. */
  public double[] xs() {
    return xs.clone();
  }

  public double[] means() {
    return average(joined(Trace::values));
  }

  /** The standard error of each mean: a lone trace's own, or else from the specimens' scatter. */
  public Optional<double[]> errors() {
    if (specimens.size() == 1) {
      return specimens.get(0).errors();
    }
    double[] values = joined(Trace::values);
    double[] counts = sum(Series.map(values, value -> 1));
    return new Rows(specimens)
        .scatter(values)
        .map(each -> Series.zip(average(each), counts, (sd, count) -> sd / Math.sqrt(count)));
  }

  /** The same with its coordinates changed, and without the points for which that gives NaN. */
  public Curve moved(DoubleUnaryOperator change, String note) {
    return new Curve(
        name,
        Stream.concat(notes.stream(), Stream.of(note)).toList(),
        specimens.stream()
            .map(
                each ->
                    new Trace(
                        each.name(), Series.map(each.xs(), change), each.values(), each.errors()))
            .toList());
  }

  /** The same with its notes in other words. */
  public Curve reworded(UnaryOperator<String> change) {
    return new Curve(name, notes.stream().map(change).toList(), specimens);
  }

  /** Averages numbers that are given specimen after specimen, at each time or position. */
  double[] average(double[] values) {
    return Series.zip(
        sum(values), sum(Series.map(values, value -> 1)), (sum, count) -> sum / count);
  }

  private double[] sum(double[] values) {
    if (specimens.size() == 1) {
      return values;
    }
    double[] sums = new double[xs.length];
    double[] at = joined(Trace::xs);
    for (int i = 0; i < at.length; i++) {
      sums[Arrays.binarySearch(xs, at[i])] += values[i];
    }
    return sums;
  }

  private double[] joined(Function<Trace, double[]> part) {
    return Vectors.join(specimens, part);
  }
}
