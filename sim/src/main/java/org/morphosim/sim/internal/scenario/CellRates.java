package org.morphosim.sim.internal.scenario;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Table;

/** The rates of every cell of a tissue at one moment. Arrays are by cell, and are not copied. */
public final class CellRates {
  private final Table table;
  private final int cells;
  private final Map<String, double[]> values = new HashMap<>();

  public CellRates(Tissue tissue, Kinetics kinetics) {
    table = kinetics.model().table();
    cells = tissue.cellCount();
    table.parameters().forEach(name -> values.put(name, filled(kinetics.value(name))));
    double[] secretion = new double[cells];
    for (int cell : tissue.cellsIn(kinetics.source().region())) {
      secretion[cell] = kinetics.source().secretionRate();
    }
    values.put(Source.RATE_NAME, secretion);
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
