package org.morphosim.analysis.internal.job.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.job.SavedShard;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * A sweep and the points that it has finished, as saved in its folder.
 *
 * @param example the scenario of the first valid point
 * @param text the scenario as written, which release 0.1.0 did not keep
 */
public record SweepCheckpoint(
    SweepPlan plan,
    Scenario example,
    Optional<ScenarioText> text,
    NavigableMap<Integer, Row> rows) {
  public static final String FILE = "sweep.json";

  /** Stands for the scenario's file or preset, which earlier releases did not keep. */
  static final String UNKNOWN_ORIGIN = "SCENARIO";

  private static final String NO_ENGINE = "none";
  private static final int MAX_MEGABYTES = 200;

  /**
   * Reads the checkpoint in a folder.
   *
   * @throws InputException if it is absent, damaged or from a newer release
   */
  static SweepCheckpoint read(Path folder) {
    Field root = StoredRun.readVersioned(folder.resolve(FILE), MAX_MEGABYTES);
    List<Variation> variations =
        root.get("vary").items().stream()
            .map(
                each ->
                    new Variation(
                        each.get("field").text(),
                        each.get("values").items().stream().map(Field::text).toList(),
                        each.get("scale").text().equals("log")))
            .toList();
    SweepPlan plan =
        new SweepPlan(
            variations,
            Optional.of(root.get("engine"))
                .filter(name -> !name.text().equals(NO_ENGINE))
                .map(EngineKind::named),
            Shard.parse(root.get("shard")));
    NavigableMap<Integer, Row> rows = new TreeMap<>();
    for (Field row : root.get("rows").items()) {
      Field numbers = row.get("numbers");
      rows.put(
          row.get("point").integer(0, plan.size() - 1),
          new Row(
              numbers.keys().stream()
                  .collect(
                      Collectors.toMap(
                          key -> key, key -> numbers.get(key).signed(Dimension.NUMBER))),
              row.get("verdict").text(),
              row.get("error").text()));
    }
    // A point whose ensemble has gone is not finished.
    rows.entrySet()
        .removeIf(
            each ->
                !each.getValue().verdict().isEmpty()
                    && !Files.exists(
                        folder
                            .resolve(SweepPlan.folderOf(each.getKey()))
                            .resolve(ResultFolder.SUMMARY)));
    Optional<ScenarioText> text =
        root.find("written")
            .map(
                written ->
                    new ScenarioText(
                        written.get("text").text(),
                        written.find("origin").map(Field::text).orElse(UNKNOWN_ORIGIN),
                        written.get("set").items().stream().map(Field::text).toList()));
    return new SweepCheckpoint(plan, Scenarios.stored(root.get("scenario")), text, rows);
  }

  void write(ResultFolder folder) {
    ObjectNode root =
        StoredRun.newVersioned(example).put("shard", plan.shard().toString()).setAll(job());
    text.ifPresent(
        written ->
            written
                .overrides()
                .forEach(
                    root.putObject("written")
                            .put("origin", written.origin())
                            .put("text", written.text())
                            .putArray("set")
                        ::add));
    ArrayNode list = root.putArray("rows");
    rows.forEach(
        (point, row) -> {
          ObjectNode node =
              list.addObject()
                  .put("point", point)
                  .put("verdict", row.verdict())
                  .put("error", row.error());
          new TreeMap<>(row.numbers()).forEach(node.putObject("numbers")::put);
        });
    folder.write(FILE, root);
  }

  /** Whether any point has a column. */
  boolean has(String column) {
    return rows.values().stream().anyMatch(row -> row.numbers().containsKey(column));
  }

  /** The finite values of a column. */
  DoubleSummaryStatistics range(String column) {
    return rows.values().stream()
        .mapToDouble(row -> row.get(column))
        .filter(Double::isFinite)
        .summaryStatistics();
  }

  SavedShard savedIn(Path folder) {
    return new SavedShard(
        folder, job(), plan.shard(), plan.ownPoints().allMatch(rows::containsKey));
  }

  /** All but the shard, the text and the rows. */
  ObjectNode job() {
    ObjectNode job =
        Json.object().put("engine", plan.engine().map(EngineKind::label).orElse(NO_ENGINE));
    ArrayNode vary = job.putArray("vary");
    for (Variation variation : plan.variations()) {
      variation
          .values()
          .forEach(
              vary.addObject()
                      .put("field", variation.field())
                      .put("scale", variation.logarithmic() ? "log" : "linear")
                      .putArray("values")
                  ::add);
    }
    return job.set("scenario", ScenarioWriter.tree(example));
  }
}
