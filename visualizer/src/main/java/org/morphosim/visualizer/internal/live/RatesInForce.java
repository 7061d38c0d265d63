package org.morphosim.visualizer.internal.live;

import java.util.List;
import java.util.function.IntPredicate;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scenario.Variability;

/** What each rate is in each part of the tissue, between two changes of rates. */
public final class RatesInForce {
  private final Tissue tissue;
  private final Kinetics kinetics;
  private final CellRates actual;
  private final CellRates beforeVariability;

  RatesInForce(Tissue tissue, Kinetics kinetics) {
    this.tissue = tissue;
    this.kinetics = kinetics;
    actual = new CellRates(tissue, kinetics);
    beforeVariability = new CellRates(tissue, kinetics.withVariability(Variability.NONE));
  }

  public Kinetics kinetics() {
    return kinetics;
  }

  /** The unit in which a rate's values are given. */
  public String unit(String name) {
    return kinetics.model().table().dimension(name) == Dimension.RATE ? "/s" : "µm²/s";
  }

  /** A rate in the cell with an index, with that cell's random factor. */
  public double inCell(String name, int cell) {
    return actual.value(name)[cell];
  }

  /**
   * The distinct values of a rate in a region, before variability. Secretion has values only in the
   * source.
   */
  public List<Double> values(String name, Region region) {
    IntPredicate applies =
        name.equals(Source.RATE_NAME) ? kinetics.source().region().in(tissue) : cell -> true;
    double[] byCell = beforeVariability.value(name);
    return region.select(tissue).filter(applies).mapToObj(cell -> byCell[cell]).distinct().toList();
  }

  /** The rates that a clone has changed somewhere in a region. */
  public List<String> changedIn(Region region) {
    return kinetics.names().stream()
        .filter(name -> values(name, region).stream().anyMatch(own -> own != kinetics.value(name)))
        .toList();
  }

  /** The rates that each cell multiplies by a random factor. */
  public List<String> variable() {
    List<String> scaled =
        kinetics.variability().cv().entrySet().stream()
            .filter(cv -> cv.getValue() > 0)
            .flatMap(cv -> CellRates.scaledWith(kinetics.model().table(), cv.getKey()).stream())
            .toList();
    return kinetics.names().stream().filter(scaled::contains).toList();
  }
}
