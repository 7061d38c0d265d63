package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * A pool as outputs list it, with one site per cell, gap or face. In a row, a face pool makes two
 * compartments, such as {@code B_left} and {@code B_right}. Any other pool makes one.
 */
public record Compartment(String name, int pool, Place place, Side side) {
  /** Which face of a cell. */
  public enum Side {
    NONE,
    LEFT,
    RIGHT
  }

  /** The compartments of a scheme in a row, in the order of its pools. */
  public static List<Compartment> of(Scheme scheme) {
    return of(scheme, true);
  }

  public static List<Compartment> of(Scheme scheme, Tissue tissue) {
    return of(scheme, tissue.isRow());
  }

  private static List<Compartment> of(Scheme scheme, boolean sided) {
    List<Compartment> all = new ArrayList<>();
    for (int index = 0; index < scheme.pools().size(); index++) {
      Scheme.Pool pool = scheme.pools().get(index);
      if (pool.place() == Place.FACE && sided) {
        all.add(new Compartment(pool.name() + "_left", index, Place.FACE, Side.LEFT));
        all.add(new Compartment(pool.name() + "_right", index, Place.FACE, Side.RIGHT));
      } else {
        all.add(new Compartment(pool.name(), index, pool.place(), Side.NONE));
      }
    }
    return List.copyOf(all);
  }
}
