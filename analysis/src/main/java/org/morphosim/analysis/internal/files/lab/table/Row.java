package org.morphosim.analysis.internal.files.lab.table;

import java.util.List;

/** The cells of the row that starts on a line, counted from 1. */
record Row(long line, List<Cell> cells) {
  Cell cell(int column) {
    return column < cells.size() ? cells.get(column) : Cell.Missing.EMPTY;
  }

  String text(int column) {
    return cell(column).text();
  }

  /** The number of cells up to the last one that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).equals(Cell.Missing.EMPTY)) {
      width--;
    }
    return width;
  }

  long numbers() {
    return cells.stream().filter(Cell::isNumeric).count();
  }

  boolean repeats(Row other) {
    return cells.subList(0, width()).equals(other.cells.subList(0, other.width()));
  }
}
