package org.morphosim.sim.internal.geometry;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Which cell each pixel of a segmented image belongs to, with the borders shared out among the
 * cells. Pixel (x, y) reaches from x to x + 1 pixel sizes to the right of the image's top left
 * corner, and from y to y + 1 below it.
 */
public final class Raster {
  /** Stands for the cell of a pixel that has none. */
  public static final int NONE = -1;

  /** The most pixels that an image may have. */
  public static final int MAX_PIXELS = 40_000_000;

  private final int width;
  private final int height;
  private final double pixelSize;
  private final int[] cells;
  private final byte[] shades;
  private final int hash;

  /** Takes over the cells' indices, given row after row from the top. */
  public Raster(int width, double pixelSize, int[] cells) {
    this(width, pixelSize, cells, new byte[0]);
  }

  /** Also takes over each pixel's {@link #shadeAt shade}. */
  public Raster(int width, double pixelSize, int[] cells, byte[] shades) {
    this.shades = shades;
    this.width = width;
    height = cells.length / width;
    this.pixelSize = pixelSize;
    this.cells = cells;
    hash = Arrays.hashCode(cells);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The side of a pixel, in micrometres. */
  public double pixelSize() {
    return pixelSize;
  }

  /** The index of the cell at a pixel; {@link #NONE} in the background and beyond the frame. */
  public int cellAt(int x, int y) {
    return x < 0 || y < 0 || x >= width || y >= height ? NONE : cells[y * width + x];
  }

  /**
   * A pixel as its file had it, for showing only: 0 for background and borders, and for any other
   * value a {@link #shadeOf shade}. A stored raster has no file, and shows its cells instead.
   */
  public int shadeAt(int x, int y) {
    if (shades.length > 0) {
      return shades[y * width + x];
    }
    return cellAt(x, y) == NONE ? 0 : shadeOf(cellAt(x, y));
  }

  /** A number from 1 to 127 that tends to differ widely between similar values. */
  public static byte shadeOf(int value) {
    return (byte) (1 + Math.floorMod(value * 48L, 127));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Raster raster
        && width == raster.width
        && pixelSize == raster.pixelSize
        && Arrays.equals(cells, raster.cells);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
