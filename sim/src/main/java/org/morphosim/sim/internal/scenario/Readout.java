package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.scheme.Scheme;
import tools.jackson.databind.node.ObjectNode;

/**
 * A signal that is followed over time: the visible molecules of some pools in a region. A gap
 * counts equally towards its cells.
 *
 * @param pools by their names in the scheme
 */
public record Readout(String name, List<String> pools, Region region) {
  private static final int MOST = 24;

  public Readout {
    pools = List.copyOf(pools);
  }

  /** All pools of the whole tissue. */
  public static Readout ofEverything(Scenario scenario) {
    return new Readout(
        "C",
        scenario.kinetics().scheme().pools().stream().map(Scheme.Pool::name).toList(),
        scenario.tissue().everywhere());
  }

  /** Reads one. Without pools it has all of them, and without a region the whole tissue. */
  public static Readout read(Field field, String defaultName, Scenario scenario) {
    field.allowOnly("name", "pools", RegionFields.REGION);
    List<String> all = ofEverything(scenario).pools();
    List<String> choices = Stream.concat(all.stream(), Stream.of("C")).toList();
    List<String> named =
        field
            .find("pools")
            .map(list -> list.oneOrMore().stream().map(pool -> pool.oneOf(choices)).toList())
            .orElse(all);
    if (named.isEmpty()) {
      throw field.get("pools").error("name at least one pool, or leave this out for all of them.");
    }
    return new Readout(
        field.find("name").map(Field::text).filter(name -> !name.isBlank()).orElse(defaultName),
        all.stream().filter(pool -> named.contains(pool) || named.contains("C")).toList(),
        field
            .find(RegionFields.REGION)
            .map(region -> RegionFields.read(region, scenario.tissue()))
            .orElse(scenario.tissue().everywhere()));
  }

  static List<Readout> readAll(Field list, Scenario scenario) {
    if (list.items().size() > MOST) {
      throw list.error("too many. Use at most " + MOST + " readouts.");
    }
    List<Readout> readouts = new ArrayList<>();
    for (Field field : list.items()) {
      Readout readout = read(field, "Readout " + (readouts.size() + 1), scenario);
      if (readouts.stream().anyMatch(earlier -> earlier.name.equals(readout.name))) {
        throw field.error(
            "another readout is called \"" + readout.name + "\". Give each its own name.");
      }
      readouts.add(readout);
    }
    return readouts;
  }

  void writeTo(ObjectNode node) {
    pools.forEach(node.put("name", name).putArray("pools")::add);
    RegionFields.write(node.putObject(RegionFields.REGION), region);
  }

  public List<Compartment> compartments(Sites sites, Scheme scheme) {
    return sites.compartments().stream()
        .filter(each -> pools.contains(scheme.pools().get(each.pool()).name()))
        .toList();
  }
}
