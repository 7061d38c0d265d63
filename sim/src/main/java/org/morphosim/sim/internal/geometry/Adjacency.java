package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.morphosim.sim.internal.geometry.Compartment.Side;
import org.morphosim.sim.internal.geometry.Sites.Site;
import org.morphosim.sim.internal.scheme.Place;

/**
 * Says which sites touch. A molecule shares a rate equally among the sites listed here; an end gap
 * has one neighbour and one cell, and that alone makes it behave as a half gap.
 */
public final class Adjacency {
  private final Sites sites;

  public Adjacency(Sites sites) {
    this.sites = sites;
  }

  /** The rate at which a molecule with this diffusion coefficient hops, in any direction. */
  public double hopRate(double diffusion) {
    double cellSize = sites.tissue().cellSize();
    return 2 * diffusion / (cellSize * cellSize);
  }

  /** The sites of the same gap pool that lie one hop away. */
  public List<Integer> neighbours(int site) {
    Site from = sites.get(site);
    return existing(from.compartment(), from.n() - 1, from.n() + 1);
  }

  /** The sites of a pool that a molecule here can pass into. */
  public List<Integer> adjacent(int site, int pool) {
    List<Integer> found = new ArrayList<>();
    for (Compartment target : sites.compartments()) {
      if (target.pool() == pool) {
        found.addAll(existing(target, touching(sites.get(site), target)));
      }
    }
    return found;
  }

  /** The sites of a gap pool that cell {@code n} secretes into. */
  public List<Integer> gapsAround(int n, int pool) {
    return existing(sites.firstOf(pool), n - 1, n);
  }

  /** The cell or gap numbers at which a compartment touches a site. */
  private static int[] touching(Site site, Compartment target) {
    Compartment own = site.compartment();
    int n = site.n();
    if (own.place() == target.place()) {
      return own.side() == target.side() ? new int[] {n} : new int[0];
    }
    if (own.place() == Place.GAP) {
      return switch (target.side()) {
        case LEFT -> new int[] {n + 1};
        case RIGHT -> new int[] {n};
        case NONE -> new int[] {n, n + 1};
      };
    }
    if (target.place() == Place.GAP) {
      return own.side() == Side.NONE
          ? new int[] {n - 1, n}
          : new int[] {own.side() == Side.LEFT ? n - 1 : n};
    }
    return new int[] {n};
  }

  private List<Integer> existing(Compartment compartment, int... numbers) {
    Tissue tissue = sites.tissue();
    return Arrays.stream(numbers)
        .filter(n -> n >= tissue.first(compartment.place()) && n <= tissue.cells().to())
        .mapToObj(n -> sites.at(compartment, n))
        .toList();
  }
}
