package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * Numbers every place where a molecule can be. Numbers rise along the tissue, so sites that
 * exchange molecules have nearby numbers.
 */
public final class Sites {
  private final Tissue tissue;
  private final List<Compartment> compartments;
  private final List<Site> sites = new ArrayList<>();
  private final Map<Compartment, int[]> numbers = new HashMap<>();

  /** One compartment of cell or gap {@code n}. */
  public record Site(Compartment compartment, int n) {
    /** Such as "S in cell 4". */
    public String describe() {
      return compartment.name()
          + (compartment.place() == Place.GAP
              ? " in gap "
              : compartment.place() == Place.FACE ? " on cell " : " in cell ")
          + n;
    }
  }

  public Sites(Tissue tissue, Scheme scheme) {
    this.tissue = tissue;
    this.compartments = Compartment.of(scheme);
    int last = tissue.cells().to();
    for (int n = tissue.first(Place.GAP); n <= last; n++) {
      for (Compartment compartment : compartments) {
        int first = tissue.first(compartment.place());
        if (n >= first) {
          numbers.computeIfAbsent(compartment, c -> new int[last - first + 1])[n - first] =
              sites.size();
          sites.add(new Site(compartment, n));
        }
      }
    }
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

  /** A pool's compartment; for a face pool, the left one. */
  public Compartment firstOf(int pool) {
    return compartments.stream().filter(c -> c.pool() == pool).findFirst().orElseThrow();
  }

  public int count() {
    return sites.size();
  }

  public Site get(int site) {
    return sites.get(site);
  }

  /** The number of a compartment's site in cell or gap {@code n}. */
  public int at(Compartment compartment, int n) {
    return row(compartment)[n - tissue.first(compartment.place())];
  }

  /** A compartment's sites from one end of the tissue to the other. */
  public int[] along(Compartment compartment) {
    return row(compartment).clone();
  }

  /** The sites that light aimed at these cells reaches: theirs, and the gaps that touch them. */
  public BitSet covering(Cells cells) {
    BitSet covered = new BitSet();
    cells.numbers().forEach(n -> sharesOf(n).keySet().forEach(covered::set));
    return covered;
  }

  /**
   * The share of each site that counts towards the total C of cell {@code n}: all of its own sites
   * and of an end gap, and half of a gap that it shares with a neighbour.
   */
  public Map<Integer, Double> sharesOf(int n) {
    Map<Integer, Double> shares = new TreeMap<>();
    for (Compartment compartment : compartments) {
      if (compartment.place() == Place.GAP) {
        shares.put(at(compartment, n - 1), n == tissue.cells().from() ? 1 : 0.5);
        shares.put(at(compartment, n), n == tissue.cells().to() ? 1 : 0.5);
      } else {
        shares.put(at(compartment, n), 1.0);
      }
    }
    return shares;
  }

  private int[] row(Compartment compartment) {
    return Objects.requireNonNull(numbers.get(compartment), compartment.name());
  }
}
