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
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The steady state of a scenario's rates before any event, averaged over its replicates' tissues.
 */
public final class SteadyState {
  private final Scenario scenario;
  private final Scheme scheme;
  private final Sites sites;

  /** The means for one molecule a second from each source cell, so that shares exist at ν = 0. */
  private final double[] unitMeans;

  private final double[] means;

  private SteadyState(Scenario scenario, Sites sites, double[] unitMeans, double[] means) {
    this.scenario = scenario;
    this.sites = sites;
    this.unitMeans = unitMeans;
    this.means = means;
    scheme = scenario.kinetics().scheme();
  }

  /** Empty if some molecules are never degraded. The model must be linear. */
  public static Optional<SteadyState> of(Scenario scenario) {
    Sites sites = scenario.sites();
    Kinetics kinetics = scenario.kinetics();
    double rate = kinetics.source().secretionRate();
    return means(scenario, sites)
        .flatMap(
            means ->
                (rate > 0
                        ? Optional.of(Series.map(means, mean -> mean / rate))
                        : means(
                            scenario.withKinetics(
                                kinetics.withSource(kinetics.source().withRate(1))),
                            sites))
                    .map(unitMeans -> new SteadyState(scenario, sites, unitMeans, means)));
  }

  /** The mean of every site on the scenario's first tissue. */
  private static Optional<double[]> onFirstTissue(Scenario scenario, Sites sites) {
    Basis basis = Basis.of(scenario.withEvents(List.of()), sites);
    Optional<double[]> state = basis.dynamics(scenario.kinetics()).steadyState();
    // Site by site, even the faintest tail is exact.
    return basis instanceof SiteBasis ? state : state.map(basis::toMeans);
  }

  private static Optional<double[]> means(Scenario scenario, Sites sites) {
    Optional<double[]> average = onFirstTissue(scenario, sites);
    for (int tissue = 1; tissue < scenario.tissues() && average.isPresent(); tissue++) {
      double share = scenario.shareAmongFirstTissues(tissue);
      double[] before = average.get();
      average =
          onFirstTissue(scenario.onTissue(tissue), sites)
              .map(own -> Series.zip(before, own, (x, y) -> x + share * (y - x)));
    }
    return average;
  }

  public boolean isRow() {
    return scenario.tissue().isRow();
  }

  /** The mean of every site. */
  public double[] means() {
    return means.clone();
  }

  /** The mean of every site for ν = 1. */
  public double[] unitMeans() {
    return unitMeans.clone();
  }

  /** The distance from the source's edge to the further end of the tissue, in micrometres. */
  public double lengthBeyondSource() {
    return Math.max(cellsLeftOfSource(), cellsRightOfSource()) * scenario.tissue().cellSize();
  }

  /**
   * The distance over which the total per cell falls by a factor of e, from the first cell beyond
   * the source towards the further end. It is NaN if the tissue ends before that, or is not a row.
   */
  public double nearDecayLength() {
    if (!scenario.tissue().isRow()) {
      return Double.NaN;
    }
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

  /**
   * How long an empty tissue takes to gain a fraction of its steady number of molecules. It is NaN
   * unless all cells have the same rates, for only then do the pools' totals have equations of
   * their own.
   */
  public double timeToReach(double fraction) {
    if (!scenario.kinetics().isUniform()) {
      return Double.NaN;
    }
    ModeMatrix matrix = new ModeMatrix(scheme, Lattice.row(scenario.tissue().cellSize()));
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

  private double share(IntPredicate pools) {
    return IntStream.range(0, unitMeans.length)
            .filter(site -> pools.test(sites.get(site).compartment().pool()))
            .mapToDouble(site -> unitMeans[site])
            .sum()
        / Arrays.stream(unitMeans).sum();
  }
}
