package org.morphosim.analysis.internal.files.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.node.ObjectNode;

/** The ensemble in a result folder, and the scenario to test it against. */
public record StoredRun(Scenario scenario, Profiles profiles) {
  /** The version of the result format. */
  public static final int FORMAT = 1;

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
    return new StoredRun(own, new ProfileReader(folder.resolve(ResultFolder.PROFILES), own).read())
        .with(overrides);
  }

  /**
   * The same data, to be tested against a changed scenario.
   *
   * @throws InputException if the changes would not fit the data
   */
  public StoredRun with(List<String> overrides) {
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

  /** The start of any JSON result file: its format, and the release that wrote it. */
  public static ObjectNode newVersioned() {
    return Json.object().put("format", FORMAT).put("version", Version.NUMBER);
  }

  /**
   * Reads a JSON file that states its format.
   *
   * @throws InputException if it is from a newer release
   */
  public static Field readVersioned(Path file, int maxMegabytes) {
    Field root =
        new Field(file.toString(), Json.parse(TextFiles.read(file, maxMegabytes), file.toString()));
    if (root.get("format").integer(1, Integer.MAX_VALUE) > FORMAT) {
      throw root.get("format").error("written by a newer morphosim. Use that release to open it.");
    }
    return root;
  }

  private static List<Object> shape(Scenario scenario) {
    return List.of(
        scenario.tissue().everywhere(),
        Compartment.of(scenario.kinetics().scheme()),
        scenario.sampling(),
        scenario.replicates());
  }
}
