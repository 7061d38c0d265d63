package org.morphosim.analysis.internal.inference.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scheme.Place;

/**
 * The sites of one pool that a wave along x cannot tell apart, and the one of them at the tissue's
 * centre. In a row these are the compartments. A hexagonal sheet has upright and slanting sides.
 *
 * @param side for faces, on which side of their cells they lie
 */
record Sublattice(Compartment compartment, Compartment.Side side, List<Integer> sites, int centre) {
  /** How far a site's side lies from its cell's centre along x, in quarters of a cell. */
  private record Key(int pool, long quarters) {}

  /** By pool, then upright sides before slanting ones, and left before right. */
  static List<Sublattice> of(Sites sites) {
    Map<Key, List<Integer>> members =
        IntStream.range(0, sites.count())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    site -> key(sites, site),
                    () ->
                        new TreeMap<>(
                            Comparator.comparingInt(Key::pool)
                                .thenComparingLong(key -> -Math.abs(key.quarters()))
                                .thenComparingLong(Key::quarters)),
                    Collectors.toList()));
    int middle = middleCell(sites.tissue());
    List<Sublattice> all = new ArrayList<>();
    members.forEach(
        (key, own) -> {
          Compartment compartment = sites.get(own.get(0)).compartment();
          Compartment.Side side =
              compartment.place() != Place.FACE
                  ? Compartment.Side.NONE
                  : key.quarters() < 0 ? Compartment.Side.LEFT : Compartment.Side.RIGHT;
          int centre =
              Arrays.stream(sites.around(middle, compartment))
                  .filter(site -> key(sites, site).equals(key))
                  .max()
                  .orElseThrow();
          all.add(new Sublattice(compartment, side, own, centre));
        });
    return all;
  }

  /** The index of the middle cell of a row, or of a tube's first row. */
  static int middleCell(Tissue tissue) {
    return (tissue.layout() instanceof Hexagonal tube ? tube.columns() : tissue.cellCount()) / 2;
  }

  int pool() {
    return compartment.pool();
  }

  Action.Release release(Sites all, long count) {
    Sites.Site site = all.get(centre);
    boolean sheetFace = compartment.place() == Place.FACE && !all.tissue().isRow();
    return new Action.Release(compartment.name(), sheetFace ? site.index() : site.n(), count);
  }

  private static Key key(Sites sites, int number) {
    Tissue tissue = sites.tissue();
    Sites.Site site = sites.get(number);
    Place place = site.compartment().place();
    if (place == Place.CELL) {
      return new Key(site.compartment().pool(), 0);
    }
    Tissue.Gap gap =
        tissue.gap(place == Place.GAP ? site.index() : tissue.face(site.index()).gap());
    double offset = gap.middle().x() - tissue.cell(sites.cellsAt(number).first()).centre().x();
    long quarters = Math.round(4 * offset / tissue.cellSize());
    return new Key(site.compartment().pool(), place == Place.GAP ? Math.abs(quarters) : quarters);
  }
}
