package org.morphosim.sim.internal.geometry;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * Numbers every place where a molecule can be. Numbers rise with the cells, so sites that exchange
 * molecules have nearby numbers. Stored sums are in this order, so it must never change.
 */
public final class Sites {
  private final Tissue tissue;
  private final List<Compartment> compartments;

  /** The site of each pool in each place of its kind. */
  private final int[][] byPool;

  private final Compartment[] compartmentOf;
  private final int[] places;
  private int count;

  /**
   * One compartment of one place.
   *
   * @param index the place's index among the tissue's gaps, faces or cells
   * @param n the number of the gap or cell; for a face, that of its cell
   */
  public record Site(Compartment compartment, int index, int n) {}

  public Sites(Tissue tissue, Scheme scheme) {
    this.tissue = tissue;
    compartments = Compartment.of(scheme, tissue);
    byPool =
        scheme.pools().stream()
            .map(pool -> new int[tissue.count(pool.place())])
            .toArray(int[][]::new);
    places = new int[count(tissue, scheme)];
    compartmentOf = new Compartment[places.length];
    // The first gap comes before everything, and any other with the first of its cells.
    compartments.stream().filter(each -> each.place() == Place.GAP).forEach(each -> add(each, 0));
    for (int cell = 0; cell < tissue.cellCount(); cell++) {
      for (Compartment compartment : compartments) {
        for (int place : placesAround(cell, compartment)) {
          if (compartment.place() != Place.GAP
              || (place > 0 && tissue.gap(place).cells().first() == cell)) {
            add(compartment, place);
          }
        }
      }
    }
  }

  /** How many sites there would be, without numbering them. */
  public static int count(Tissue tissue, Scheme scheme) {
    return scheme.pools().stream().mapToInt(pool -> tissue.count(pool.place())).sum();
  }

  public Tissue tissue() {
    return tissue;
  }

  public List<Compartment> compartments() {
    return compartments;
  }

  /** The compartment with exactly this name. */
  public Compartment compartment(String name) {
    return compartments.stream().filter(c -> c.name().equals(name)).findFirst().orElseThrow();
  }

  /** A pool's compartment; of two, the left one. */
  public Compartment firstOf(int pool) {
    return compartments.stream().filter(c -> c.pool() == pool).findFirst().orElseThrow();
  }

  public int count() {
    return count;
  }

  public Site get(int site) {
    int n =
        compartmentOf[site].place() == Place.GAP
            ? tissue.gap(places[site]).number()
            : tissue.cell(cellsAt(site).first()).number();
    return new Site(compartmentOf[site], places[site], n);
  }

  /** A pool's site in the gap, face or cell with this index. */
  public int of(int pool, int index) {
    return byPool[pool][index];
  }

  /**
   * A compartment's site in the gap or cell with number {@code n}; on a sheet, in face {@code n}.
   */
  public int at(Compartment compartment, int n) {
    if (compartment.place() == Place.GAP) {
      return of(compartment.pool(), n - tissue.gap(0).number());
    }
    return compartment.place() == Place.FACE && !tissue.isRow()
        ? of(compartment.pool(), n)
        : around(tissue.indexOf(n), compartment)[0];
  }

  public Point position(int site) {
    return tissue.position(compartmentOf[site].place(), places[site]);
  }

  /** All of a compartment's sites, in the order of their places. */
  public int[] along(Compartment compartment) {
    // Within a pool the side tells them apart, and a record's equals would slow a run's start.
    return Arrays.stream(byPool[compartment.pool()])
        .filter(site -> compartmentOf[site].side() == compartment.side())
        .toArray();
  }

  /** A compartment's sites that are a cell's own, or that touch it. */
  public int[] around(int cell, Compartment compartment) {
    int[] found = placesAround(cell, compartment);
    Arrays.setAll(found, i -> of(compartment.pool(), found[i]));
    return found;
  }

  /** The cells that a site belongs to or lies between. It counts equally towards their totals. */
  public CellPair cellsAt(int site) {
    return tissue.cellsAt(compartmentOf[site].place(), places[site]);
  }

  /** The sites that light aimed at a region reaches: its cells', and the gaps that touch them. */
  public BitSet covering(Region region) {
    BitSet covered = new BitSet();
    for (int cell : tissue.cellsIn(region)) {
      compartments.forEach(each -> Arrays.stream(around(cell, each)).forEach(covered::set));
    }
    return covered;
  }

  /** Such as "S in cell 4". */
  public String describe(int site) {
    Site found = get(site);
    if (!tissue.isRow() && found.compartment().place() == Place.GAP) {
      CellPair cells = cellsAt(site);
      return found.compartment().name()
          + (cells.count() == 2 ? " between " : " at the edge of ")
          + Cells.describe(tissue.numbers(cells.toArray()));
    }
    return found.compartment().name()
        + switch (found.compartment().place()) {
          case GAP -> " in gap ";
          case FACE -> " on cell ";
          case CELL -> " in cell ";
        }
        + found.n();
  }

  private int[] placesAround(int cell, Compartment compartment) {
    int[] all = tissue.around(cell, compartment.place());
    return switch (compartment.side()) {
      case NONE -> all;
      case LEFT -> new int[] {all[0]};
      case RIGHT -> new int[] {all[1]};
    };
  }

  private void add(Compartment compartment, int place) {
    byPool[compartment.pool()][place] = count;
    compartmentOf[count] = compartment;
    places[count++] = place;
  }
}
