package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * What one replicate is expected to cost. Only the pools' totals matter for that, so this answers
 * at once however large the tissue is. Binding is taken to be unlimited.
 *
 * @param events jumps and secretions
 * @param peakMolecules the most molecules present at once, bleached ones included. Full receptors
 *     can make molecules pile up, so with them this is all that are ever made
 */
public record Workload(double events, double peakMolecules) {
  /** The peak is looked for this many times between one event and the next. */
  private static final int LOOKS = 16;

  public static Workload of(Scenario scenario) {
    Kinetics kinetics = scenario.kinetics();
    int pools = kinetics.scheme().pools().size();
    // The state is each pool's total, then the events so far, then the constant 1.
    SimpleMatrix state = new SimpleMatrix(pools + 2, 1);
    state.set(pools + 1, 1);
    if (scenario.start() == Start.STEADY) {
      state.insertIntoThis(0, 0, new SimpleMatrix(steadyTotals(scenario)));
    }
    List<Event> stops = new ArrayList<>(scenario.events());
    stops.add(new Event(scenario.sampling().duration(), new Action.SetRates(Map.of())));
    double now = 0;
    double peak = 0;
    double created = 0;
    for (Event stop : stops) {
      DMatrixRMaj rates = rates(scenario.withKinetics(kinetics));
      SimpleMatrix change =
          SimpleMatrix.wrap(Exponential.minusIdentity(rates, (stop.time() - now) / LOOKS));
      for (int look = 0; look <= LOOKS; look++) {
        state = look == 0 ? state : state.plus(change.mult(state));
        peak = Math.max(peak, state.rows(0, pools).elementSum());
      }
      created += scenario.withKinetics(kinetics).totalSecretion() * (stop.time() - now);
      now = stop.time();
      if (stop.action() instanceof Action.SetRates set) {
        kinetics = kinetics.after(set);
      } else if (stop.action() instanceof Action.Release release) {
        int pool = oneCell(scenario).sites().compartment(release.compartment()).pool();
        state.set(pool, state.get(pool) + (double) release.count());
        created += (double) release.count();
      }
    }
    return new Workload(state.get(pools), scenario.isLinear() ? peak : created);
  }

  private static double[] steadyTotals(Scenario scenario) {
    Scenario small = oneCell(scenario);
    Sites sites = small.sites();
    ModeBasis basis = new ModeBasis(sites);
    double[] means = basis.toMeans(new ModeDynamics(sites, basis, small.kinetics()).steadyState());
    double[] totals = new double[scenario.kinetics().scheme().pools().size()];
    for (int site = 0; site < means.length; site++) {
      totals[sites.get(site).compartment().pool()] += means[site] * scenario.sourceSpan().count();
    }
    return totals;
  }

  /** The scenario shrunk to a single secreting cell. */
  private static Scenario oneCell(Scenario scenario) {
    Cells cell = new Cells(0, 0);
    Kinetics kinetics = scenario.kinetics();
    return scenario
        .withTissue(new Row(cell, scenario.tissue().cellSize()).build())
        .withKinetics(new Kinetics(kinetics.model(), kinetics.source().at(cell)));
  }

  private static DMatrixRMaj rates(Scenario scenario) {
    Kinetics kinetics = scenario.kinetics();
    double cellSize = scenario.tissue().cellSize();
    Scheme scheme = kinetics.scheme();
    int pools = scheme.pools().size();
    DMatrixRMaj rates = new DMatrixRMaj(pools + 2, pools + 2);
    for (int pool = 0; pool < pools; pool++) {
      double hopping = 2 * scheme.pools().get(pool).diffusion() / (cellSize * cellSize);
      rates.set(pool, pool, -scheme.exitRate(pool));
      rates.set(pools, pool, scheme.exitRate(pool) + hopping);
    }
    scheme.transitions().stream()
        .filter(transition -> transition.to() != Scheme.DEGRADED)
        .forEach(transition -> rates.add(transition.to(), transition.from(), transition.rate()));
    double secreted = scenario.totalSecretion();
    rates.set(scheme.secretedPool(), pools + 1, secreted);
    rates.set(pools, pools + 1, secreted / kinetics.source().burst());
    return rates;
  }
}
