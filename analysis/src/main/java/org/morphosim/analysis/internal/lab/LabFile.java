package org.morphosim.analysis.internal.lab;

import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;

/**
 * A file of measurements, and what the user has said about it.
 *
 * @param options values by option name, such as {@code --frap-sheet}
 */
public record LabFile(Path path, Map<String, String> options) {
  Optional<Field> option(String name) {
    return Optional.ofNullable(options.get(name)).map(text -> Field.typed(name, text));
  }

  InputException error(String explanation) {
    return new InputException(path + ": " + explanation);
  }
}
