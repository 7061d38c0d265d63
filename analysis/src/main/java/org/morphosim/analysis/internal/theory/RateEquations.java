package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.sparse.EliminationOrder;
import org.morphosim.sim.internal.sparse.StateReduction;

/**
 * The mean-field equations with finite receptors. The state is the mean of all molecules in every
 * site and then, once light has hidden any, that of the visible ones. All occupy receptors.
 */
final class RateEquations implements StiffSolver.Equations {
  private final Flows flows;
  private final int sites;
  private final boolean secretesVisibly;

  /** The flows that wait for room at their target. */
  private final int[] slowed;

  private @Nullable EliminationOrder order;

  /**
   * What enters and leaves a site of limited room.
   *
   * @param limited the molecules per second that would enter it by slowed flows if it were empty
   * @param unlimited those that enter it however full it is
   * @param leaving the rate at which each molecule leaves
   */
  record Traffic(int site, double room, double limited, double unlimited, double leaving) {}

  RateEquations(Sites sites, Kinetics kinetics, boolean secretesVisibly) {
    this.secretesVisibly = secretesVisibly;
    flows = new Flows(sites, kinetics);
    this.sites = sites.count();
    slowed =
        IntStream.range(0, flows.rooms.length)
            .filter(flow -> Double.isFinite(flows.rooms[flow]))
            .toArray();
  }

  @Override
  public double[] derivative(double[] state) {
    double[] change = new double[state.length];
    for (int start = 0; start < state.length; start += sites) {
      for (int site = 0; site < sites; site++) {
        change[start + site] =
            (start == 0 || secretesVisibly ? flows.secretion[site] : 0)
                - flows.losses[site] * state[start + site];
      }
      for (int flow = 0; flow < flows.rates.length; flow++) {
        double moving =
            flows.rates[flow] * freeShare(flow, state) * state[start + flows.from[flow]];
        change[start + flows.from[flow]] -= moving;
        change[start + flows.to[flow]] += moving;
      }
    }
    return change;
  }

  /**
   * To first order, a filling face pushes molecules back into its gap. So the Jacobian is itself a
   * system of flows, in which the visible molecules follow all molecules.
   */
  @Override
  public UnaryOperator<double[]> resolvent(double[] state, double time) {
    int count = flows.rates.length;
    double[] rates = new double[count + slowed.length];
    Arrays.setAll(rates, flow -> flow < count ? flows.rates[flow] * freeShare(flow, state) : 0);
    double[] losses = Series.map(flows.losses, loss -> loss + 1 / time);
    StateReduction visible =
        state.length > sites ? new StateReduction(order(), rates, losses) : null;
    System.arraycopy(pushBack(state, 0), 0, rates, count, slowed.length);
    StateReduction all = new StateReduction(order(), rates, losses);
    double[] pushed = pushBack(state, state.length - sites);
    return derivative -> {
      double[] change =
          Arrays.copyOf(all.solve(Arrays.copyOf(derivative, sites)), derivative.length);
      if (visible != null) {
        double[] supply = Arrays.copyOfRange(derivative, sites, 2 * sites);
        for (int i = 0; i < slowed.length; i++) {
          double returning = pushed[i] * change[flows.to[slowed[i]]];
          supply[flows.from[slowed[i]]] += returning;
          supply[flows.to[slowed[i]]] -= returning;
        }
        System.arraycopy(visible.solve(supply), 0, change, sites, sites);
      }
      return change;
    };
  }

  /** The traffic of every site that has limited room, given the mean of every site. */
  List<Traffic> limitedSites(double[] means) {
    double[] room = new double[sites];
    Arrays.fill(room, Double.POSITIVE_INFINITY);
    double[] limited = new double[sites];
    double[] unlimited = new double[sites];
    double[] leaving = flows.losses.clone();
    for (int flow = 0; flow < flows.rates.length; flow++) {
      int to = flows.to[flow];
      leaving[flows.from[flow]] += flows.rates[flow];
      room[to] = Math.min(room[to], flows.rooms[flow]);
      (Double.isFinite(flows.rooms[flow]) ? limited : unlimited)[to] +=
          flows.rates[flow] * means[flows.from[flow]];
    }
    return IntStream.range(0, sites)
        .filter(site -> Double.isFinite(room[site]))
        .mapToObj(
            site -> new Traffic(site, room[site], limited[site], unlimited[site], leaving[site]))
        .toList();
  }

  /** How much each slowed flow of the molecules from {@code start} on falls as its target fills. */
  private double[] pushBack(double[] state, int start) {
    return Arrays.stream(slowed)
        .mapToDouble(
            flow ->
                freeShare(flow, state) > 0
                    ? flows.rates[flow]
                        * Math.max(0, state[start + flows.from[flow]])
                        / flows.rooms[flow]
                    : 0)
        .toArray();
  }

  /** The order of all the flows, and then of the slowed ones backwards. */
  private EliminationOrder order() {
    if (order == null) {
      order =
          new EliminationOrder(
              sites, withSlowed(flows.from, flows.to), withSlowed(flows.to, flows.from));
    }
    return order;
  }

  private int[] withSlowed(int[] ends, int[] otherEnds) {
    return IntStream.concat(Arrays.stream(ends), Arrays.stream(slowed).map(flow -> otherEnds[flow]))
        .toArray();
  }

  private double freeShare(int flow, double[] state) {
    double room = flows.rooms[flow];
    if (room == Double.POSITIVE_INFINITY) {
      return 1;
    }
    double bound = state[flows.to[flow]];
    return bound >= room || room == 0 ? 0 : 1 - bound / room;
  }
}
