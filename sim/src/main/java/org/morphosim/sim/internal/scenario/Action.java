package org.morphosim.sim.internal.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.morphosim.sim.internal.geometry.Region;

/** Something an experimenter does to the tissue. */
public sealed interface Action {
  /** Leaves each molecule in and beside these cells visible with probability {@code survival}. */
  record Bleach(Region region, double survival) implements Action {}

  /** Puts new molecules into one compartment of cell or gap {@code n}. */
  record Release(String compartment, int n, long count) implements Action {}

  /** Gives new values to rates, by their names in scenario files. */
  record SetRates(Map<String, Double> values) implements Action {
    public SetRates {
      values = Collections.unmodifiableMap(new TreeMap<>(values));
    }
  }
}
