package org.morphosim.sim.internal.image;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.image.ImageOptions.Kind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Reads a segmented image as a sheet of polygons, and notes each decision on the way. */
public final class Segmentation {
  /** The widest border is this share of a cell's width, but never fewer pixels than the next. */
  private static final double BORDER = 0.35;

  private static final int THIN_BORDER = 4;

  /** A hole below this share of the median cell's area is a flaw, and not a missing cell. */
  private static final double HOLE = 0.25;

  private final ImageFile image;
  private final ImageOptions options;
  private final List<String> notes = new ArrayList<>();

  private Segmentation(ImageFile image, ImageOptions options) {
    this.image = image;
    this.options = options;
  }

  /**
   * Reads a file.
   *
   * @param checkCount refuses a number of cells that is too large, before they are traced
   * @throws InputException if it is not a usable segmentation
   */
  public static Polygons read(Path file, ImageOptions options, IntConsumer checkCount) {
    ImageFile image = ImageFile.read(file, options.frame());
    try {
      return new Segmentation(image, options).polygons(checkCount);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  /** The size of a pixel in micrometres, if the file has a real calibration with square pixels. */
  public static OptionalDouble calibration(Path file) {
    Calibration stated = ImageFile.read(file, OptionalInt.of(1)).calibration();
    return stated.isReal() && stated.isSquare()
        ? OptionalDouble.of(stated.width())
        : OptionalDouble.empty();
  }

  private Polygons polygons(IntConsumer checkCount) {
    Components components = new Components(image.pixels());
    Classification classification = Classification.of(image, components, options);
    double pixelSize = pixelSize();
    notes.add(describe(classification));
    CellSelection selection = new CellSelection(image, components, classification, options, notes);
    int[] found = selection.numbers();
    checkCount.accept(found.length);
    Pixels cells = components.indices();
    Arrays.setAll(cells.values, pixel -> selection.fateOf(cells.values[pixel]));
    int[] numbers = close(cells, found, classification.kind(), selection.medianArea());
    Raster raster = new Raster(cells.width, pixelSize, cells.values, shades(classification));
    requireContact(cells);
    notes.add(
        0,
        String.format(
            Locale.ROOT,
            "Read %s from %d × %d pixels (%s%s) as %s.",
            Words.count(numbers.length, "cell"),
            cells.width,
            cells.height,
            image.format(),
            options.frame().isPresent() ? ", frame " + options.frame().getAsInt() : "",
            classification.kind() == Kind.LABELS ? "a label image" : "an outline image"));
    return new Polygons(
        Straightening.outlines(raster, numbers, Math.sqrt(selection.medianArea())),
        Optional.of(raster),
        notes);
  }

  private byte[] shades(Classification classification) {
    int[] values = image.pixels().values;
    byte[] shades = new byte[values.length];
    for (int i = 0; i < values.length; i++) {
      if (i > 0 && values[i] == values[i - 1]) {
        shades[i] = shades[i - 1];
      } else if (!classification.background().contains(values[i])) {
        shades[i] = Raster.shadeOf(values[i]);
      }
    }
    return shades;
  }

  /** Closes borders and holes, and returns the numbers of the cells that then remain. */
  private int[] close(Pixels cells, int[] numbers, Kind kind, double medianArea) {
    int width =
        options.borderWidth().orElse(Math.max(THIN_BORDER, (int) (BORDER * Math.sqrt(medianArea))));
    long before = Arrays.stream(cells.values).filter(cell -> cell >= 0).count();
    BorderFilling filling = new BorderFilling(cells);
    filling.keepWideBackground(width, kind == Kind.LABELS);
    filling.grow();
    int holes = filling.fillHoles(width == 0 ? 0 : HOLE * medianArea);
    long gained = Arrays.stream(cells.values).filter(cell -> cell >= 0).count() - before;
    if (gained > 0) {
      notes.add(
          "Gave "
              + Words.count(gained, "pixel")
              + " to the nearest cell, in small holes and in borders up to "
              + Words.count(width, "pixel")
              + " wide (\"borderWidth\").");
    }
    Enclosures enclosures = new Enclosures(cells, numbers);
    if (!enclosures.filled().isEmpty()) {
      notes.add("Filled in what lay wholly inside " + Cells.describe(enclosures.filled()) + ".");
      holes = filling.fillHoles(0);
    }
    if (holes > 0) {
      notes.add(
          "Kept "
              + Words.count(holes, "hole")
              + " in the tissue. Molecules pass along a hole's rim, and never cross it.");
    }
    if (enclosures.absorbed().isEmpty()) {
      return numbers;
    }
    notes.add("That removed " + Cells.describe(enclosures.absorbed()) + ".");
    Set<Integer> gone = Set.copyOf(enclosures.absorbed());
    int[] left = Arrays.stream(numbers).filter(number -> !gone.contains(number)).toArray();
    int[] indices = Arrays.stream(numbers).map(n -> Arrays.binarySearch(left, n)).toArray();
    Arrays.setAll(
        cells.values,
        pixel -> cells.values[pixel] < 0 ? Raster.NONE : indices[cells.values[pixel]]);
    return left;
  }

  private static void requireContact(Pixels cells) {
    for (int pixel = 0; pixel < cells.values.length; pixel++) {
      int own = cells.values[pixel];
      for (int side = 0; side < 2 && own != Raster.NONE; side++) {
        int beside = cells.beside(pixel % cells.width, pixel / cells.width, side);
        if (beside >= 0 && cells.values[beside] != Raster.NONE && cells.values[beside] != own) {
          return;
        }
      }
    }
    throw new InputException(
        "no cell touches another. If these are nuclei, segment the cells' membranes instead. If the"
            + " borders are thick, give their width in pixels as \"borderWidth\".");
  }

  private String describe(Classification classification) {
    String values =
        classification.background().stream()
            .map(image::describe)
            .collect(Collectors.joining(" and "));
    if (classification.kind() == Kind.OUTLINES) {
      return "The borders have the value " + values + " (\"background\").";
    }
    return values.isEmpty()
        ? "No label is background (\"background\")."
        : "The background is " + values + " (\"background\").";
  }

  private double pixelSize() {
    Calibration stated = image.calibration();
    if (stated.isReal() && !stated.isSquare()) {
      throw new InputException(
          "its pixels are "
              + Words.number(stated.width())
              + " µm wide but "
              + Words.number(stated.height())
              + " µm high. Scale it in Fiji to square pixels, without interpolation.");
    }
    if (options.pixelSize().isEmpty() && !stated.isReal()) {
      throw new InputException(
          (Double.isFinite(stated.width())
                  ? "its pixel size of "
                      + Words.number(stated.width(), 4)
                      + " µm looks like a program's default"
                  : "it does not record the size of a pixel")
              + ". Give the true size in µm, as \"pixelSize\" in the scenario's tissue, or as"
              + " --pixel-size to the `tissue` command.");
    }
    double size = options.pixelSize().orElse(stated.width());
    String origin = options.pixelSize().isEmpty() ? "as the file records" : "as given";
    if (stated.isReal() && !stated.agreesWith(size)) {
      origin += ", although the file records " + Words.number(stated.width()) + " µm";
    }
    notes.add("A pixel is " + Words.number(size) + " µm wide, " + origin + " (\"pixelSize\").");
    return size;
  }
}
