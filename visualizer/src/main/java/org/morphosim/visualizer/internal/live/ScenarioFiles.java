package org.morphosim.visualizer.internal.live;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.GeoJson;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.node.ObjectNode;

/** The files that a run is saved as. */
public final class ScenarioFiles {
  private ScenarioFiles() {}

  /**
   * The content of each file, with the scenario's last. Polygons that would make the scenario too
   * large to open go into a file beside it.
   */
  public static Map<Path, byte[]> of(Scenario scenario, Path file) {
    return of(scenario, file, Scenarios.MAX_MEGABYTES * 1_000_000);
  }

  static Map<Path, byte[]> of(Scenario scenario, Path file, int mostBytes) {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    byte[] text = bytes(ScenarioWriter.format(scenario));
    if (text.length > mostBytes && scenario.tissue().layout() instanceof Polygons) {
      String name = Scenarios.stem(file.toString()) + "." + GeoJson.FILE;
      files.put(file.resolveSibling(name), bytes(Json.compact(GeoJson.tree(scenario.tissue()))));
      ObjectNode root = (ObjectNode) ScenarioWriter.tree(scenario);
      root.putObject("tissue").put("type", "polygons").put("file", name);
      text = bytes(Json.format(root));
    }
    files.put(file, text);
    return files;
  }

  private static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }
}
