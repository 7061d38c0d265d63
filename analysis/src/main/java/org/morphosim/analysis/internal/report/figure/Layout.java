package org.morphosim.analysis.internal.report.figure;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.morphosim.analysis.internal.files.store.FigureWidth;

/** A grid of panels, in units of {@link #POINTS_PER_UNIT} points. */
record Layout(int columns, int rows, int panelWidth, int panelHeight) {
  /** Text is 11.7 to 15 units high, which prints at 7 to 9 points. */
  static final double POINTS_PER_UNIT = 0.6;

  /** 85 mm, 175 mm and 235 mm. */
  private static final int ONE_COLUMN = 401;

  private static final int TWO_COLUMNS = 826;
  private static final int PAGE_HEIGHT = 1110;

  /** Panels are squeezed to fit a page, but no further than this. */
  private static final int LOWEST_PANEL = 220;

  /** Fills rows of up to {@code mostColumns} with panels of one size. */
  static Layout grid(int panels, int mostColumns, int panelWidth, int panelHeight) {
    int columns = Math.min(mostColumns, panels);
    return new Layout(columns, (panels + columns - 1) / columns, panelWidth, panelHeight);
  }

  /** Fits panels to a width. Too many for one column of a page get two columns. */
  static Layout of(List<Plot> panels, int mostColumns, FigureWidth width) {
    Plot first = panels.get(0);
    int count = panels.size();
    // A diagram cannot be rearranged, and shrinking it would make its text too small.
    if (width == FigureWidth.SCREEN || first.data().isEmpty()) {
      return grid(count, mostColumns, first.width(), first.height());
    }
    int mostRows = PAGE_HEIGHT / LOWEST_PANEL;
    boolean narrow = width == FigureWidth.ONE_COLUMN && count <= mostRows;
    int columns = narrow ? 1 : Math.min(count, count > 2 * mostRows ? 3 : mostColumns);
    int rows = (count + columns - 1) / columns;
    int panelWidth = (narrow ? ONE_COLUMN : TWO_COLUMNS) / columns;
    int panelHeight =
        Math.max(
            Math.min(first.height(), LOWEST_PANEL + 40),
            first.height() * Math.min(panelWidth, first.width()) / first.width());
    return grid(
        count,
        columns,
        panelWidth,
        Math.min(panelHeight, Math.max(LOWEST_PANEL, PAGE_HEIGHT / rows)));
  }

  /** A panel's letter: a to z, then aa, ab and so on. */
  static String letter(int panel) {
    return (panel < 26 ? "" : letter(panel / 26 - 1)) + (char) ('a' + panel % 26);
  }

  int width() {
    return columns * panelWidth;
  }

  int height() {
    return rows * panelHeight;
  }

  Rectangle2D area(int panel) {
    return new Rectangle(
        panel % columns * panelWidth, panel / columns * panelHeight, panelWidth, panelHeight);
  }
}
