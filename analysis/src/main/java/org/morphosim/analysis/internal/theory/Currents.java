package org.morphosim.analysis.internal.theory;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/** What flows through the steady state of a row of identical cells. */
public final class Currents {
  private final Scenario scenario;
  private final Scheme scheme;
  private final Sites sites;
  private final double[] means;
  private final IntPredicate secreting;

  public Currents(Scenario scenario, SteadyState steady) {
    this.scenario = scenario;
    scheme = scenario.kinetics().scheme();
    sites = scenario.sites();
    means = steady.means();
    secreting = scenario.kinetics().source().region().in(scenario.tissue());
  }

  /** J^L: the molecules per second that diffuse past cell n towards higher numbers. */
  public double diffusiveCurrent(int n) {
    Cells cells = scenario.tissue().everywhere();
    double cellSize = scenario.tissue().cellSize();
    double current = 0;
    for (Compartment gaps : sites.compartments()) {
      if (gaps.place() == Place.GAP) {
        double left = means[sites.at(gaps, n - 1)] * (n == cells.from() ? 2 : 1);
        double right = means[sites.at(gaps, n)] * (n == cells.to() ? 2 : 1);
        current +=
            scheme.pools().get(gaps.pool()).diffusion() / (cellSize * cellSize) * (left - right);
      }
    }
    return current;
  }

  /**
   * J^S: what cell n − 1 gives to the gap between them, less what cell n gives. Zero at the ends.
   */
  public double recyclingCurrent(int n) {
    Cells cells = scenario.tissue().everywhere();
    return n <= cells.from() || n > cells.to()
        ? 0
        : returned(n - 1, Compartment.Side.RIGHT) - returned(n, Compartment.Side.LEFT);
  }

  /** What the currents add to the total of cell n each second. The ends mirror the tissue. */
  public double transport(int n) {
    Cells cells = scenario.tissue().everywhere();
    double before = n == cells.from() ? -diffusiveCurrent(n) : diffusiveCurrent(n - 1);
    double after = n == cells.to() ? -diffusiveCurrent(n) : diffusiveCurrent(n + 1);
    return (before - after + recyclingCurrent(n) - recyclingCurrent(n + 1)) / 2;
  }

  /** What secretion adds to the total of cell n each second. */
  public double production(int n) {
    Cells cells = scenario.tissue().everywhere();
    Source source = scenario.kinetics().source();
    long count =
        IntStream.of(Math.max(n - 1, cells.from()), n, n, Math.min(n + 1, cells.to()))
            .map(scenario.tissue()::indexOf)
            .filter(secreting)
            .count();
    return source.secretionRate() * (double) count / 4;
  }

  /** What degradation takes from the total of cell n each second. */
  public double degradation(int n) {
    int[] cell = {scenario.tissue().indexOf(n)};
    return sites.compartments().stream()
        .mapToDouble(
            each ->
                SiteSum.inCells(sites, cell, List.of(each)).over(means)
                    * rate(each, to -> to == Scheme.DEGRADED))
        .sum();
  }

  private double returned(int n, Compartment.Side side) {
    double flow = 0;
    for (Compartment from : sites.compartments()) {
      double share = from.place() == Place.CELL ? 0.5 : from.side() == side ? 1 : 0;
      flow +=
          share
              * means[sites.at(from, n)]
              * rate(
                  from, to -> to != Scheme.DEGRADED && scheme.pools().get(to).place() == Place.GAP);
    }
    return flow;
  }

  private double rate(Compartment from, IntPredicate targets) {
    return scheme.transitions().stream()
        .filter(t -> t.from() == from.pool() && targets.test(t.to()))
        .mapToDouble(Scheme.Transition::rate)
        .sum();
  }
}
