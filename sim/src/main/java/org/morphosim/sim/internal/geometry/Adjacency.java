package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/** Says which sites a molecule can go to from each site, and whose rates decide how fast. */
public final class Adjacency {
  private final Sites sites;
  private final Tissue tissue;
  private final List<List<Junction>> junctionsByGap;

  /** A way to a site of another pool, taken at a share of some cells' mean rate. */
  public record Link(int target, CellPair cells, double share) {
    public double rate(double[] byCell) {
      return cells.mean(byCell) * share;
    }
  }

  /**
   * A way through a junction to the same pool in another gap.
   *
   * @param volume that of the gap which is left
   */
  public record Hop(
      int target, Junction junction, Junction.Arm from, Junction.Arm to, double volume) {
    /** g·g′ / (Σg · volume), where g is an arm's conductance. */
    public double rate(double[] diffusionByCell) {
      double total = 0;
      for (Junction.Arm arm : junction.arms()) {
        total += arm.conductance(diffusionByCell);
      }
      return total == 0
          ? 0
          : from.conductance(diffusionByCell) * (to.conductance(diffusionByCell) / total) / volume;
    }
  }

  public Adjacency(Sites sites) {
    this.sites = sites;
    tissue = sites.tissue();
    junctionsByGap =
        Stream.<List<Junction>>generate(() -> new ArrayList<>(2))
            .limit(tissue.count(Place.GAP))
            .toList();
    for (Junction junction : tissue.junctions()) {
      junction.arms().forEach(arm -> junctionsByGap.get(arm.gap()).add(junction));
    }
  }

  /** The hops from a site; none unless it is in a gap. */
  public List<Hop> hops(int site) {
    Sites.Site own = sites.get(site);
    List<Hop> hops = new ArrayList<>();
    if (own.compartment().place() == Place.GAP) {
      double volume = tissue.gap(own.index()).volume();
      for (Junction junction : junctionsByGap.get(own.index())) {
        Junction.Arm from =
            junction.arms().stream()
                .filter(arm -> arm.gap() == own.index())
                .findAny()
                .orElseThrow();
        for (Junction.Arm to : junction.arms()) {
          if (to.gap() != own.index()) {
            int target = sites.of(own.compartment().pool(), to.gap());
            hops.add(new Hop(target, junction, from, to, volume));
          }
        }
      }
    }
    return hops;
  }

  /** The ways from a site into another pool, or to {@code Scheme.DEGRADED}. */
  public List<Link> links(int site, int pool) {
    CellPair cells = sites.cellsAt(site);
    if (pool == Scheme.DEGRADED) {
      return List.of(new Link(Scheme.DEGRADED, cells, 1));
    }
    Sites.Site own = sites.get(site);
    Place origin = own.compartment().place();
    Place target = sites.firstOf(pool).place();
    if (origin == target) {
      return List.of(new Link(sites.of(pool, own.index()), cells, 1));
    }
    return switch (origin) {
      case CELL -> outOfCell(own.index(), pool);
      case GAP -> outOfGap(own.index(), pool);
      case FACE -> {
        Tissue.Face face = tissue.face(own.index());
        int place = target == Place.GAP ? face.gap() : face.cell();
        yield List.of(new Link(sites.of(pool, place), cells, 1));
      }
    };
  }

  /** The ways from inside a cell to a pool of its gaps or faces, which share by their length. */
  public List<Link> outOfCell(int cell, int pool) {
    List<Integer> gaps = tissue.cell(cell).gaps();
    int[] places = tissue.around(cell, sites.firstOf(pool).place());
    CellPair own = CellPair.of(cell);
    return IntStream.range(0, places.length)
        .mapToObj(
            i -> new Link(sites.of(pool, places[i]), own, tissue.perimeterShare(cell, gaps.get(i))))
        .toList();
  }

  /** Targets come in the order of their compartments, on which a seed's run depends. */
  private List<Link> outOfGap(int gap, int pool) {
    CellPair cells = tissue.gap(gap).cells();
    boolean binding = sites.firstOf(pool).place() == Place.FACE;
    return Arrays.stream(cells.toArray())
        .mapToObj(
            cell ->
                new Link(
                    sites.of(pool, binding ? tissue.faceOn(cell, gap) : cell),
                    CellPair.of(cell),
                    1.0 / cells.count()))
        .sorted(Comparator.comparing(link -> sites.get(link.target()).compartment().side()))
        .toList();
  }
}
