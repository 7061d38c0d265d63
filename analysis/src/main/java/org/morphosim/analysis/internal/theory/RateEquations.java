package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The mean-field equations with finite receptors, site by site. Entry 2·site of the state is the
 * visible mean and the next one the bleached mean; both occupy receptors.
 */
final class RateEquations implements StiffSolver.Equations {
  private final List<Flow> flows = new ArrayList<>();
  private final double[] secretion;

  /** From one site to another, or to none; slowed as the target fills its room. */
  private record Flow(int from, int to, double rate, double room) {}

  /**
   * What enters and leaves a site of limited room.
   *
   * @param limited the molecules per second that would enter it by slowed flows if it were empty
   * @param unlimited those that enter it however full it is
   * @param leaving the rate at which each molecule leaves
   */
  record Traffic(int site, double room, double limited, double unlimited, double leaving) {}

  RateEquations(Sites sites, Kinetics kinetics) {
    Scheme scheme = kinetics.scheme();
    double cellSize = sites.tissue().cellSize();
    for (int site = 0; site < sites.count(); site++) {
      int pool = sites.get(site).compartment().pool();
      share(
          site,
          nearest(sites, site, pool),
          2 * scheme.pools().get(pool).diffusion() / (cellSize * cellSize),
          Double.POSITIVE_INFINITY);
      for (Scheme.Transition transition : scheme.transitions()) {
        if (transition.from() == pool) {
          int[] targets =
              transition.to() == Scheme.DEGRADED
                  ? new int[] {Scheme.DEGRADED}
                  : nearest(sites, site, transition.to());
          share(site, targets, transition.rate(), kinetics.model().room(pool, transition.to()));
        }
      }
    }
    secretion = ModeDynamics.secretion(sites, kinetics);
  }

  @Override
  public double[] derivative(double[] state) {
    double[] change = new double[state.length];
    for (int site = 0; site < secretion.length; site++) {
      change[2 * site] = secretion[site];
    }
    for (Flow flow : flows) {
      double rate = flow.rate() * freeShare(flow, state);
      for (int label = 0; label < 2; label++) {
        double moving = rate * state[2 * flow.from() + label];
        change[2 * flow.from() + label] -= moving;
        if (flow.to() != Scheme.DEGRADED) {
          change[2 * flow.to() + label] += moving;
        }
      }
    }
    return change;
  }

  @Override
  public DMatrixSparseCSC jacobian(double[] state) {
    DMatrixSparseTriplet entries =
        new DMatrixSparseTriplet(state.length, state.length, 6 * flows.size());
    for (Flow flow : flows) {
      double free = freeShare(flow, state);
      for (int label = 0; label < 2; label++) {
        int from = 2 * flow.from() + label;
        addEffect(entries, flow, label, from, flow.rate() * free);
        for (int other = 0; other < 2 && free > 0 && Double.isFinite(flow.room()); other++) {
          addEffect(
              entries,
              flow,
              label,
              2 * flow.to() + other,
              -flow.rate() * state[from] / flow.room());
        }
      }
    }
    DMatrixSparseCSC jacobian =
        DConvertMatrixStruct.convert(entries, new DMatrixSparseCSC(state.length, state.length));
    CommonOps_DSCC.duplicatesAdd(jacobian, null);
    return jacobian;
  }

  /** The traffic of every site that has limited room, given the mean of every site. */
  List<Traffic> limitedSites(double[] means) {
    double[] room = new double[means.length];
    Arrays.fill(room, Double.POSITIVE_INFINITY);
    double[] limited = new double[means.length];
    double[] unlimited = new double[means.length];
    double[] leaving = new double[means.length];
    for (Flow flow : flows) {
      leaving[flow.from()] += flow.rate();
      if (flow.to() != Scheme.DEGRADED) {
        room[flow.to()] = Math.min(room[flow.to()], flow.room());
        (Double.isFinite(flow.room()) ? limited : unlimited)[flow.to()] +=
            flow.rate() * means[flow.from()];
      }
    }
    return IntStream.range(0, means.length)
        .filter(site -> Double.isFinite(room[site]))
        .mapToObj(
            site -> new Traffic(site, room[site], limited[site], unlimited[site], leaving[site]))
        .toList();
  }

  /** Notes that a flow of one label grows at this slope with one entry of the state. */
  private static void addEffect(
      DMatrixSparseTriplet entries, Flow flow, int label, int cause, double slope) {
    entries.addItem(2 * flow.from() + label, cause, -slope);
    if (flow.to() != Scheme.DEGRADED) {
      entries.addItem(2 * flow.to() + label, cause, slope);
    }
  }

  private static double freeShare(Flow flow, double[] state) {
    if (Double.isInfinite(flow.room())) {
      return 1;
    }
    double bound = state[2 * flow.to()] + state[2 * flow.to() + 1];
    return bound >= flow.room() ? 0 : 1 - bound / flow.room();
  }

  private void share(int from, int[] targets, double rate, double room) {
    if (rate > 0) {
      Arrays.stream(targets)
          .forEach(to -> flows.add(new Flow(from, to, rate / targets.length, room)));
    }
  }

  /** The other sites of a pool that lie closest to a site. */
  private static int[] nearest(Sites sites, int site, int pool) {
    int reach = 2 * sites.compartments().size();
    int[] near =
        IntStream.range(Math.max(0, site - reach), Math.min(sites.count(), site + reach + 1))
            .filter(other -> other != site && sites.get(other).compartment().pool() == pool)
            .toArray();
    IntToDoubleFunction distance =
        other -> Math.abs(position(sites.get(other)) - position(sites.get(site)));
    double least = Arrays.stream(near).mapToDouble(distance).min().orElse(0);
    return Arrays.stream(near).filter(other -> distance.applyAsDouble(other) == least).toArray();
  }

  private static double position(Sites.Site site) {
    return site.n()
        + switch (site.compartment().side()) {
          case LEFT -> -0.25;
          case RIGHT -> 0.25;
          case NONE -> site.compartment().place() == Place.GAP ? 0.5 : 0;
        };
  }
}
