package org.morphosim.sim.internal.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Overrides;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;
import tools.jackson.databind.JsonNode;

/** Finds and opens scenarios. Overrides are assignments such as {@code model.kr=0.01}. */
public final class Scenarios {
  private static final int MAX_MEGABYTES = 4;

  private Scenarios() {}

  /** Opens a file or, where there is no such file, the preset of that name. */
  public static Scenario load(String fileOrPreset, List<String> overrides) {
    Path file;
    try {
      file = Path.of(fileOrPreset);
    } catch (InvalidPathException e) {
      throw new InputException(fileOrPreset + ": not a usable file name. " + e.getReason(), e);
    }
    boolean preset = Words.match(fileOrPreset, Presets.NAMES).isPresent();
    if (preset && !Files.isRegularFile(file)) {
      return parse(Presets.text(fileOrPreset), fileOrPreset, overrides);
    }
    if (Files.notExists(file)) {
      throw new InputException(
          fileOrPreset
              + ": no such file or preset. "
              + Words.suggest(stem(fileOrPreset), Presets.NAMES));
    }
    return read(file, overrides);
  }

  public static Scenario read(Path file, List<String> overrides) {
    return parse(TextFiles.read(file, MAX_MEGABYTES), file.toString(), overrides);
  }

  /** Parses a scenario's text. The origin names it in errors, and names a nameless scenario. */
  public static Scenario parse(String text, String origin, List<String> overrides) {
    JsonNode document = Json.parse(text, origin);
    if (!document.isObject()) {
      throw new InputException(
          origin + ": not a scenario, which is one { ... } block. `morphosim init` prints one.");
    }
    overrides.forEach(assignment -> Overrides.apply(document, assignment));
    String described =
        overrides.isEmpty() ? origin : origin + " with --set " + String.join(" --set ", overrides);
    return ScenarioReader.read(new Field(described, document), stem(origin));
  }

  /** A file's name without its folders or extension. */
  public static String stem(String path) {
    return path.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }
}
