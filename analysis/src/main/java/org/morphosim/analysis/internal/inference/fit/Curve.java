package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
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
  private final List<Trace> specimens;
  private final double[] xs;
  private final List<double[]> replicates;
  private final double[] means;
  private final double @Nullable [] errors;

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
    if (this.specimens.size() == 1) {
      xs = this.specimens.get(0).xs();
      replicates = List.of(this.specimens.get(0).values());
    } else {
      xs =
          this.specimens.stream()
              .flatMapToDouble(trace -> Arrays.stream(trace.xs()))
              .sorted()
              .distinct()
              .toArray();
      replicates = this.specimens.stream().map(this::onAllRows).toList();
    }
    means =
        IntStream.range(0, xs.length)
            .mapToDouble(i -> present(i).average().orElseThrow())
            .toArray();
    errors =
        this.specimens.size() == 1 ? this.specimens.get(0).errors().orElse(null) : standardErrors();
  }

  private double[] onAllRows(Trace trace) {
    double[] sums = new double[xs.length];
    double[] counts = new double[xs.length];
    double[] own = trace.xs();
    double[] values = trace.values();
    for (int i = 0; i < own.length; i++) {
      int row = Arrays.binarySearch(xs, own[i]);
      sums[row] += values[i];
      counts[row]++;
    }
    return Series.zip(sums, counts, (sum, count) -> sum / count);
  }

  public String name() {
    return name;
  }

  /** How the file was read. */
  public List<String> notes() {
    return notes;
  }

  /** Every time or position at which some specimen was measured. */
  public double[] xs() {
    return xs.clone();
  }

  public double[] means() {
    return means.clone();
  }

  public Optional<double[]> errors() {
    return Optional.ofNullable(errors).map(double[]::clone);
  }

  public List<Trace> specimens() {
    return specimens;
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
    if (Arrays.stream(scatter).allMatch(squares -> squares == 0)) {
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
