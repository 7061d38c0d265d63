package org.morphosim.sim.internal.scenario;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import org.morphosim.sim.internal.random.Streams;

/**
 * Random differences between cells: each named rate of each cell has its own log-normal factor of
 * mean one.
 *
 * @param cv each rate's coefficient of variation
 * @param tissues how many sets of factors the replicates take turns on
 * @param first the number of the first of those sets
 */
public record Variability(Map<String, Double> cv, int tissues, long seed, int first) {
  public static final Variability NONE = new Variability(Map.of(), 1, 1, 0);

  public Variability {
    cv = Collections.unmodifiableMap(new TreeMap<>(cv));
  }

  /** Whether any rate differs from cell to cell. */
  public boolean varies() {
    return cv.values().stream().anyMatch(value -> value > 0);
  }

  /** One of the tissues alone. */
  Variability only(int tissue) {
    return new Variability(cv, 1, seed, first + tissue);
  }

  /**
   * A rate's factor in each cell of the first tissue. Every rate has a stream of its own, so a
   * change to one CV stretches that rate's factors and leaves the others as they were.
   */
  double[] factors(String name, int cells) {
    double variance = StrictMath.log1p(cv.getOrDefault(name, 0.0) * cv.getOrDefault(name, 0.0));
    DoubleSupplier normal = Streams.normals(seed, "rate " + name, first);
    double[] factors = new double[cells];
    Arrays.setAll(
        factors, cell -> StrictMath.exp(Math.sqrt(variance) * normal.getAsDouble() - variance / 2));
    return factors;
  }
}
