package org.morphosim.analysis.api;

import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Readout;

/** The visible molecules of each pool at each sample, from an ensemble or from theory. */
public final class Profiles {
  private final double[] times;
  private final List<String> readouts;
  private final Observables observables;
  private final org.morphosim.analysis.internal.theory.observable.Profiles values;

  Profiles(
      org.morphosim.sim.internal.scenario.Scenario scenario,
      org.morphosim.analysis.internal.theory.observable.Profiles values) {
    times = scenario.sampling().times();
    observables = new Observables(scenario);
    this.values = values;
    readouts = scenario.readouts().stream().map(Readout::name).toList();
  }

  /** The time of each sample. Samples are counted from 0. */
  public double[] times() {
    return times.clone();
  }

  /** The pools as named in {@code profiles.csv}; the last is the total per cell, {@code C}. */
  public List<String> pools() {
    return observables.rows().stream().map(PoolProfile::name).toList();
  }

  /** Where a pool's cells or gaps lie in a row; on a sheet, the distances from the source. */
  public double[] positions(String pool) {
    return row(pool).positions();
  }

  /** The mean count at each of a pool's positions. */
  public double[] mean(String pool, int sample) {
    return row(pool).pick(values.means(sample));
  }

  /** The standard deviation between replicates at each of a pool's positions. */
  public double[] standardDeviation(String pool, int sample) {
    return row(pool).pick(values.deviations(sample));
  }

  /** The names of the scenario's readouts. */
  public List<String> readouts() {
    return readouts;
  }

  /** A readout's mean at each sample, in molecules. */
  public double[] readout(String name) {
    if (readouts.isEmpty()) {
      throw new InputException("the scenario has no readouts. Add one under \"readouts\".");
    }
    SiteSum sum =
        observables.get(
            observables.readout(readouts.indexOf(Field.typed("readout", name).oneOf(readouts))));
    return IntStream.range(0, times.length)
        .mapToDouble(sample -> sum.over(values.means(sample)))
        .toArray();
  }

  /** The cells' numbers, in the order of the methods below. */
  public int[] cells() {
    PoolProfile total = observables.totalByCell();
    return IntStream.range(0, total.length()).map(total::n).toArray();
  }

  /** Each cell's centroid, as x and y. */
  public double[][] centroids() {
    Tissue tissue = observables.sites().tissue();
    return IntStream.range(0, tissue.cellCount())
        .mapToObj(cell -> tissue.cell(cell).centre())
        .map(centre -> new double[] {centre.x(), centre.y()})
        .toArray(double[][]::new);
  }

  /** The mean count in each cell, as in {@code cells.csv}. A row has this for {@code C} alone. */
  public double[] meanByCell(String pool, int sample) {
    return named(pool, observables.byCell()).pick(values.means(sample));
  }

  /** The standard deviation between replicates of that count. */
  public double[] standardDeviationByCell(String pool, int sample) {
    return named(pool, observables.byCell()).pick(values.deviations(sample));
  }

  private PoolProfile row(String pool) {
    return named(pool, observables.rows());
  }

  private static PoolProfile named(String pool, List<PoolProfile> choices) {
    List<String> names = choices.stream().map(PoolProfile::name).toList();
    return choices.get(names.indexOf(Field.typed("pool", pool).oneOf(names)));
  }
}
