package org.morphosim.sim.internal.network;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.input.InputException;

/**
 * Where a molecule is after a given time, by the site that it starts in: e^(Qt) for the network's
 * generator Q. It also gives the mean number of molecules that secretion adds to each site.
 *
 * <p>It starts from a time so short that at most one jump happens, and squares. Nothing is ever
 * subtracted, so small probabilities keep their relative accuracy. Rows are stored relative to
 * their own site and equal rows are shared, which makes the bulk of a long tissue cost very little.
 */
public final class TransitionMatrix {
  /** A destination less likely than this is left out. */
  private static final double NEGLIGIBLE = 1e-30;

  /**
   * The first time is 2 to the minus this of the fastest dwell, below the precision of a double.
   */
  private static final int FIRST_HALVINGS = 56;

  private static final long MOST_ENTRIES = 12_000_000;

  private Row[] rows;
  private double[] arrivals;

  /**
   * The chances of a run of sites, which begins at an offset from the starting one, and of the
   * sink.
   */
  public static final class Row {
    private final int offset;
    private final double[] chances;
    private final double degraded;
    private final int hash;

    /** Trims the ends and makes the whole add up to one, so that rounding cannot build up. */
    private Row(int offset, double[] weights, double degraded, double negligible) {
      int from = 0;
      int to = weights.length;
      while (from < to && weights[from] < negligible) {
        from++;
      }
      while (from < to && weights[to - 1] < negligible) {
        to--;
      }
      double total = degraded + Arrays.stream(weights, from, to).sum();
      this.offset = from == to ? 0 : offset + from;
      this.chances =
          Arrays.stream(weights, from, to)
              .map(weight -> weight < negligible ? 0 : weight / total)
              .toArray();
      this.degraded = degraded / total;
      hash = Objects.hash(this.offset, Arrays.hashCode(chances), this.degraded);
    }

    public int offset() {
      return offset;
    }

    public double[] chances() {
      return chances.clone();
    }

    public double degraded() {
      return degraded;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Row row
              && offset == row.offset
              && degraded == row.degraded
              && Arrays.equals(chances, row.chances));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /**
   * Works out the matrix for a time.
   *
   * @throws InputException if molecules spread so far in it that the matrix would be too large
   */
  public TransitionMatrix(JumpNetwork network, double time) {
    double fastest = network.fastestRate();
    int halvings = FIRST_HALVINGS + Math.max(0, Math.getExponent(fastest * time));
    double instant = Math.scalb(time, -halvings);
    Map<Row, Row> distinct = new HashMap<>();
    rows =
        IntStream.range(0, network.siteCount())
            .mapToObj(
                site ->
                    distinct.computeIfAbsent(
                        oneJump(network, site, instant, NEGLIGIBLE * instant / time), row -> row))
            .toArray(Row[]::new);
    arrivals = new double[rows.length];
    network.secretions().forEach(jump -> arrivals[jump.target()] += jump.rate() * instant);
    for (int left = halvings - 1; left >= 0; left--) {
      doubleTime(Math.scalb(NEGLIGIBLE, -left));
    }
  }

  public Row from(int site) {
    return rows[site];
  }

  /** The mean number of molecules secreted during the time that are in each site at its end. */
  public double[] arrivals() {
    return arrivals.clone();
  }

  private static Row oneJump(JumpNetwork network, int site, double instant, double negligible) {
    List<Jump> jumps = network.jumpsFrom(site);
    int reach =
        jumps.stream()
            .filter(jump -> jump.target() != network.sink())
            .mapToInt(jump -> Math.abs(jump.target() - site))
            .max()
            .orElse(0);
    double[] weights = new double[2 * reach + 1];
    weights[reach] = 1;
    double degraded = 0;
    for (Jump jump : jumps) {
      if (jump.target() == network.sink()) {
        degraded += jump.rate() * instant;
      } else {
        weights[reach + jump.target() - site] += jump.rate() * instant;
      }
    }
    return new Row(-reach, weights, degraded, negligible);
  }

  private void doubleTime(double negligible) {
    double[] later = arrivals.clone();
    Row[] squared = new Row[rows.length];
    Map<List<Object>, Row> known = new HashMap<>();
    Map<Row, Row> distinct = new HashMap<>();
    long entries = 0;
    for (int site = 0; site < rows.length; site++) {
      Row first = rows[site];
      int start = site + first.offset;
      if (arrivals[site] > 0) {
        addScaled(first.chances, arrivals[site], later, start);
      }
      List<Row> onward = Arrays.asList(rows).subList(start, start + first.chances.length);
      List<Object> inputs = List.of(first, onward);
      Row product = known.get(inputs);
      if (product == null) {
        product = distinct.computeIfAbsent(product(first, onward, negligible), row -> row);
        known.put(inputs, product);
        entries += product.chances.length;
      }
      if (entries > MOST_ENTRIES) {
        throw new InputException(
            "--engine leap: molecules spread over too many cells between samples. Lower"
                + " sampleEvery, or use --engine gillespie.");
      }
      squared[site] = product;
    }
    rows = squared;
    arrivals = later;
  }

  private static Row product(Row first, List<Row> onward, double negligible) {
    int low = 0;
    int high = 0;
    for (int i = 0; i < onward.size(); i++) {
      low = Math.min(low, i + onward.get(i).offset);
      high = Math.max(high, i + onward.get(i).offset + onward.get(i).chances.length);
    }
    double[] weights = new double[high - low];
    double degraded = first.degraded;
    for (int i = 0; i < onward.size(); i++) {
      if (first.chances[i] > 0) {
        addScaled(onward.get(i).chances, first.chances[i], weights, i + onward.get(i).offset - low);
        degraded += first.chances[i] * onward.get(i).degraded;
      }
    }
    return new Row(first.offset + low, weights, degraded, negligible);
  }

  private static void addScaled(double[] values, double factor, double[] into, int start) {
    for (int i = 0; i < values.length; i++) {
      into[start + i] += factor * values[i];
    }
  }
}
