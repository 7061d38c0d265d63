package org.morphosim.analysis.internal.files.lab.table;

/** What one cell of a table holds. */
public sealed interface Cell {
  /** The cell as the user sees it, on one line. */
  String text();

  /** Whether the cell stands for a number, even one that cannot be had. */
  default boolean isNumeric() {
    return !(this instanceof Missing || this instanceof Text);
  }

  /** Nothing, or a mark such as NaN. */
  record Missing(String text) implements Cell {
    static final Cell EMPTY = new Missing("");
  }

  /** Words. */
  record Text(String text) implements Cell {}

  /** A number in writing, whose value hangs on the file's decimal mark. It may have a unit. */
  record Numeral(String text, String digits, String unit) implements Cell {}

  /** A number that a workbook stores as one. Its unit is empty or %. */
  record Stored(String text, double value, String unit) implements Cell {}

  /**
   * A time such as 0:02:30, with or without a date.
   *
   * @param stored whether a workbook stores it as a time, so that 2:30 is surely in hours
   */
  record Clock(String text, boolean stored) implements Cell {}

  /** A formula that gave an error, or that has no saved value and so no text. */
  record Failed(String text) implements Cell {}
}
