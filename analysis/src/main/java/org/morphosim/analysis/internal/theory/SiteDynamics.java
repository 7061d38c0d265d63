package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.sparse.EliminationOrder;
import org.morphosim.sim.internal.sparse.StateReduction;

/** The sparse equations of motion of every site, dy/dt = A·y + secretion. */
final class SiteDynamics implements Dynamics {
  /** One Krylov space serves delays that lie within this factor of each other. */
  private static final double BAND = 128;

  private final Flows flows;
  private final EliminationOrder order;
  private @Nullable Resolvent resolvent;

  /** Solves (I − γA)·x = y, which is the steady state when every site also loses at 1/γ. */
  record Resolvent(double shift, StateReduction system) {
    double[] apply(double[] values) {
      return system.solve(Series.map(values, value -> value / shift));
    }
  }

  SiteDynamics(Flows flows) {
    this.flows = flows;
    order = new EliminationOrder(flows.losses.length, flows.from, flows.to);
  }

  @Override
  public double[] secretion() {
    return flows.secretion;
  }

  @Override
  public Optional<double[]> steadyState() {
    return Optional.of(new StateReduction(order, flows.rates, flows.losses).solve(flows.secretion))
        .filter(means -> Arrays.stream(means).allMatch(Double::isFinite));
  }

  @Override
  public double briefTime() {
    return Exponential.briefTime(dense(false));
  }

  @Override
  public Propagator propagator(double time) {
    return new Propagator(
        new DMatrixRMaj[] {Exponential.minusIdentity(dense(true), time)}, new double[] {1});
  }

  @Override
  public Supplier<double[]> course(double[] start, double span, boolean secreting) {
    return new KrylovExponential(
            this::resolventFor, start, secreting ? flows.secretion : new double[start.length], span)
        ::next;
  }

  @Override
  public double[] outlook(double[] start, double[] weights, double[] delays, boolean secreting) {
    double[] supply = secreting ? flows.secretion : new double[start.length];
    double[] totals = Series.map(delays, delay -> Series.dot(weights, start));
    for (int end = delays.length; end > 0 && delays[end - 1] > 0; ) {
      double longest = delays[end - 1];
      double[] band =
          Arrays.stream(delays, 0, end).filter(delay -> delay > longest / BAND).toArray();
      double[] found =
          new KrylovExponential(this::resolventFor, start, supply, Math.sqrt(band[0] * longest))
              .outlook(weights, band)
              .orElseGet(
                  () ->
                      Series.map(
                          band,
                          delay -> Series.dot(weights, course(start, delay, secreting).get())));
      end -= band.length;
      System.arraycopy(found, 0, totals, end, band.length);
    }
    return totals;
  }

  /** A shift a few times shorter than the span serves best, and the last one often still will. */
  private Resolvent resolventFor(double span) {
    if (resolvent == null || span < resolvent.shift() || span > 20 * resolvent.shift()) {
      double shift = span / 3;
      resolvent =
          new Resolvent(
              shift,
              new StateReduction(
                  order, flows.rates, Series.map(flows.losses, loss -> loss + 1 / shift)));
    }
    return resolvent;
  }

  /** A, with one more row and column for secretion. */
  private DMatrixRMaj dense(boolean secreting) {
    int sites = flows.losses.length;
    DMatrixRMaj matrix = new DMatrixRMaj(sites + 1, sites + 1);
    for (int flow = 0; flow < flows.rates.length; flow++) {
      matrix.add(flows.to[flow], flows.from[flow], flows.rates[flow]);
      matrix.add(flows.from[flow], flows.from[flow], -flows.rates[flow]);
    }
    for (int site = 0; site < sites; site++) {
      matrix.add(site, site, -flows.losses[site]);
      matrix.set(site, sites, secreting ? flows.secretion[site] : 0);
    }
    return matrix;
  }
}
