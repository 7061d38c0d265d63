package org.morphosim.sim.internal.scheme;

import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/**
 * A table together with a value for each of its parameters.
 *
 * @param receptors on each face; infinite where binding is unlimited
 */
public record Model(Table table, Map<String, Double> values, double receptors) {
  private static final double WIDEST_SPREAD = 1e14;

  /**
   * Checks that the values fit together.
   *
   * @throws InputException if a part of a rate exceeds its total
   */
  public Model {
    values = Map.copyOf(values);
    for (Table.TransitionRow row : table.transitions()) {
      if (row.rate() instanceof Rate.Remainder rest && rest.value(values) < 0) {
        throw new InputException(
            String.format(
                "%1$s = %2$s exceeds %3$s = %4$s, but %3$s is the total loss from %5$s and includes"
                    + " %6$s (%1$s). Lower %1$s or raise %3$s.",
                rest.part().name(),
                Words.number(rest.part().value(values), 12),
                rest.total().name(),
                Words.number(rest.total().value(values), 12),
                row.from(),
                new Glossary(table).parameter(rest.part().name()).orElseThrow()));
      }
    }
  }

  /** A model with unlimited binding. */
  public Model(Table table, Map<String, Double> values) {
    this(table, values, Double.POSITIVE_INFINITY);
  }

  /**
   * Checks that no rate would be lost in rounding beside another, hops between gaps included.
   *
   * @throws InputException if one would
   */
  public void checkSpread(double cellSize) {
    checkSpread(cellSize, Map.of());
  }

  /** As above, for cells in which some parameters have other values. */
  public void checkSpread(double cellSize, Map<String, Double> changes) {
    Map<String, Double> changed = changed(changes);
    DoubleSummaryStatistics rates =
        DoubleStream.concat(
                table.pools().stream()
                    .mapToDouble(pool -> pool.diffusion().value(changed) / (cellSize * cellSize)),
                table.transitions().stream()
                    .map(Table.TransitionRow::rate)
                    .mapToDouble(
                        rate ->
                            (rate instanceof Rate.Remainder rest ? rest.total() : rate)
                                .value(changed)))
            .filter(rate -> rate > 0)
            .summaryStatistics();
    if (rates.getMax() > WIDEST_SPREAD * rates.getMin()) {
      throw new InputException(
          "the rates, D/cellSize² included, run from "
              + Words.number(rates.getMin(), 3)
              + " to "
              + Words.number(rates.getMax(), 3)
              + " per second. Keep them within a factor of "
              + Words.number(WIDEST_SPREAD)
              + ", and write 0 for one that is negligible.");
    }
  }

  /** Whether molecules are independent of one another. */
  public boolean isLinear() {
    return Double.isInfinite(receptors);
  }

  /** The occupancy at which a transition stops: the receptors for binding, and otherwise none. */
  public double room(int fromPool, int toPool) {
    boolean binding =
        toPool != Scheme.DEGRADED
            && table.pools().get(fromPool).place() == Place.GAP
            && table.pools().get(toPool).place() == Place.FACE;
    return binding ? receptors : Double.POSITIVE_INFINITY;
  }

  public double value(String parameter) {
    return new Rate.Named(parameter).value(values);
  }

  public Scheme scheme() {
    return table.resolve(values);
  }

  /** This model with those of the given values that are its parameters. */
  public Model with(Map<String, Double> changes) {
    return new Model(table, changed(changes), receptors);
  }

  private Map<String, Double> changed(Map<String, Double> changes) {
    Map<String, Double> changed = new HashMap<>(values);
    changed.replaceAll(changes::getOrDefault);
    return changed;
  }
}
