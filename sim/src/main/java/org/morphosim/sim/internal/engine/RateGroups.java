package org.morphosim.sim.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * Sorts sites into groups of one pool whose rates of leaving lie within a factor of two, as in the
 * composition and rejection method (Slepoy, Thompson and Plimpton, 2008). A few very fast sites,
 * such as short gaps, then do not slow down the picks of all others.
 */
final class RateGroups {
  /** By site. The sink has a group of its own, after the real ones. */
  private final int[] groups;

  private final List<List<Integer>> members;

  private record Key(int pool, int halvings) {}

  RateGroups(JumpNetwork network) {
    double[] rates =
        IntStream.range(0, network.siteCount())
            .mapToDouble(site -> Jump.totalRate(network.jumpsFrom(site)))
            .toArray();
    double[] fastest = new double[network.poolCount()];
    for (int site = 0; site < rates.length; site++) {
      fastest[network.pool(site)] = Math.max(fastest[network.pool(site)], rates[site]);
    }
    Map<Key, List<Integer>> byKey =
        new TreeMap<>(Comparator.comparingInt(Key::pool).thenComparingInt(Key::halvings));
    for (int site = 0; site < rates.length; site++) {
      int pool = network.pool(site);
      Key key = new Key(pool, Math.getExponent(fastest[pool] / rates[site]));
      byKey.computeIfAbsent(key, any -> new ArrayList<>()).add(site);
    }
    members = byKey.values().stream().sorted(Comparator.comparing(sites -> sites.get(0))).toList();
    groups = new int[rates.length + 1];
    int group = 0;
    for (List<Integer> sites : byKey.values()) {
      for (int site : sites) {
        groups[site] = group;
      }
      group++;
    }
    groups[network.sink()] = group;
  }

  /** The number of real groups. */
  int count() {
    return members.size();
  }

  int of(int site) {
    return groups[site];
  }

  /** The sites of each group, in the order of their first sites, on which a seed's run depends. */
  List<List<Integer>> members() {
    return members;
  }

  boolean isSameAs(RateGroups other) {
    return Arrays.equals(groups, other.groups);
  }
}
