package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/** The steady state of a scenario's rates before any event, and what flows through it. */
public final class SteadyState {
  private final Scenario scenario;
  private final Scheme scheme;
  private final Sites sites;

  /** The means for one molecule a second from each source cell, so that shares exist at ν = 0. */
  private final double[] unitMeans;

  private final double[] means;

  private SteadyState(Scenario scenario) {
    this.scenario = scenario;
    scheme = scenario.kinetics().scheme();
    sites = scenario.sites();
    ModeBasis basis = new ModeBasis(sites);
    Source source = scenario.kinetics().source();
    unitMeans =
        basis.toMeans(
            new ModeDynamics(
                    sites, basis, new Kinetics(scenario.kinetics().model(), source.withRate(1)))
                .steadyState());
    means = Arrays.stream(unitMeans).map(mean -> mean * source.secretionRate()).toArray();
  }

  /** Empty if some molecules are never degraded. */
  public static Optional<SteadyState> of(Scenario scenario) {
    return scenario.kinetics().scheme().trap().isPresent()
        ? Optional.empty()
        : Optional.of(new SteadyState(scenario));
  }

  /** The mean of every site. */
  public double[] means() {
    return means.clone();
  }

  /**
   * The total per cell for ν = 1 at any position, in a straight line between the cells' centres.
   */
  public double totalAt(double position) {
    Cells cells = scenario.tissue().everywhere();
    double place =
        Math.max(cells.from(), Math.min(cells.to(), position / scenario.tissue().cellSize()));
    int below = (int) Math.floor(place);
    return total(below) * (below + 1 - place)
        + total(Math.min(below + 1, cells.to())) * (place - below);
  }

  /** The distance from the source's edge to the further end of the tissue, in micrometres. */
  public double lengthBeyondSource() {
    return Math.max(cellsLeftOfSource(), cellsRightOfSource()) * scenario.tissue().cellSize();
  }

  /**
   * The distance over which the total per cell falls by a factor of e, from the first cell beyond
   * the source towards the further end. It is NaN if the tissue ends before that.
   */
  public double nearDecayLength() {
    Cells source = scenario.sourceSpan();
    int step = cellsRightOfSource() >= cellsLeftOfSource() ? 1 : -1;
    int first = step > 0 ? source.to() + 1 : source.from() - 1;
    for (int n = first; scenario.tissue().everywhere().contains(n + step); n += step) {
      double before = Math.log(total(first) / total(n));
      double after = Math.log(total(first) / total(n + step));
      if (after >= 1) {
        return (Math.abs(n - first) + (1 - before) / (after - before))
            * scenario.tissue().cellSize();
      }
    }
    return Double.NaN;
  }

  private int cellsLeftOfSource() {
    return scenario.sourceSpan().from() - scenario.tissue().everywhere().from();
  }

  private int cellsRightOfSource() {
    return scenario.tissue().everywhere().to() - scenario.sourceSpan().to();
  }

  private double total(int n) {
    return SiteSum.total(sites, new Cells(n, n)).over(unitMeans);
  }

  /** The share of molecules in gaps or on cell faces. */
  public double extracellularFraction() {
    return share(pool -> scheme.pools().get(pool).place() != Place.CELL);
  }

  public double immobileFraction() {
    return share(pool -> !scheme.isMobile(pool));
  }

  /** How long an empty tissue takes to gain a fraction of its steady number of molecules. */
  public double timeToReach(double fraction) {
    ModeMatrix matrix = new ModeMatrix(scheme, scenario.tissue().cellSize());
    int[] filled = matrix.rows(scheme.reachableFrom(scheme.secretedPool())::contains);
    DMatrixRMaj rates = ModeMatrix.block(matrix.at(0), filled);
    SimpleMatrix shares = new SimpleMatrix(filled.length, 1);
    for (int i = 0; i < filled.length; i++) {
      int pool = matrix.pool(filled[i]);
      shares.set(i, matrix.row(pool) == filled[i] ? share(other -> other == pool) : 0);
    }
    // What is still missing decays as a steady state does once its source is shut off.
    UnivariateFunction excess =
        time ->
            -SimpleMatrix.wrap(Exponential.minusIdentity(rates, time)).mult(shares).elementSum()
                - fraction;
    double late = 1 / NormOps_DDRM.inducedP1(rates);
    while (excess.value(late) < 0) {
      late *= 2;
    }
    return new BrentSolver(1e-12, 0).solve(200, excess, 0, late);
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
    long secreting =
        IntStream.of(Math.max(n - 1, cells.from()), n, n, Math.min(n + 1, cells.to()))
            .filter(scenario.sourceSpan()::contains)
            .count();
    return source.secretionRate() * (double) secreting / 4;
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

  private double share(IntPredicate pools) {
    return IntStream.range(0, unitMeans.length)
            .filter(site -> pools.test(sites.get(site).compartment().pool()))
            .mapToDouble(site -> unitMeans[site])
            .sum()
        / Arrays.stream(unitMeans).sum();
  }
}
