package org.morphosim.analysis.internal.files.lab.table;

import java.nio.file.Path;
import java.util.Optional;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;

/**
 * A file that holds a table, and what the user has said about its format.
 *
 * @param sheetOption the name of the option that chooses a sheet
 */
public record TableFile(
    Path path,
    Optional<Field> separator,
    Optional<Field> decimal,
    Optional<Field> sheet,
    String sheetOption) {
  InputException error(String explanation) {
    return new InputException(path + ": " + explanation);
  }
}
