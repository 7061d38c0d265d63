package org.morphosim.analysis.internal.files.stack;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Polygon;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Tissue;

/**
 * The pixels of a stack, and those that each cell's molecules are spread over. As in Fiji, y runs
 * down.
 */
final class PixelGrid {
  private static final int PIXELS_PER_CELL = 8;

  /** A larger tissue gets fewer pixels per cell, down to one. */
  private static final int LONGEST_SIDE = 2048;

  final int width;
  final int height;
  final double pixelSize;

  /** The position of the top left corner, in micrometres. */
  final Point corner;

  private final int[][] pixels;

  /** An image's own pixels; for any other tissue, a grid that covers it. */
  PixelGrid(Tissue tissue) {
    Optional<Raster> raster = tissue.raster();
    Envelope box = new Envelope();
    IntStream.range(0, tissue.cellCount())
        .forEach(
            cell -> tissue.outline(cell).forEach(point -> box.expandToInclude(point.coordinate())));
    double cellsAcross = box.maxExtent() / tissue.cellSize();
    pixelSize =
        raster
            .map(Raster::pixelSize)
            .orElse(
                tissue.cellSize()
                    / Math.max(
                        1, Math.min(PIXELS_PER_CELL, Math.floor(LONGEST_SIDE / cellsAcross))));
    width = raster.map(Raster::width).orElse(pixelsAcross(box.getWidth()));
    height = raster.map(Raster::height).orElse(pixelsAcross(box.getHeight()));
    corner = raster.isPresent() ? new Point(0, 0) : new Point(box.getMinX(), box.getMinY());
    pixels = (double) width * height > Raster.MAX_PIXELS ? new int[0][] : members(tissue, raster);
  }

  /** Whether the tissue is spread too far for an image. */
  boolean isTooLarge() {
    return pixels.length == 0;
  }

  /** An image whose pixels add up to each cell's molecules. */
  float[] paint(IntToDoubleFunction moleculesInCell) {
    float[] image = new float[width * height];
    for (int cell = 0; cell < pixels.length; cell++) {
      float share = (float) (moleculesInCell.applyAsDouble(cell) / pixels[cell].length);
      for (int pixel : pixels[cell]) {
        image[pixel] += share;
      }
    }
    return image;
  }

  private int pixelsAcross(double length) {
    return (int) Math.ceil(length / pixelSize - 1e-9);
  }

  private int[][] members(Tissue tissue, Optional<Raster> raster) {
    List<IntStream.Builder> found =
        Stream.generate(IntStream::builder).limit(tissue.cellCount()).toList();
    if (raster.isPresent()) {
      for (int pixel = 0; pixel < width * height; pixel++) {
        int cell = raster.get().cellAt(pixel % width, pixel / width);
        if (cell != Raster.NONE) {
          found.get(cell).add(pixel);
        }
      }
    } else {
      BitSet taken = new BitSet();
      IntStream.range(0, found.size())
          .forEach(cell -> scan(tissue.outline(cell), taken, found.get(cell)));
    }
    int[][] members = found.stream().map(own -> own.build().toArray()).toArray(int[][]::new);
    // A cell that is too small for a pixel of its own adds to the one at its centroid.
    for (int cell = 0; cell < members.length; cell++) {
      if (members[cell].length == 0) {
        Point centre = tissue.cell(cell).centre();
        members[cell] = new int[] {row(centre.y()) * width + column(centre.x())};
      }
    }
    return members;
  }

  /** Finds the free pixels whose centres lie in an outline. */
  private void scan(List<Point> outline, BitSet taken, IntStream.Builder into) {
    Polygon polygon = Outline.polygon(outline);
    Envelope box = polygon.getEnvelopeInternal();
    Coordinate[] ring = polygon.getCoordinates();
    for (int y = row(box.getMinY()); y <= row(box.getMaxY()); y++) {
      for (int x = column(box.getMinX()); x <= column(box.getMaxX()); x++) {
        Coordinate centre =
            new Coordinate(corner.x() + (x + 0.5) * pixelSize, corner.y() + (y + 0.5) * pixelSize);
        if (!taken.get(y * width + x)
            && org.locationtech.jts.algorithm.PointLocation.isInRing(centre, ring)) {
          taken.set(y * width + x);
          into.add(y * width + x);
        }
      }
    }
  }

  private int column(double x) {
    return Math.max(0, Math.min(width - 1, (int) ((x - corner.x()) / pixelSize)));
  }

  private int row(double y) {
    return Math.max(0, Math.min(height - 1, (int) ((y - corner.y()) / pixelSize)));
  }
}
