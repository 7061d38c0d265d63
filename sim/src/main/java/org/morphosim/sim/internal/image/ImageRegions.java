package org.morphosim.sim.internal.image;

import ij.gui.Roi;
import ij.process.FloatPolygon;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;

/** Finds the cells that were marked on a tissue's image, by a ROI or by a mask. */
public final class ImageRegions {
  private final Tissue tissue;
  private final Raster raster;

  /**
   * Takes a tissue that was read from an image.
   *
   * @throws InputException if it is any other
   */
  public ImageRegions(Tissue tissue) {
    this.tissue = tissue;
    raster =
        tissue
            .raster()
            .orElseThrow(
                () ->
                    new InputException(
                        "masks and ROIs are in pixels, so they need a tissue of the type \"image\"."
                            + " Give this region in µm, or by its cells."));
  }

  /** The cells whose centroid is within any of some ROIs, and those under a ROI's points. */
  public Region roi(Path file, List<String> entries) {
    BitSet cells = new BitSet();
    for (Roi roi : RoiFile.read(file, entries)) {
      if (roi.getType() == Roi.POINT) {
        FloatPolygon points = roi.getFloatPolygon();
        // Unlike an outline's, a point's whole coordinates are the centres of pixels.
        IntStream.range(0, points.npoints)
            .map(i -> raster.cellAt(Math.round(points.xpoints[i]), Math.round(points.ypoints[i])))
            .filter(cell -> cell != Raster.NONE)
            .forEach(cells::set);
      } else {
        // Roi.containsPoint is false everywhere for a shape with fractional bounds.
        all().filter(cell -> roi.contains(x(cell), y(cell))).forEach(cells::set);
      }
    }
    return listed(cells.stream(), file);
  }

  /** The cells whose centroid is on a pixel of a mask that has a value, or else that is not 0. */
  public Region mask(Path file, OptionalInt frame, OptionalInt value) {
    ImageFile image = ImageFile.read(file, frame);
    Pixels mask = image.pixels();
    if (mask.width != raster.width() || mask.height != raster.height()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s: the mask has %d × %d pixels, and the tissue's image has %d × %d. Make the mask"
                  + " on that image.",
              file,
              mask.width,
              mask.height,
              raster.width(),
              raster.height()));
    }
    int[] marks =
        Arrays.stream(mask.values).filter(each -> each != 0).distinct().limit(2).toArray();
    if (value.isEmpty() && marks.length > 1) {
      throw new InputException(
          file
              + ": a mask is 0 outside and has one value inside, but this one has both "
              + image.describe(marks[0])
              + " and "
              + image.describe(marks[1])
              + ". Threshold it, or choose one with \"value\".");
    }
    IntPredicate marked = own -> value.isPresent() ? own == value.getAsInt() : own != 0;
    return listed(all().filter(cell -> marked.test(mask.at(x(cell), y(cell), 0))), file);
  }

  private Region listed(IntStream cells, Path file) {
    List<Integer> numbers = tissue.numbers(cells.toArray());
    if (numbers.isEmpty()) {
      throw new InputException(
          file
              + ": it covers no cell's centroid. Was it drawn on this image, of "
              + raster.width()
              + " × "
              + raster.height()
              + " pixels?");
    }
    return new Region.Listed(numbers);
  }

  private IntStream all() {
    return IntStream.range(0, tissue.cellCount());
  }

  /** The column of the pixel under a cell's centroid. */
  private int x(int cell) {
    return (int) (tissue.cell(cell).centre().x() / raster.pixelSize());
  }

  private int y(int cell) {
    return (int) (tissue.cell(cell).centre().y() / raster.pixelSize());
  }
}
