package org.morphosim.sim.internal.scenario;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;

/** Finds and opens scenarios. Overrides are assignments such as {@code model.kr=0.01}. */
public final class Scenarios {
  /** A larger scenario file is refused. */
  public static final int MAX_MEGABYTES = 4;

  private Scenarios() {}

  /** Opens a file or, where there is no such file, the preset of that name. */
  public static Scenario load(String fileOrPreset, List<String> overrides) {
    return find(fileOrPreset).with(overrides).read();
  }

  /** As {@link #load}, without reading the text as a scenario yet. */
  public static ScenarioText find(String fileOrPreset) {
    Path file = path(fileOrPreset);
    boolean preset = Words.match(fileOrPreset, Presets.NAMES).isPresent();
    if (preset && !Files.isRegularFile(file)) {
      return new ScenarioText(Presets.text(fileOrPreset), fileOrPreset, List.of());
    }
    if (Files.notExists(file)) {
      throw new InputException(
          fileOrPreset
              + ": no such file or preset. "
              + TextFiles.offerSimilar(file)
                  .orElseGet(() -> Words.suggest(stem(fileOrPreset), Presets.NAMES)));
    }
    return textOf(file);
  }

  /**
   * The path that a user typed.
   *
   * @throws InputException if no file can have that name
   */
  public static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(name + ": not a usable file name. " + e.getReason(), e);
    }
  }

  public static Scenario read(Path file, List<String> overrides) {
    return textOf(file).with(overrides).read();
  }

  /** Parses a scenario's text. The origin names it in errors, and names a nameless scenario. */
  public static Scenario parse(String text, String origin, List<String> overrides) {
    return new ScenarioText(text, origin, overrides).read();
  }

  /** A scenario that is kept inside another document. */
  public static Scenario stored(Field field) {
    return ScenarioReader.read(field, "", () -> ScenarioReader.seed(field.get("seed")));
  }

  /** A file's name without its folders or extension. */
  public static String stem(String path) {
    return path.replaceFirst(".*[/\\\\]", "").replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  private static ScenarioText textOf(Path file) {
    if (file.toString().matches("(?is).*\\.(csv|tsv|xlsx?)")) {
      throw new InputException(
          file
              + ": this is a table and not a scenario. Name a scenario or a preset, and give the"
              + " table to `morphosim fit` with --frap or --profile.");
    }
    if (StarterScenario.accepts(file)) {
      throw new InputException(
          file + ": this is an image. `morphosim tissue` reads it, and writes a scenario for it.");
    }
    return new ScenarioText(
        TextFiles.read(file, MAX_MEGABYTES), file.toString(), List.of(), file.resolveSibling(""));
  }
}
