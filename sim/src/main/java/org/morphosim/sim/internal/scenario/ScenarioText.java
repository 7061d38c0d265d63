package org.morphosim.sim.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.LongSupplier;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Overrides;
import tools.jackson.databind.JsonNode;

/**
 * A scenario as written, which can be read many times with different changes.
 *
 * @param origin names it in errors, and names a nameless scenario
 * @param overrides assignments such as {@code model.kr=0.01}
 * @param folder where the files that it names are looked for
 */
public record ScenarioText(String text, String origin, List<String> overrides, Path folder) {
  /** A text that is in no file, so that any file it names is in the working folder. */
  public ScenarioText(String text, String origin, List<String> overrides) {
    this(text, origin, overrides, Path.of(""));
  }

  /** The same with more overrides, which apply last. */
  public ScenarioText with(List<String> more) {
    return new ScenarioText(
        text, origin, Stream.concat(overrides.stream(), more.stream()).toList(), folder);
  }

  /** Reads the scenario, choosing a seed at random if it has none. */
  public Scenario read() {
    return read(ScenarioText::anySeed);
  }

  /**
   * Reads the scenario, asking for a seed if it has none.
   *
   * @throws InputException if it is not valid
   */
  public Scenario read(LongSupplier missingSeed) {
    JsonNode document = Json.parse(text, origin);
    if (!document.isObject()) {
      throw new InputException(
          origin + ": not a scenario, which is one { ... } block. `morphosim init` prints one.");
    }
    overrides.forEach(assignment -> Overrides.apply(document, assignment));
    String described =
        overrides.isEmpty() ? origin : origin + " with " + String.join(", ", overrides);
    return ScenarioReader.read(
        new Field(described, document, folder), Scenarios.stem(origin), missingSeed);
  }

  /** A random seed, small enough for any JSON reader to keep exact. */
  public static long anySeed() {
    return ThreadLocalRandom.current().nextLong(1L << 48);
  }
}
