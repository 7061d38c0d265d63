package org.morphosim.sim.internal.network;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.sparse.EliminationOrder;
import org.morphosim.sim.internal.sparse.StateReduction;

/** The mean count of each site once secretion balances degradation. */
public final class StationaryMeans {
  private StationaryMeans() {}

  /**
   * The means by site.
   *
   * @throws InputException if some secreted molecules are never degraded
   */
  public static double[] of(JumpNetwork network) {
    IntStream.Builder from = IntStream.builder();
    IntStream.Builder to = IntStream.builder();
    DoubleStream.Builder rates = DoubleStream.builder();
    double[] losses = new double[network.siteCount()];
    for (int site = 0; site < losses.length; site++) {
      for (Jump jump : network.jumpsFrom(site)) {
        if (jump.target() == network.sink()) {
          losses[site] += jump.rate();
        } else {
          from.add(site);
          to.add(jump.target());
          rates.add(jump.rate());
        }
      }
    }
    double[] supply = new double[losses.length];
    network.secretions().forEach(jump -> supply[jump.target()] += jump.rate());
    EliminationOrder order =
        new EliminationOrder(losses.length, from.build().toArray(), to.build().toArray());
    double[] means = new StateReduction(order, rates.build().toArray(), losses).solve(supply);
    if (!Arrays.stream(means).allMatch(Double::isFinite)) {
      throw new InputException(Start.impossible("some molecules"));
    }
    return means;
  }
}
