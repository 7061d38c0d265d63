package org.morphosim.analysis.internal.files.lab.table;

import java.util.List;
import java.util.Optional;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;

/**
 * The cells of a file, without its empty rows.
 *
 * @param separator what lay between them; empty for a workbook
 * @param format the kind of file, in words
 * @param notes what else the user should know about how the cells were found
 */
record Grid(Optional<Separator> separator, String format, List<Row> rows, List<String> notes) {
  static final int MAX_ROWS = 20_500;
  static final int MAX_COLUMNS = 500;
  static final int MAX_NUMBERS = 500_000;
  static final int LONGEST_LINE = 20_000;
  private static final int MAX_MEGABYTES = 16;

  static Grid read(TableFile file) {
    String text = TextFiles.read(file.path(), MAX_MEGABYTES);
    if (text.startsWith("PK\u0003\u0004")) {
      return WorkbookSheet.read(file);
    }
    if (text.indexOf(0) >= 0) {
      throw file.error("neither text nor an .xlsx workbook. Save it as CSV or .xlsx.");
    }
    return DelimitedText.read(file, text);
  }

  boolean isSeparatedBy(Separator candidate) {
    return separator.equals(Optional.of(candidate));
  }

  static InputException tooLarge(TableFile file) {
    return file.error(
        String.format(
            "a table may have at most %s lines of %s characters, %s columns and %s numbers. Keep"
                + " only what is to be fitted.",
            Words.count(MAX_ROWS),
            Words.count(LONGEST_LINE),
            Words.count(MAX_COLUMNS),
            Words.count(MAX_NUMBERS)));
  }
}
