package org.morphosim.sim.internal.scenario;

import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.geometry.Voronoi;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scheme.Model;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a scenario in bare numbers, so that reading it back gives an equal one. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  /** A text that needs no other file. */
  public static String format(Scenario scenario) {
    return Json.format(tree(scenario));
  }

  /** A text that finds the user's own polygons in {@link GeoJson#FILE}, beside it. */
  public static String formatBesideTissue(Scenario scenario) {
    return Json.format(tree(scenario, false));
  }

  /** A document that needs no other file. */
  public static JsonNode tree(Scenario scenario) {
    return tree(scenario, true);
  }

  private static JsonNode tree(Scenario scenario, boolean inline) {
    ObjectNode root = Json.object().put("format", scenario.format()).put("name", scenario.name());
    Source source = scenario.kinetics().source();
    tissue(root.putObject("tissue"), scenario.tissue(), inline);
    RegionFields.writeTo(root.putObject("source"), source.region())
        .put(Source.RATE_NAME, source.secretionRate())
        .put("burst", source.burst());
    model(root.putObject("model"), scenario.kinetics().model());
    RateFields.write(root, scenario.kinetics());
    root.put("start", scenario.start().label());
    ArrayNode events = root.putArray("events");
    for (Event event : scenario.events()) {
      action(events.addObject().put("at", event.time()), event.action());
    }
    scenario
        .readouts()
        .forEach(readout -> readout.writeTo(root.withArrayProperty("readouts").addObject()));
    root.put("duration", scenario.sampling().duration())
        .put("sampleEvery", scenario.sampling().interval())
        .put("replicates", scenario.replicates())
        .put("seed", scenario.seed());
    return root;
  }

  private static void tissue(ObjectNode node, Tissue tissue, boolean inline) {
    if (tissue.layout() instanceof Row row) {
      RegionFields.writeTo(node, row.cells()).put("cellSize", row.cellSize());
    } else if (tissue.layout() instanceof Hexagonal lattice) {
      lattice(node.put("type", "hexagonal"), lattice);
    } else if (tissue.layout() instanceof Voronoi voronoi) {
      lattice(node.put("type", "voronoi"), voronoi.lattice())
          .put("disorder", voronoi.disorder())
          .put("seed", voronoi.seed());
    } else if (inline) {
      node.put("type", "polygons").set(TissueReader.INLINE, GeoJson.tree(tissue));
    } else {
      node.put("type", "polygons").put("file", GeoJson.FILE);
    }
  }

  private static ObjectNode lattice(ObjectNode node, Hexagonal lattice) {
    return node.put("columns", lattice.columns())
        .put("rows", lattice.rows())
        .put("cellSize", lattice.cellSize());
  }

  private static void model(ObjectNode node, Model model) {
    node.put("type", model.table().type());
    if (model.table().type().equals(CustomModel.TYPE)) {
      CustomModel.write(node, model);
    } else {
      model.table().parameters().forEach(name -> node.put(name, model.value(name)));
    }
    if (!model.isLinear()) {
      node.put(ModelReader.RECEPTORS, model.receptors());
    }
  }

  private static void action(ObjectNode event, Action action) {
    if (action instanceof Action.Bleach bleach) {
      RegionFields.writeTo(event.putObject("bleach"), bleach.region()).put("b", bleach.survival());
    } else if (action instanceof Action.Convert convert) {
      RegionFields.writeTo(event.putObject("convert"), convert.region())
          .put("p", convert.survival());
    } else if (action instanceof Action.Release release) {
      event
          .putObject("release")
          .put("pool", release.compartment())
          .put(release.aroundCell() ? "cell" : "n", release.n())
          .put("count", release.count());
    } else if (action instanceof Action.SetRates change) {
      change
          .region()
          .ifPresent(region -> RegionFields.write(event.putObject(RegionFields.REGION), region));
      change.values().forEach(event.putObject("set")::put);
    }
  }
}
