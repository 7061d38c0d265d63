package org.morphosim.sim.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * Sorts sites into groups whose rates of leaving lie within a factor of two, as in the composition
 * and rejection method (Slepoy, Thompson and Plimpton, 2008). A few very fast sites, such as short
 * gaps, then do not slow down the picks of all others.
 */
final class RateGroups {
  /** By site. The sink has a group of its own, after the real ones. */
  private final int[] groups;

  /** The rate of each group's fastest site, in falling order. */
  private final double[] rates;

  RateGroups(JumpNetwork network) {
    double[] bySite =
        IntStream.range(0, network.siteCount()).mapToDouble(network::exitRate).toArray();
    double[] rising = Arrays.stream(bySite).sorted().toArray();
    List<Double> tops = new ArrayList<>();
    for (int i = rising.length - 1; i >= 0; i--) {
      if (tops.isEmpty() || rising[i] < tops.get(tops.size() - 1) / 2) {
        tops.add(rising[i]);
      }
    }
    rates = tops.stream().mapToDouble(Double::doubleValue).toArray();
    groups = new int[bySite.length + 1];
    for (int site = 0; site < bySite.length; site++) {
      int found = Collections.binarySearch(tops, bySite[site], Collections.reverseOrder());
      groups[site] = found >= 0 ? found : -found - 2;
    }
    groups[network.sink()] = count();
  }

  /** The number of real groups. */
  int count() {
    return rates.length;
  }

  int of(int site) {
    return groups[site];
  }

  /** The rate at which jumps are proposed to each molecule of a group. */
  double rate(int group) {
    return rates[group];
  }
}
