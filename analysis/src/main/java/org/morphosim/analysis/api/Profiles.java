package org.morphosim.analysis.api;

import java.util.List;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.input.Field;

/** The visible molecules of each pool at each sample, from an ensemble or from theory. */
public final class Profiles {
  private final double[] times;
  private final Observables observables;
  private final org.morphosim.analysis.internal.theory.observable.Profiles values;

  Profiles(
      org.morphosim.sim.internal.scenario.Scenario scenario,
      org.morphosim.analysis.internal.theory.observable.Profiles values) {
    times = scenario.sampling().times();
    observables = new Observables(scenario);
    this.values = values;
  }

  /** The time of each sample. Samples are counted from 0. */
  public double[] times() {
    return times.clone();
  }

  /** The pools as named in {@code profiles.csv}; the last is the total per cell, {@code C}. */
  public List<String> pools() {
    return observables.rows().stream().map(Observables.Row::name).toList();
  }

  /** Where a pool's cells or gaps lie. */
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

  private Observables.Row row(String pool) {
    return observables.rows().get(pools().indexOf(Field.typed("pool", pool).oneOf(pools())));
  }
}
