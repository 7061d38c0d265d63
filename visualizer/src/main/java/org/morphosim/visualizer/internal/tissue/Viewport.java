package org.morphosim.visualizer.internal.tissue;

import org.morphosim.sim.internal.geometry.Cells;

/** Which stretch of the tissue is on screen. Positions are in cells, with cell n centred on n. */
final class Viewport {
  /** Half the width of a cell as drawn. The rest is gap, which is widened to be seen. */
  static final double HALF_CELL = 0.38;

  static final int TOP = 26;
  static final int BOTTOM = 44;
  private static final double FEWEST_CELLS = 3;

  private final Cells cells;
  private double left;
  private double span;
  private int width = 1;
  private int height = 1;

  Viewport(Cells cells) {
    this.cells = cells;
    fit();
  }

  void resize(int newWidth, int newHeight) {
    width = Math.max(1, newWidth);
    height = Math.max(TOP + BOTTOM + 20, newHeight);
  }

  void fit() {
    span = whole();
    left = cells.from() - 1;
  }

  /** Magnifies by a factor, keeping the tissue under one pixel in place. */
  void zoom(double factor, double pixel) {
    double anchor = position(pixel);
    span = Math.min(whole(), Math.max(FEWEST_CELLS, span / factor));
    left = anchor - pixel / cellPixels();
    pan(0);
  }

  void pan(double pixels) {
    left =
        Math.max(cells.from() - 1, Math.min(cells.to() + 1 - span, left - pixels / cellPixels()));
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  /** The height of the cells. */
  int depth() {
    return height - TOP - BOTTOM;
  }

  double cellPixels() {
    return width / span;
  }

  double pixel(double position) {
    return (position - left) * cellPixels();
  }

  /** The cells between two pixels, in either order. */
  Cells between(double pixel, double other) {
    return new Cells(cellAt(Math.min(pixel, other)), cellAt(Math.max(pixel, other)));
  }

  private int cellAt(double pixel) {
    return (int) Math.max(cells.from(), Math.min(cells.to(), Math.round(position(pixel))));
  }

  private double position(double pixel) {
    return left + pixel / cellPixels();
  }

  private double whole() {
    return cells.count() + 1;
  }
}
