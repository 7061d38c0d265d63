package org.morphosim.analysis.internal.files.lab.table;

import java.util.List;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Numerals;
import org.morphosim.sim.internal.input.Numerals.DecimalMark;
import org.morphosim.sim.internal.input.Words;

/** One column of a table: its heading, and a cell for each row of data. */
public final class Column {
  /** Numbers beyond this are slips, and would overflow once squared. */
  private static final double LARGEST = 1e100;

  private final TableFile file;
  private final int index;
  private final Heading heading;
  private final String label;
  private final List<Row> rows;
  private final DecimalMark mark;
  private final double[] numbers;
  private final boolean numeric;

  Column(
      TableFile file, int index, Heading heading, String label, List<Row> rows, DecimalMark mark) {
    this.file = file;
    this.index = index;
    this.heading = heading;
    this.label = label;
    this.rows = rows;
    this.mark = mark;
    numbers = cells().stream().mapToDouble(this::number).toArray();
    numeric = isNumeric(cells());
  }

  static boolean isNumeric(List<Cell> cells) {
    return cells.stream().filter(Cell::isNumeric).count()
        > cells.stream().filter(Cell.Text.class::isInstance).count();
  }

  /** Whether it has more numbers than words. */
  public boolean isNumeric() {
    return numeric;
  }

  /** Its place in the file, counted from 0. */
  public int index() {
    return index;
  }

  public Heading heading() {
    return heading;
  }

  public String name() {
    return heading.name();
  }

  /** How messages refer to it: by its name in quotes, or by its number where that is not enough. */
  public String label() {
    return label;
  }

  public int size() {
    return rows.size();
  }

  public List<Cell> cells() {
    return rows.stream().map(row -> row.cell(index)).toList();
  }

  public Cell cell(int row) {
    return rows.get(row).cell(index);
  }

  /** The unit that a cell carries after its number, or nothing. */
  public String unit(int row) {
    Cell cell = cell(row);
    return cell instanceof Cell.Numeral numeral
        ? numeral.unit()
        : cell instanceof Cell.Stored stored ? stored.unit() : "";
  }

  /** The number in each cell, and NaN wherever there is none. A clock time counts in seconds. */
  public double[] numbers() {
    return numbers.clone();
  }

  /**
   * The number in a cell, or NaN if it is empty.
   *
   * @throws InputException if it holds anything else
   */
  public double value(int row) {
    Cell cell = cell(row);
    if (cell instanceof Cell.Missing || !Double.isNaN(numbers[row])) {
      return numbers[row];
    }
    if (cell.text().isEmpty()) {
      throw unsaved(row);
    }
    throw error(
        row,
        "\""
            + Words.abbreviate(cell.text())
            + "\" is not a number. "
            + (rows.get(row).numbers() == 0
                ? "Remove the line. If it starts another specimen or condition, name these in a"
                    + " column of their own."
                : "Correct it or empty the cell."));
  }

  /** Refuses a column with formulas that the workbook holds no results for. */
  public void requireSavedValues() {
    int row = cells().indexOf(new Cell.Failed(""));
    if (row >= 0) {
      throw unsaved(row);
    }
  }

  /** An error that gives the file, the line and the column before the explanation. */
  public InputException error(int row, String explanation) {
    return file.error("line " + line(row) + ", " + label + ": " + explanation);
  }

  public long line(int row) {
    return rows.get(row).line();
  }

  Column over(List<Row> kept) {
    return new Column(file, index, heading, label, kept, mark);
  }

  private InputException unsaved(int row) {
    return error(
        row,
        "the formulas have no saved values. Open the workbook in a spreadsheet program and save it,"
            + " so that it works them out.");
  }

  private double number(Cell cell) {
    double number = Double.NaN;
    if (cell instanceof Cell.Numeral numeral) {
      number = Numerals.parse(numeral.digits(), mark).orElse(Double.NaN);
    } else if (cell instanceof Cell.Stored stored) {
      number = stored.value();
    } else if (cell instanceof Cell.Clock) {
      number = ClockTime.parse(cell.text()).map(ClockTime::seconds).orElse(Double.NaN);
    }
    return Math.abs(number) < LARGEST ? number + 0.0 : Double.NaN;
  }
}
