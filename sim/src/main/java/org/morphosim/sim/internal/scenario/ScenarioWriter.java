package org.morphosim.sim.internal.scenario;

import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scheme.Model;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Writes a scenario in bare numbers, so that reading it back gives an equal one. */
public final class ScenarioWriter {
  private ScenarioWriter() {}

  public static String format(Scenario scenario) {
    return Json.format(tree(scenario));
  }

  public static JsonNode tree(Scenario scenario) {
    ObjectNode root = Json.object().put("format", Scenario.FORMAT).put("name", scenario.name());
    Tissue tissue = scenario.tissue();
    Source source = scenario.kinetics().source();
    cells(root, "tissue", tissue.everywhere()).put("cellSize", tissue.cellSize());
    cells(root, "source", scenario.sourceSpan())
        .put(Source.RATE_NAME, source.secretionRate())
        .put("burst", source.burst());
    model(root.putObject("model"), scenario.kinetics().model());
    root.put("start", scenario.start().label());
    ArrayNode events = root.putArray("events");
    for (Event event : scenario.events()) {
      action(events.addObject().put("at", event.time()), event.action());
    }
    root.put("duration", scenario.sampling().duration())
        .put("sampleEvery", scenario.sampling().interval())
        .put("replicates", scenario.replicates())
        .put("seed", scenario.seed());
    return root;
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
      cells(event, "bleach", (Cells) bleach.region()).put("b", bleach.survival());
    } else if (action instanceof Action.Release release) {
      event
          .putObject("release")
          .put("pool", release.compartment())
          .put("n", release.n())
          .put("count", release.count());
    } else if (action instanceof Action.SetRates change) {
      change.values().forEach(event.putObject("set")::put);
    }
  }

  private static ObjectNode cells(ObjectNode parent, String key, Cells cells) {
    return parent.putObject(key).put("from", cells.from()).put("to", cells.to());
  }
}
