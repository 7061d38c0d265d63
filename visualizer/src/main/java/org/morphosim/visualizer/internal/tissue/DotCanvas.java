package org.morphosim.visualizer.internal.tissue;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** An image that takes tens of thousands of smooth dots or coloured cells in a few milliseconds. */
final class DotCanvas {
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
  private int[] pixels = new int[0];
  private double scale = 1;
  private int reach;

  /** How much of each pixel around a dot's centre it covers, out of 256. */
  private int[] coverage = new int[0];

  /** Starts again from a picture. The scale is device pixels per unit of the other lengths. */
  void reset(BufferedImage backdrop, double newScale) {
    scale = newScale;
    if (image.getWidth() != backdrop.getWidth() || image.getHeight() != backdrop.getHeight()) {
      image =
          new BufferedImage(backdrop.getWidth(), backdrop.getHeight(), BufferedImage.TYPE_INT_RGB);
    }
    pixels = pixelsOf(image);
    System.arraycopy(pixelsOf(backdrop), 0, pixels, 0, pixels.length);
  }

  static int[] pixelsOf(BufferedImage picture) {
    return ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
  }

  /**
   * Gives each pixel of a cell that cell's colour.
   *
   * @param cells for each pixel, one more than the index of its cell, or zero
   */
  void fill(int[] cells, int[] colours) {
    for (int at = 0; at < pixels.length; at++) {
      int cell = cells[at] & 0xFFFFFF;
      if (cell > 0) {
        pixels[at] = colours[cell - 1];
      }
    }
  }

  void setRadius(double radius) {
    reach = (int) Math.ceil(radius * scale - 0.5);
    int side = 2 * reach + 1;
    coverage = new int[side * side];
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double inside = radius * scale + 0.5 - Math.hypot(row - reach, column - reach);
        coverage[row * side + column] = (int) (230 * Math.max(0, Math.min(1, inside)));
      }
    }
  }

  void dot(double x, double y, int argb) {
    int left = (int) (x * scale) - reach;
    int top = (int) (y * scale) - reach;
    int side = 2 * reach + 1;
    int width = image.getWidth();
    if (left < 0 || top < 0 || left + side > width || top + side > image.getHeight()) {
      return;
    }
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        int at = (top + row) * width + left + column;
        int share = coverage[row * side + column];
        pixels[at] = fade(argb, share) + fade(pixels[at], 256 - share);
      }
    }
  }

  void paint(Graphics2D graphics) {
    graphics.drawImage(image, AffineTransform.getScaleInstance(1 / scale, 1 / scale), null);
  }

  /** Multiplies all four channels by share/256, two at a time. */
  private static int fade(int argb, int share) {
    return ((((argb & 0xFF00FF) * share) >>> 8) & 0xFF00FF)
        | ((((argb >>> 8) & 0xFF00FF) * share) & 0xFF00FF00);
  }
}
