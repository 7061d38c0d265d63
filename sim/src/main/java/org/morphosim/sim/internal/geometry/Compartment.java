package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * A pool as outputs list it, with one site per cell or gap. A face pool makes two compartments,
 * such as {@code B_left} and {@code B_right}; any other pool makes one.
 */
public record Compartment(String name, int pool, Place place, Side side) {
  /** Which face of a cell. */
  public enum Side {
    NONE,
    LEFT,
    RIGHT
  }

  /** The compartments of a scheme, in the order of its pools. */
  public static List<Compartment> of(Scheme scheme) {
    List<Compartment> all = new ArrayList<>();
    for (int index = 0; index < scheme.pools().size(); index++) {
      Scheme.Pool pool = scheme.pools().get(index);
      if (pool.place() == Place.FACE) {
        all.add(new Compartment(pool.name() + "_left", index, Place.FACE, Side.LEFT));
        all.add(new Compartment(pool.name() + "_right", index, Place.FACE, Side.RIGHT));
      } else {
        all.add(new Compartment(pool.name(), index, pool.place(), Side.NONE));
      }
    }
    return List.copyOf(all);
  }
}
