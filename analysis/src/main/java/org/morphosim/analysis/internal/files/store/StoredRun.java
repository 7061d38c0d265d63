package org.morphosim.analysis.internal.files.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.scenario.GeoJson;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.node.ObjectNode;

/** The ensemble in a result folder, and the scenario to test it against. */
public record StoredRun(Scenario scenario, Profiles profiles) {

  /**
   * Opens a finished run, with changes to its scenario.
   *
   * @throws InputException if it is unfinished or damaged, or the changes would not fit its data
   */
  public static StoredRun open(Path folder, List<String> overrides) {
    if (!Files.isDirectory(folder)) {
      throw new InputException(folder + ": no such folder. Name the folder that `run` wrote.");
    }
    Path summaryFile = folder.resolve(ResultFolder.SUMMARY);
    if (!Files.exists(summaryFile)) {
      throw new InputException(
          folder
              + ": holds no finished run, as it has no "
              + ResultFolder.SUMMARY
              + ". Finish an interrupted run with --resume, or join shards with `merge`.");
    }
    Field summary = readVersioned(summaryFile, 4);
    Path scenarioFile = folder.resolve(ResultFolder.SCENARIO);
    Scenario own = Scenarios.read(scenarioFile, List.of());
    if (summary.get("replicates").integer(1, Integer.MAX_VALUE) != own.replicates()) {
      throw summary
          .get("replicates")
          .error("scenario.json says " + own.replicates() + ". Restore whichever was changed.");
    }
    Profiles profiles =
        own.tissue().isRow()
            ? new ProfileReader(folder.resolve(ResultFolder.PROFILES), own).read()
            : sums(folder, own);
    return new StoredRun(own, profiles).with(overrides);
  }

  /** A sheet's tables add its gaps and faces into cells, so only its sums have every site. */
  private static Profiles sums(Path folder, Scenario own) {
    SumsFile sums = SumsFile.read(folder);
    Optional<String> difference =
        Json.difference(
            ScenarioWriter.tree(own), ScenarioWriter.tree(sums.scenario()), Set.of("name"));
    if (difference.isPresent()) {
      throw new InputException(
          folder
              + ": its scenario is not the one that was run: "
              + difference.get()
              + ". Restore "
              + ResultFolder.SCENARIO
              + " and "
              + GeoJson.FILE
              + ", and make changes with --set.");
    }
    if (sums.tally().replicates() != own.replicates()) {
      throw SumsFile.damaged(folder);
    }
    return sums.tally().profiles();
  }

  /** Writes a scenario into a result folder, with the polygons of a sheet beside it. */
  public static void writeScenario(ResultFolder folder, Scenario scenario) {
    if (!scenario.tissue().isRow()) {
      folder.write(GeoJson.FILE, Json.compact(GeoJson.tree(scenario.tissue())));
    }
    folder.write(ResultFolder.SCENARIO, ScenarioWriter.formatBesideTissue(scenario));
  }

  /**
   * The same data, to be tested against a changed scenario.
   *
   * @throws InputException if the changes would not fit the data
   */
  public StoredRun with(List<String> overrides) {
    if (overrides.isEmpty()) {
      return this;
    }
    Scenario changed =
        Scenarios.parse(ScenarioWriter.format(scenario), ResultFolder.SCENARIO, overrides);
    if (!shape(changed).equals(shape(scenario))) {
      throw new InputException(
          "--set "
              + String.join(" --set ", overrides)
              + ": the stored data fix the cells, pools, sample times and replicates. Change rates,"
              + " the source, the start or events.");
    }
    return new StoredRun(changed, profiles);
  }

  /** The start of any JSON result file: its format, which is its scenario's, and the release. */
  public static ObjectNode newVersioned(Scenario scenario) {
    return Json.object().put("format", scenario.format()).put("version", Version.NUMBER);
  }

  /** The same for a result that only a row of identical cells can have. */
  public static ObjectNode newVersioned() {
    return Json.object().put("format", 1).put("version", Version.NUMBER);
  }

  /**
   * Reads a JSON file that states its format.
   *
   * @throws InputException if it is from a newer release
   */
  public static Field readVersioned(Path file, int maxMegabytes) {
    Field root =
        new Field(file.toString(), Json.parse(TextFiles.read(file, maxMegabytes), file.toString()));
    if (root.get("format").integer(1, Integer.MAX_VALUE) > Scenario.FORMAT) {
      throw root.get("format").error("written by a newer morphosim. Use that release to open it.");
    }
    return root;
  }

  private static List<Object> shape(Scenario scenario) {
    return List.of(
        scenario.tissue().isRow() ? scenario.tissue().everywhere() : scenario.tissue(),
        Compartment.of(scenario.kinetics().scheme()),
        scenario.sampling(),
        scenario.replicates());
  }
}
