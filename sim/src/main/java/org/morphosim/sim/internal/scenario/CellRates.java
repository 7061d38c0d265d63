package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.sim.internal.scheme.Table;

/**
 * The rates of every cell at one moment, on the first of the variability's tissues. Arrays are by
 * cell, and are not copied.
 */
public final class CellRates {
  private final Table table;
  private final Scheme scheme;
  private final int cells;
  private final Map<String, double[]> values = new HashMap<>();

  public CellRates(Tissue tissue, Kinetics kinetics) {
    table = kinetics.model().table();
    scheme = kinetics.scheme();
    cells = tissue.cellCount();
    kinetics.names().forEach(name -> values.put(name, filled(kinetics.value(name))));
    for (Clone clone : kinetics.clones()) {
      int[] inside = tissue.cellsIn(clone.region());
      clone
          .values()
          .forEach(
              (name, value) -> Arrays.stream(inside).forEach(cell -> value(name)[cell] = value));
    }
    IntStream.range(0, cells)
        .filter(kinetics.source().region().in(tissue).negate())
        .forEach(cell -> secretion()[cell] = 0);
    for (String name : kinetics.variability().cv().keySet()) {
      double[] factors = kinetics.variability().factors(name, cells);
      for (String scaled : scaledWith(table, name)) {
        double[] byCell = value(scaled);
        Arrays.setAll(byCell, cell -> byCell[cell] * factors[cell]);
      }
    }
  }

  /** The rates that a rate's random factor multiplies: itself, and any that is a part of it. */
  public static List<String> scaledWith(Table table, String name) {
    return Stream.concat(
            Stream.of(name),
            table.remainders().stream()
                .filter(rest -> rest.total().name().equals(name))
                .map(rest -> rest.part().name()))
        .toList();
  }

  /** One of the model's parameters, or the secretion rate. */
  public double[] value(String name) {
    return Objects.requireNonNull(values.get(name), name);
  }

  public double[] secretion() {
    return value(Source.RATE_NAME);
  }

  /** The diffusion coefficient of each of the scheme's pools. */
  public List<double[]> diffusions() {
    return table.pools().stream().map(pool -> of(pool.diffusion())).toList();
  }

  /** The rate of each of the scheme's transitions. */
  public List<double[]> transitions() {
    return table.transitions().stream().map(row -> of(row.rate())).toList();
  }

  /** The scheme with each rate at its mean over the cells. */
  public Scheme average() {
    List<Scheme.Pool> pools = new ArrayList<>();
    for (double[] byCell : diffusions()) {
      Scheme.Pool pool = scheme.pools().get(pools.size());
      pools.add(new Scheme.Pool(pool.name(), pool.place(), mean(byCell)));
    }
    List<Scheme.Transition> moves = new ArrayList<>();
    for (double[] byCell : transitions()) {
      Scheme.Transition move = scheme.transitions().get(moves.size());
      moves.add(new Scheme.Transition(move.from(), move.to(), mean(byCell)));
    }
    return new Scheme(pools, moves);
  }

  private static double mean(double[] byCell) {
    return Arrays.stream(byCell).average().orElseThrow();
  }

  private double[] of(Rate rate) {
    if (rate instanceof Rate.Remainder rest) {
      double[] left = of(rest.total()).clone();
      double[] part = of(rest.part());
      Arrays.setAll(left, cell -> left[cell] - part[cell]);
      return left;
    }
    return rate instanceof Rate.Named named ? value(named.name()) : filled(rate.value(Map.of()));
  }

  private double[] filled(double value) {
    double[] all = new double[cells];
    Arrays.fill(all, value);
    return all;
  }
}
