package org.morphosim.visualizer.internal.live;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.scenario.Kinetics;

/**
 * The clones that the user can choose from: the scenario's, the regions whose rates an event has
 * changed, and those drawn by hand. The list only grows.
 */
public final class Clones {
  private final List<Entry> entries = new ArrayList<>();

  /** A clone, under a name that no other has. */
  public record Entry(String name, Region region) {}

  public List<Entry> all() {
    return List.copyOf(entries);
  }

  /** Lists a region as a clone, unless it is one already. This changes no rate. */
  public Entry mark(Region region) {
    return add("", region);
  }

  void include(Kinetics kinetics) {
    kinetics.clones().forEach(clone -> add(clone.name(), clone.region()));
  }

  private Entry add(String wanted, Region region) {
    for (Entry entry : entries) {
      if (entry.region().equals(region)) {
        return entry;
      }
    }
    String name = wanted;
    for (int n = entries.size() + 1; name.isEmpty() || isTaken(name); n++) {
      name = (wanted.isEmpty() ? "Clone" : wanted) + " " + n;
    }
    Entry entry = new Entry(name, region);
    entries.add(entry);
    return entry;
  }

  private boolean isTaken(String name) {
    return entries.stream().anyMatch(entry -> entry.name().equals(name));
  }
}
