package org.morphosim.sim.internal.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The mean count of each site once secretion balances degradation.
 *
 * <p>This is the state reduction of Grassmann, Taksar and Heyman (1985): sites are removed one by
 * one, and the jumps that led through each are redirected. It never subtracts, so unlike a general
 * linear solver it keeps full relative accuracy far down a gradient and at any spread of rates.
 */
public final class StationaryMeans {
  private final List<Map<Integer, Double>> outgoing = new ArrayList<>();
  private final List<Map<Integer, Double>> incoming = new ArrayList<>();
  private final double[] supply;
  private final double[] exitRate;

  private StationaryMeans(JumpNetwork network) {
    supply = new double[network.siteCount() + 1];
    exitRate = new double[network.siteCount()];
    for (int site = 0; site <= network.sink(); site++) {
      outgoing.add(new TreeMap<>());
      incoming.add(new TreeMap<>());
    }
    for (int site = 0; site < network.siteCount(); site++) {
      for (Jump jump : network.jumpsFrom(site)) {
        connect(site, jump.target(), jump.rate());
      }
    }
    network.secretions().forEach(jump -> supply[jump.target()] += jump.rate());
  }

  /** The means by site, for a network in which every secreted molecule is degraded in the end. */
  public static double[] of(JumpNetwork network) {
    return new StationaryMeans(network).solve();
  }

  private double[] solve() {
    double[] means = new double[exitRate.length];
    for (int site = 0; site < means.length; site++) {
      remove(site);
    }
    for (int site = means.length - 1; site >= 0; site--) {
      double inflow = supply[site];
      for (Map.Entry<Integer, Double> from : incoming.get(site).entrySet()) {
        inflow += means[from.getKey()] * from.getValue();
      }
      means[site] = inflow == 0 ? 0 : inflow / exitRate[site];
    }
    return means;
  }

  private void remove(int site) {
    Map<Integer, Double> onward = outgoing.get(site);
    exitRate[site] = onward.values().stream().mapToDouble(Double::doubleValue).sum();
    incoming.get(site).keySet().forEach(from -> outgoing.get(from).remove(site));
    onward.forEach(
        (to, rate) -> {
          double share = rate / exitRate[site];
          supply[to] += supply[site] * share;
          incoming.get(to).remove(site);
          incoming.get(site).forEach((from, arriving) -> connect(from, to, arriving * share));
        });
  }

  private void connect(int from, int to, double rate) {
    if (from != to && rate > 0) {
      outgoing.get(from).merge(to, rate, Double::sum);
      incoming.get(to).merge(from, rate, Double::sum);
    }
  }
}
