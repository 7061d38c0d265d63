package org.morphosim.sim.internal.scenario;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.morphosim.sim.internal.geometry.Region;

/**
 * Cells with rates of their own.
 *
 * @param values by their names in scenario files
 */
public record Clone(String name, Region region, Map<String, Double> values) {
  public Clone {
    values = Collections.unmodifiableMap(new TreeMap<>(values));
  }

  /** The same cells, which no longer differ in these rates. */
  Clone without(Set<String> names) {
    Map<String, Double> left = new HashMap<>(values);
    left.keySet().removeAll(names);
    return new Clone(name, region, left);
  }
}
