package org.morphosim.analysis.internal.job.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * The scenarios of all the points of a sweep. One point does not settle the others, because a
 * default can follow a varied field, as {@code sampleEvery} follows {@code duration}.
 *
 * @param seed shared by all points, so that each is exactly the run that its overrides give
 */
record PointScenarios(ScenarioText text, SweepPlan plan, long seed) {
  /** The name decides no result, and the replicates are checked apart as they may be extended. */
  private static final Set<String> IGNORED = Set.of("name", "replicates");

  /** What a saved sweep's points can have been, which is certain only if it kept its text. */
  static List<PointScenarios> possibleFor(SweepCheckpoint saved) {
    ObjectNode stated = (ObjectNode) ScenarioWriter.tree(saved.example());
    return saved
        .text()
        .map(List::of)
        .orElseGet(() -> List.of(textOf(stated), textOf(stated.deepCopy().without("sampleEvery"))))
        .stream()
        .map(text -> new PointScenarios(text, saved.plan(), saved.example().seed()))
        .toList();
  }

  /**
   * A point's scenario.
   *
   * @throws InputException if it is not valid
   */
  Scenario at(int point) {
    return text.with(plan.assignments(point)).read(() -> seed);
  }

  /**
   * The first point at which a saved sweep over the same grid differs from this one. If it kept no
   * text, the scenarios stored with its ensembles are compared.
   */
  Optional<String> differenceIn(SweepCheckpoint saved, Path folder) {
    if (saved.text().isEmpty()) {
      IntFunction<Path> file =
          point -> folder.resolve(SweepPlan.folderOf(point)).resolve(ResultFolder.SCENARIO);
      return difference(
          saved.plan().ownPoints().filter(point -> Files.exists(file.apply(point))),
          point -> Scenarios.read(file.apply(point), List.of()));
    }
    ScenarioText kept = saved.text().get();
    if (kept.text().equals(text.text()) && kept.overrides().equals(text.overrides())) {
      return Optional.empty();
    }
    PointScenarios own = withTissueOf(saved.example());
    if (IntStream.range(0, plan.size()).allMatch(point -> ifValid(() -> own.at(point)).isEmpty())) {
      return Optional.of("scenario is written differently, and names files that are not at hand");
    }
    ScenarioText other =
        new ScenarioText(kept.text(), kept.origin(), kept.overrides(), text.folder());
    return own.difference(
        IntStream.range(0, plan.size()),
        new PointScenarios(other, plan, seed).withTissueOf(saved.example())::at);
  }

  /** A saved text's file of polygons may be gone. Its example has them, and is compared apart. */
  private PointScenarios withTissueOf(Scenario example) {
    boolean varied =
        plan.assignments(0).stream().anyMatch(each -> each.matches("(?is)tissue\\..*"));
    return example.tissue().layout() instanceof Polygons && !varied
        ? new PointScenarios(
            text.with(
                List.of("tissue=" + Json.compact(ScenarioWriter.tree(example).get("tissue")))),
            plan,
            seed)
        : this;
  }

  private Optional<String> difference(IntStream points, IntFunction<Scenario> other) {
    return points
        .mapToObj(
            point ->
                difference(ifValid(() -> other.apply(point)), ifValid(() -> at(point)))
                    .map(found -> found + ", at " + String.join(" ", plan.assignments(point))))
        .flatMap(Optional::stream)
        .findFirst();
  }

  private static Optional<String> difference(Optional<JsonNode> found, Optional<JsonNode> wanted) {
    if (found.isPresent() && wanted.isPresent()) {
      return Json.difference(found.get(), wanted.get(), IGNORED);
    }
    return found.isPresent() == wanted.isPresent()
        ? Optional.empty()
        : Optional.of("scenario is valid in only one of the two");
  }

  private static Optional<JsonNode> ifValid(Supplier<Scenario> scenario) {
    try {
      return Optional.of(ScenarioWriter.tree(scenario.get()));
    } catch (InputException invalid) {
      return Optional.empty();
    }
  }

  private static ScenarioText textOf(JsonNode scenario) {
    return new ScenarioText(Json.format(scenario), SweepCheckpoint.FILE, List.of());
  }
}
