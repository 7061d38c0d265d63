package org.morphosim.sim.internal.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Adjacency;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * Every jump with a rate above zero, under one set of rates. Degradation is a jump to one extra
 * site, the {@linkplain #sink() sink}, which nothing leaves.
 */
public final class JumpNetwork {
  private final int[] pools;
  private final double[][] rooms;
  private final boolean limited;
  private final int burst;
  private final List<List<Jump>> jumps = new ArrayList<>();
  private final List<Jump> secretions = new ArrayList<>();

  public JumpNetwork(Sites sites, Kinetics kinetics) {
    Scheme scheme = kinetics.scheme();
    Adjacency adjacency = new Adjacency(sites);
    CellRates rates = new CellRates(sites.tissue(), kinetics);
    List<double[]> diffusions = rates.diffusions();
    List<double[]> transitions = rates.transitions();
    pools = new int[sites.count() + 1];
    for (int site = 0; site < sites.count(); site++) {
      int pool = sites.get(site).compartment().pool();
      List<Jump> own = new ArrayList<>();
      for (Adjacency.Hop hop : adjacency.hops(site)) {
        add(hop.target(), hop.rate(diffusions.get(pool)), own);
      }
      for (int i = 0; i < transitions.size(); i++) {
        Scheme.Transition transition = scheme.transitions().get(i);
        if (transition.from() == pool) {
          for (Adjacency.Link link : adjacency.links(site, transition.to())) {
            add(link.target(), link.rate(transitions.get(i)), own);
          }
        }
      }
      pools[site] = pool;
      jumps.add(List.copyOf(own));
    }
    pools[sites.count()] = scheme.pools().size();
    jumps.add(List.of());
    rooms = new double[poolCount()][poolCount() + 1];
    for (int from = 0; from < poolCount(); from++) {
      for (int to = 0; to <= poolCount(); to++) {
        rooms[from][to] = kinetics.model().room(from, to == poolCount() ? Scheme.DEGRADED : to);
      }
    }
    limited = !kinetics.model().isLinear();

    Source source = kinetics.source();
    burst = source.burst();
    for (int cell : sites.tissue().cellsIn(source.region())) {
      for (Adjacency.Link link : adjacency.outOfCell(cell, scheme.secretedPool())) {
        add(link.target(), link.rate(rates.secretion()), secretions);
      }
    }
  }

  /** The number of real sites. */
  public int siteCount() {
    return pools.length - 1;
  }

  /** Where degraded molecules go. Its number follows those of the real sites. */
  public int sink() {
    return siteCount();
  }

  /** The number of real pools. */
  public int poolCount() {
    return pools[sink()];
  }

  /** A site's pool. The sink has one of its own, after the real ones. */
  public int pool(int site) {
    return pools[site];
  }

  public List<Jump> jumpsFrom(int site) {
    return jumps.get(site);
  }

  /** The highest rate at which a molecule leaves any site. */
  public double fastestRate() {
    return IntStream.range(0, siteCount())
        .mapToDouble(site -> Jump.totalRate(jumpsFrom(site)))
        .max()
        .orElseThrow();
  }

  /** Where new molecules appear, and how many per second. */
  public List<Jump> secretions() {
    return Collections.unmodifiableList(secretions);
  }

  /** How many molecules are secreted together, into one site. */
  public int burst() {
    return burst;
  }

  /** Whether any jump depends on other molecules. */
  public boolean hasLimitedRoom() {
    return limited;
  }

  /** A jump is slowed by max(0, 1 − molecules in its target / room). Usually room is infinite. */
  public double room(int from, int to) {
    return rooms[pools[from]][pools[to]];
  }

  private void add(int target, double rate, List<Jump> into) {
    if (rate > 0) {
      into.add(new Jump(target == Scheme.DEGRADED ? sink() : target, rate));
    }
  }
}
