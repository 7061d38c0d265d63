package org.morphosim.sim.internal.scenario;

import java.util.BitSet;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;

/** Something an experimenter does to the tissue. */
public sealed interface Action {
  /**
   * Light that makes molecules invisible. It reaches a region's cells and the gaps that touch them.
   */
  sealed interface Light extends Action {
    Region region();

    /** The chance that a visible molecule which the light reaches stays visible. */
    double survival();

    /** Whether all molecules that it does not reach, and all secreted later, become invisible. */
    boolean hidesTheRest();

    /** The chance of staying visible in each site. */
    default double[] survivals(Sites sites) {
      BitSet lit = sites.covering(region());
      return IntStream.range(0, sites.count())
          .mapToDouble(site -> lit.get(site) ? survival() : hidesTheRest() ? 0 : 1)
          .toArray();
    }
  }

  /** Photobleaching. */
  record Bleach(Region region, double survival) implements Light {
    @Override
    public boolean hidesTheRest() {
      return false;
    }
  }

  /** Photoconversion, seen in the converted colour. */
  record Convert(Region region, double survival) implements Light {
    @Override
    public boolean hidesTheRest() {
      return true;
    }
  }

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
