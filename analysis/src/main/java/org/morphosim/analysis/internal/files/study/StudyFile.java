package org.morphosim.analysis.internal.files.study;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.ScenarioParameters;
import org.morphosim.analysis.internal.inference.fit.Setup;
import org.morphosim.analysis.internal.inference.fit.Study;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Resources;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Reads a study, and checks all of it before anything is fitted. */
public final class StudyFile {
  private static final int MOST_MEGABYTES = Scenarios.MAX_MEGABYTES;
  private static final int MOST_CONDITIONS = 12;
  private static final int MOST_EXPERIMENTS = 60;
  private static final int MOST_FREE = 60;
  private static final String FREE = "free";

  private final Field root;
  private final Path folder;
  private final long seed = ScenarioText.anySeed();
  private final ScenarioText base;
  private final Map<Condition, ScenarioText> texts = new LinkedHashMap<>();
  private final DataFiles files;

  private StudyFile(Path file, List<String> overrides, Consumer<Curve> onRead) {
    folder = file.resolveSibling("");
    root =
        new Field(
            file.toString(),
            Json.parse(TextFiles.read(file, MOST_MEGABYTES), file.toString()),
            folder);
    if (!root.isObject() || root.find("experiments").isEmpty()) {
      throw root.error(
          "not a study, which has \"scenario\" and \"experiments\". `morphosim init --study` prints"
              + " one.");
    }
    root.allowOnly("name", "scenario", FREE, "weights", "conditions", "experiments");
    base = text(root.get("scenario"), file).with(overrides);
    files = new DataFiles(folder, onRead);
  }

  /**
   * Reads the study and its data.
   *
   * @param overrides changes to its scenario, which come before those of its conditions
   * @param onRead hears of each file once it is read, even if the study is then refused
   * @throws InputException if anything in it is wrong
   */
  public static Study read(Path file, List<String> overrides, Consumer<Curve> onRead) {
    return new StudyFile(file, overrides, onRead).study();
  }

  /** A commented study to start from. */
  public static String template() {
    return Resources.text(StudyFile.class, "study.json");
  }

  private Study study() {
    List<Field> listed = root.get("experiments").items();
    if (listed.isEmpty() || listed.size() > MOST_EXPERIMENTS) {
      throw root.get("experiments").error("give from 1 to " + MOST_EXPERIMENTS + " experiments.");
    }
    Scenario common = root.get("scenario").explaining(() -> base.read(() -> seed));
    Map<String, Field> named = root.find("conditions").map(Field::members).orElse(Map.of());
    if (named.size() > MOST_CONDITIONS) {
      throw root.get("conditions")
          .error("too many. Use at most " + MOST_CONDITIONS + " conditions.");
    }
    named.forEach((name, field) -> readCondition(name, field, common));
    if (named.isEmpty()) {
      texts.put(new Condition("", common, List.of()), base);
    }
    List<Experiment> experiments = new ArrayList<>();
    listed.forEach(field -> experiments.add(experiment(field, experiments)));
    List<Scenario> all =
        Stream.<Setup>concat(texts.keySet().stream(), experiments.stream())
            .map(Setup::scenario)
            .toList();
    Study study =
        new Study(
            root.find("name").map(Field::text).orElse(common.name()),
            free(root, all),
            List.copyOf(texts.keySet()),
            experiments);
    int count =
        study.free().size()
            + Stream.<Setup>concat(texts.keySet().stream(), experiments.stream())
                .mapToInt(each -> each.free().size())
                .sum();
    if (count == 0 || count > MOST_FREE) {
      throw root.error(
          "it has "
              + count
              + " free parameters. Name from 1 to "
              + MOST_FREE
              + " under \"free\", as in [\"kr\", \"ko\"].");
    }
    return root.explaining(study::checked);
  }

  private ScenarioText text(Field field, Path file) {
    if (field.isObject()) {
      return new ScenarioText(field.json(), file.toString(), List.of(), folder);
    }
    boolean preset =
        !Files.isRegularFile(field.file()) && Words.match(field.text(), Presets.NAMES).isPresent();
    return preset
        ? new ScenarioText(Presets.text(field.text()), field.text(), List.of(), folder)
        : field.explaining(() -> Scenarios.find(field.file().toString()));
  }

  private void readCondition(String name, Field field, Scenario common) {
    field.allowOnly(FREE, "set");
    requireUsable(name, field, texts.keySet());
    ScenarioText text = base.with(assignments(field));
    Scenario scenario = scenario(field, text, common);
    texts.put(new Condition(name.strip(), scenario, free(field, List.of(scenario))), text);
  }

  private Experiment experiment(Field field, List<Experiment> earlier) {
    Condition condition = condition(field);
    Scenario scenario =
        scenario(
            field,
            Objects.requireNonNull(texts.get(condition)).with(assignments(field)),
            condition.scenario());
    boolean equalWeights =
        field
            .find("weights")
            .or(() -> root.find("weights"))
            .map(given -> given.oneOf(List.of("noise", "equal")).equals("equal"))
            .orElse(false);
    AssayFields assay = new AssayFields(field, scenario, files);
    List<Setup> others = Stream.<Setup>concat(texts.keySet().stream(), earlier.stream()).toList();
    String plain = (condition.name() + " " + assay.name()).strip();
    String name =
        field
            .find("name")
            .map(given -> given.text().strip())
            .orElseGet(
                () ->
                    IntStream.iterate(1, n -> n + 1)
                        .mapToObj(n -> n == 1 ? plain : plain + " " + n)
                        .filter(each -> !isTaken(each, others))
                        .findFirst()
                        .orElseThrow());
    requireUsable(name, field, others);
    return new Experiment(
        name, condition, scenario, free(field, List.of(scenario)), assay.data(equalWeights));
  }

  private Condition condition(Field experiment) {
    List<Condition> all = List.copyOf(texts.keySet());
    List<String> names = all.stream().map(Condition::name).toList();
    Optional<Field> given = experiment.find("condition");
    if (given.isPresent() && names.get(0).isEmpty()) {
      throw given
          .get()
          .error(
              "the study has no \"conditions\". List this one there, or leave \"condition\" out.");
    }
    if (given.isEmpty() && all.size() > 1) {
      throw experiment.error(
          "\"condition\" is missing. Choose from: " + String.join(", ", names) + ".");
    }
    return all.get(given.map(name -> names.indexOf(name.oneOf(names))).orElse(0));
  }

  /** A scenario with the changes of a condition or an experiment, if it has any. */
  private Scenario scenario(Field owner, ScenarioText text, Scenario unchanged) {
    return owner.explaining(
        () -> {
          Scenario scenario = owner.find("set").isPresent() ? text.read(() -> seed) : unchanged;
          Study.requireFittable(scenario);
          return scenario;
        });
  }

  private static List<String> assignments(Field owner) {
    return owner.find("set").map(Field::members).orElse(Map.of()).entrySet().stream()
        .map(each -> each.getKey() + "=" + each.getValue().json())
        .toList();
  }

  private static List<String> free(Field owner, List<Scenario> scenarios) {
    List<String> names = new ArrayList<>();
    for (Field field : owner.find(FREE).map(Field::oneOrMore).orElse(List.of())) {
      String name = ScenarioParameters.named(field, scenarios);
      if (names.contains(name)) {
        throw field.error("it is listed twice. Keep one of the two.");
      }
      names.add(name);
    }
    return names;
  }

  private static void requireUsable(String name, Field field, Collection<? extends Setup> others) {
    if (name.isBlank()
        || !name.equals(Words.abbreviate(Words.printable(name)))
        || isTaken(name.strip(), others)) {
      throw field.error(
          "give it a short name on one line that no other condition or experiment has.");
    }
  }

  private static boolean isTaken(String name, Collection<? extends Setup> others) {
    return others.stream().anyMatch(other -> other.name().equalsIgnoreCase(name));
  }
}
