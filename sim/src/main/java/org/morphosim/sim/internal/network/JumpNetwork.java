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
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * Every jump with a rate above zero, under one set of rates. Degradation is a jump to one extra
 * site, the {@linkplain #sink() sink}, which nothing leaves.
 */
public final class JumpNetwork {
  private final int[] pools;
  private final Model model;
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
    pools[sites.count()] = Scheme.DEGRADED;
    jumps.add(List.of());
    model = kinetics.model();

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

  public List<Jump> jumpsFrom(int site) {
    return jumps.get(site);
  }

  /** The rate at which a molecule leaves a site. */
  public double exitRate(int site) {
    return Jump.totalRate(jumpsFrom(site));
  }

  /** The highest rate at which a molecule leaves any site. */
  public double fastestRate() {
    return IntStream.range(0, siteCount()).mapToDouble(this::exitRate).max().orElseThrow();
  }

  /** Where new molecules appear, and how many per second. */
  public List<Jump> secretions() {
    return Collections.unmodifiableList(secretions);
  }

  /** How many molecules are secreted together, into one site. */
  public int burst() {
    return burst;
  }

  /** The receptors on each face. If they are infinite, no jump depends on other molecules. */
  public double receptors() {
    return model.receptors();
  }

  /** Whether a jump is slowed by max(0, 1 − molecules in its target / receptors). */
  public boolean needsReceptor(int from, int to) {
    return Double.isFinite(model.room(pools[from], pools[to]));
  }

  private void add(int target, double rate, List<Jump> into) {
    if (rate > 0) {
      into.add(new Jump(target == Scheme.DEGRADED ? sink() : target, rate));
    }
  }
}
