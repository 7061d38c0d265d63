package org.morphosim.sim.internal.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;

/** Something an experimenter does to the tissue. */
public sealed interface Action {
  /** Leaves each molecule in and beside these cells visible with probability {@code survival}. */
  record Bleach(Region region, double survival) implements Action {}

  /**
   * Puts new molecules into one compartment.
   *
   * @param n the place, as {@link Sites#at} takes it; or, if {@code aroundCell}, a cell's number
   * @param aroundCell whether each molecule goes to one of that cell's gaps or faces at random, in
   *     proportion to their lengths
   */
  record Release(String compartment, int n, long count, boolean aroundCell) implements Action {
    public Release(String compartment, int n, long count) {
      this(compartment, n, count, false);
    }

    /** The chance of each site that a molecule may be put into, by rising site. */
    public SortedMap<Integer, Double> chances(Sites sites) {
      Compartment target = sites.compartment(compartment);
      if (!aroundCell) {
        return new TreeMap<>(Map.of(sites.at(target, n), 1.0));
      }
      Tissue tissue = sites.tissue();
      int cell = tissue.indexOf(n);
      int[] around = sites.around(cell, target);
      SortedMap<Integer, Double> chances = new TreeMap<>();
      for (int i = 0; i < around.length; i++) {
        chances.put(
            around[i],
            around.length == 1 ? 1 : tissue.perimeterShare(cell, tissue.cell(cell).gaps().get(i)));
      }
      return chances;
    }
  }

  /**
   * Gives new values to rates, by their names in scenario files, in a region or else everywhere.
   */
  record SetRates(Map<String, Double> values, Optional<Region> region) implements Action {
    public SetRates {
      values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    public SetRates(Map<String, Double> values) {
      this(values, Optional.empty());
    }
  }
}
