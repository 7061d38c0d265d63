package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.simple.SimpleMatrix;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Junction;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.sim.internal.sparse.EliminationOrder;
import org.morphosim.sim.internal.sparse.StateReduction;

/**
 * About what one replicate costs. Only the pools' totals are followed, with each rate at its mean
 * over the cells, so this is quick however large the tissue is, and exact if its cells are alike.
 * Binding is taken to be unlimited.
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
    Scheme scheme = kinetics.scheme();
    int pools = scheme.pools().size();
    double hopping = hopping(scenario.tissue());
    DMatrixRMaj rates = rates(scenario.tissue(), kinetics, hopping);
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
      SimpleMatrix change =
          SimpleMatrix.wrap(Exponential.minusIdentity(rates, (stop.time() - now) / LOOKS));
      for (int look = 0; look <= LOOKS; look++) {
        state = look == 0 ? state : state.plus(change.mult(state));
        peak = Math.max(peak, state.rows(0, pools).elementSum());
      }
      created += rates.get(scheme.secretedPool(), pools + 1) * (stop.time() - now);
      now = stop.time();
      if (stop.action() instanceof Action.SetRates set && !set.values().isEmpty()) {
        kinetics = kinetics.after(set);
        rates = rates(scenario.tissue(), kinetics, hopping);
      } else if (stop.action() instanceof Action.Release release) {
        int pool =
            Compartment.of(scheme, scenario.tissue()).stream()
                .filter(each -> each.name().equals(release.compartment()))
                .findFirst()
                .orElseThrow()
                .pool();
        state.set(pool, state.get(pool) + (double) release.count());
        created += (double) release.count();
      }
    }
    return new Workload(state.get(pools), scenario.isLinear() ? peak : created);
  }

  /** The totals in a tissue of one average cell. If there are none, the theory will say why. */
  private static double[] steadyTotals(Scenario scenario) {
    Scheme scheme = new CellRates(scenario.tissue(), scenario.kinetics()).average();
    List<Scheme.Transition> moves =
        scheme.transitions().stream().filter(t -> t.to() != Scheme.DEGRADED).toList();
    double[] losses = new double[scheme.pools().size()];
    scheme.transitions().stream()
        .filter(t -> t.to() == Scheme.DEGRADED)
        .forEach(t -> losses[t.from()] += t.rate());
    double[] supply = new double[losses.length];
    supply[scheme.secretedPool()] = scenario.totalSecretion();
    EliminationOrder order =
        new EliminationOrder(
            losses.length,
            moves.stream().mapToInt(Scheme.Transition::from).toArray(),
            moves.stream().mapToInt(Scheme.Transition::to).toArray());
    return Series.map(
        new StateReduction(
                order, moves.stream().mapToDouble(Scheme.Transition::rate).toArray(), losses)
            .solve(supply),
        total -> Double.isFinite(total) ? total : 0);
  }

  /**
   * The hops per second, for D = 1, of a molecule that is anywhere in the gaps with equal chance.
   */
  private static double hopping(Tissue tissue) {
    double hops = 0;
    for (Junction junction : tissue.junctions()) {
      double sum = 0;
      double squares = 0;
      for (Junction.Arm arm : junction.arms()) {
        double conductance = arm.shape();
        sum += conductance;
        squares += conductance * conductance;
      }
      hops += sum - squares / sum;
    }
    return hops
        / IntStream.range(0, tissue.count(Place.GAP))
            .mapToDouble(gap -> tissue.gap(gap).volume())
            .sum();
  }

  private static DMatrixRMaj rates(Tissue tissue, Kinetics kinetics, double hopping) {
    CellRates cells = new CellRates(tissue, kinetics);
    Scheme scheme = cells.average();
    int pools = scheme.pools().size();
    DMatrixRMaj rates = new DMatrixRMaj(pools + 2, pools + 2);
    for (int pool = 0; pool < pools; pool++) {
      rates.set(pool, pool, -scheme.exitRate(pool));
      rates.set(
          pools, pool, scheme.exitRate(pool) + hopping * scheme.pools().get(pool).diffusion());
    }
    scheme.transitions().stream()
        .filter(transition -> transition.to() != Scheme.DEGRADED)
        .forEach(transition -> rates.add(transition.to(), transition.from(), transition.rate()));
    double secreted = Arrays.stream(cells.secretion()).sum();
    rates.set(scheme.secretedPool(), pools + 1, secreted);
    rates.set(pools, pools + 1, secreted / kinetics.source().burst());
    return rates;
  }
}
