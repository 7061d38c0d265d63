package org.morphosim.analysis.internal.files.lab;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/**
 * A file of measurements, and what the user has said about it.
 *
 * @param options values by option name, such as {@code --frap-sheet}
 */
public record LabFile(Path path, Map<String, String> options) {
  /** Everything that can be said about a file. */
  public static final List<Setting> SETTINGS =
      """
      --frap-time|COLUMN|The column of times, by name or by position from 1; or none.
      --frap-values|COLUMNS|The bleached region's column; or replicates, as A,B,C or A..C or all.
      --frap-error|COLUMN|The column of errors to weight by.
      --frap-background|COLUMN|A background region, which is subtracted.
      --frap-reference|COLUMN|A reference region, which corrects for fading.
      --frap-specimen|COLUMNS|The column that says which specimen a row belongs to.
      --frap-where|COLUMN=VALUE|Reads only these rows, as in genotype=control.
      --frap-ignore|COLUMNS|Columns to leave unused.
      --frap-level|VALUE|The raw signal before the bleach, if the file has no such rows.
      --frap-sheet|NAME|The sheet of a workbook.
      --bleach-time|TIME|When the bleach happened, on the file's clock.
      --time-unit|UNIT|The unit of the times: s, ms, min or h.
      --frame-interval|TIME|The time between frames, if the file counts frames.
      --profile-position|COLUMN|The column of positions, or none.
      --profile-values|COLUMNS|The column of intensities, or replicates.
      --profile-error|COLUMN|The column of errors to weight by.
      --profile-specimen|COLUMNS|The column that says which specimen a row belongs to.
      --profile-where|COLUMN=VALUE|Reads only these rows, as in genotype=control.
      --profile-ignore|COLUMNS|Columns to leave unused.
      --profile-origin|LENGTH|Where in the file the centre of cell 0 lies.
      --profile-from|LENGTH|Leaves out smaller positions.
      --profile-to|LENGTH|Leaves out larger positions.
      --profile-sheet|NAME|The sheet of a workbook.
      --position-unit|UNIT|The unit of the positions: um, nm or mm.
      --pixel-size|LENGTH|The size of a pixel, if the file counts pixels.
      --separator|NAME|What lies between columns: comma, semicolon, tab, bar or space.
      --decimal|MARK|The decimal mark: point or comma.
      """
          .lines()
          .map(line -> line.split("\\|", -1))
          .map(parts -> new Setting(parts[0], parts[1], parts[2]))
          .toList();

  /** An option, a word for its value, and what it means. */
  public record Setting(String name, String label, String description) {}

  public LabFile {
    List<String> known = SETTINGS.stream().map(Setting::name).toList();
    for (String name : options.keySet()) {
      if (!known.contains(name)) {
        throw new InputException(name + ": no such option. " + Words.suggest(name, known));
      }
    }
  }

  Optional<Field> option(String name) {
    return Optional.ofNullable(options.get(name)).map(text -> Field.typed(name, text));
  }

  InputException error(String explanation) {
    return new InputException(path + ": " + explanation);
  }
}
