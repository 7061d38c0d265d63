package org.morphosim.sim.internal.image;

/**
 * A rectangle of whole numbers, row after row from the top. A pixel is known by its place there.
 */
final class Pixels {
  /** Steps to the pixels above, to the left, to the right and below. */
  private static final int[] STEP_X = {0, -1, 1, 0};

  private static final int[] STEP_Y = {-1, 0, 0, 1};

  final int width;
  final int height;
  final int[] values;

  Pixels(int width, int height) {
    this.width = width;
    this.height = height;
    values = new int[width * height];
  }

  boolean contains(int x, int y) {
    return x >= 0 && y >= 0 && x < width && y < height;
  }

  /** The value at a position, or {@code beyond} outside the frame. */
  int at(int x, int y, int beyond) {
    return contains(x, y) ? values[y * width + x] : beyond;
  }

  /** The pixel across one of the four sides of another; -1 outside the frame. */
  int beside(int x, int y, int side) {
    int nextX = x + STEP_X[side];
    int nextY = y + STEP_Y[side];
    return contains(nextX, nextY) ? nextY * width + nextX : -1;
  }
}
