package org.morphosim.analysis.internal.theory;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.sim.internal.scheme.Table;

/**
 * A dye that labels every molecule outside the cells of a steady tissue from time zero, and goes in
 * with it. Inside a cell it follows the molecule from pool to pool, outlasts its degradation, and
 * is lost only when the molecule is recycled.
 */
public final class Uptake {
  private Uptake() {}

  /**
   * The dye outside and inside some cells at rising times, in molecules for ν = 1.
   *
   * @throws InputException if the molecules outside cells have no steady state
   */
  public static double[] signal(Scenario scenario, Region region, double[] times) {
    Sites sites = scenario.sites();
    double[] means =
        SteadyState.of(drained(scenario))
            .orElseThrow(
                () ->
                    new InputException(
                        scenario.name()
                            + ": uptake starts from a steady state, and these rates have none."
                            + " Give molecules a way to be degraded."))
            .unitMeans();
    Scheme scheme = scenario.kinetics().scheme();
    Flows flows = new Flows(sites, scenario.kinetics());
    double[] entering = new double[means.length];
    for (int flow = 0; flow < flows.rates.length; flow++) {
      if (sites.get(flows.from[flow]).compartment().place() != Place.CELL) {
        entering[flows.to[flow]] += flows.rates[flow] * means[flows.from[flow]];
      }
    }

    // Dye never passes from one cell to another, so cells with the same rates can be added up.
    int[] cells = scenario.tissue().cellsIn(region);
    List<double[]> rates = new CellRates(scenario.tissue(), scenario.kinetics()).transitions();
    Map<List<Double>, DMatrixRMaj> kinds = new LinkedHashMap<>();
    for (int cell : cells) {
      DMatrixRMaj equations =
          kinds.computeIfAbsent(
              rates.stream().map(byCell -> byCell[cell]).toList(), own -> withinCell(scheme, own));
      for (int pool = 0; pool < scheme.pools().size(); pool++) {
        if (isInside(scheme, pool)) {
          equations.add(pool, equations.numCols - 1, entering[sites.of(pool, cell)]);
        }
      }
    }
    double outside =
        SiteSum.inCells(
                sites,
                cells,
                sites.compartments().stream().filter(each -> each.place() != Place.CELL).toList())
            .over(means);
    double[] empty = new double[kinds.size() * (scheme.pools().size() + 1)];
    double[] ones = Series.map(empty, zero -> 1);
    DoubleFunction<Propagator> overTime =
        time ->
            new Propagator(
                kinds.values().stream()
                    .map(equations -> Exponential.minusIdentity(equations, time))
                    .toArray(DMatrixRMaj[]::new),
                ones);
    return Series.map(
        Propagator.outlook(overTime, empty, ones, times, true), inside -> outside + inside);
  }

  /**
   * A row for each pool, one for the dye of degraded molecules, and a last column for the supply.
   */
  private static DMatrixRMaj withinCell(Scheme scheme, List<Double> rates) {
    int degraded = scheme.pools().size();
    DMatrixRMaj equations = new DMatrixRMaj(degraded + 2, degraded + 2);
    for (int i = 0; i < rates.size(); i++) {
      Scheme.Transition step = scheme.transitions().get(i);
      if (isInside(scheme, step.from())) {
        equations.add(step.from(), step.from(), -rates.get(i));
        if (step.to() == Scheme.DEGRADED || isInside(scheme, step.to())) {
          equations.add(
              step.to() == Scheme.DEGRADED ? degraded : step.to(), step.from(), rates.get(i));
        }
      }
    }
    return equations;
  }

  private static boolean isInside(Scheme scheme, int pool) {
    return scheme.pools().get(pool).place() == Place.CELL;
  }

  /** Molecules may pile up for ever in an immobile pool, which those outside do not notice. */
  private static Scenario drained(Scenario scenario) {
    Model model = scenario.kinetics().model();
    Scheme scheme = model.scheme();
    Table table = model.table();
    double rate =
        scheme.transitions().stream().mapToDouble(Scheme.Transition::rate).max().orElse(0);
    Stream<Table.TransitionRow> drains =
        IntStream.range(0, scheme.pools().size())
            .filter(pool -> isInside(scheme, pool) && !scheme.isMobile(pool))
            .mapToObj(
                pool ->
                    new Table.TransitionRow(
                        scheme.pools().get(pool).name(), null, new Rate.Fixed(rate)));
    Table wider =
        new Table(
            table.type(),
            table.parameters(),
            table.pools(),
            Stream.concat(table.transitions().stream(), drains).toList());
    return scenario.withKinetics(scenario.kinetics().withModel(new Model(wider, model.values())));
  }
}
