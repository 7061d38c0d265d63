package org.morphosim.sim.internal.image;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntUnaryOperator;
import org.locationtech.jts.geom.Envelope;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;

/** Gives each cell whatever it surrounds on its own, because a polygon has no holes. */
final class Enclosures {
  /** What surrounds more cells than this is no cell with a nucleus or a flaw in it. */
  private static final int MOST_ENCLOSED = 3;

  private final Pixels cells;
  private final int[] numbers;
  private final SortedSet<Integer> filled = new TreeSet<>();
  private final SortedSet<Integer> absorbed = new TreeSet<>();

  /** Works in place, on the indices of cells that are each in one piece. */
  Enclosures(Pixels cells, int[] numbers) {
    this.cells = cells;
    this.numbers = numbers;
    int[] euler = fourTimesEulerNumbers();
    Map<Integer, Envelope> boxes = new TreeMap<>();
    for (int pixel = 0; pixel < cells.values.length; pixel++) {
      int cell = cells.values[pixel];
      if (cell != Raster.NONE && euler[cell] != 4) {
        int y = pixel / cells.width;
        boxes.computeIfAbsent(cell, any -> new Envelope()).expandToInclude(pixel % cells.width, y);
      }
    }
    boxes.forEach(this::fill);
  }

  /** The numbers of the cells that had something inside. */
  List<Integer> filled() {
    return filled.stream().filter(number -> !absorbed.contains(number)).toList();
  }

  /** The numbers of the cells that are gone, because they lay inside another. */
  List<Integer> absorbed() {
    return List.copyOf(absorbed);
  }

  /** A cell's Euler number is one less its holes. It follows from the blocks of 2 × 2 pixels. */
  private int[] fourTimesEulerNumbers() {
    int[] sums = new int[numbers.length];
    int[] block = new int[4];
    for (int y = 0; y <= cells.height; y++) {
      for (int x = 0; x <= cells.width; x++) {
        block[0] = cells.at(x - 1, y - 1, Raster.NONE);
        block[1] = cells.at(x, y - 1, Raster.NONE);
        block[2] = cells.at(x, y, Raster.NONE);
        block[3] = cells.at(x - 1, y, Raster.NONE);
        for (int i = 0; i < 4; i++) {
          int cell = block[i];
          boolean before = block[(i + 3) & 3] == cell;
          if (cell != Raster.NONE && before == (block[(i + 1) & 3] == cell)) {
            boolean opposite = block[(i + 2) & 3] == cell;
            sums[cell] += before ? (opposite ? 0 : -1) : (opposite ? -1 : 1);
          }
        }
      }
    }
    return sums;
  }

  private void fill(int cell, Envelope box) {
    int left = (int) box.getMinX();
    int top = (int) box.getMinY();
    Pixels mask = new Pixels((int) box.getWidth() + 1, (int) box.getHeight() + 1);
    IntUnaryOperator inImage = i -> (top + i / mask.width) * cells.width + left + i % mask.width;
    Arrays.setAll(mask.values, i -> cells.values[inImage.applyAsInt(i)] == cell ? 1 : 0);
    Components patches = new Components(mask);
    Set<Integer> inside = new HashSet<>();
    for (int i = 0; i < mask.values.length; i++) {
      if (mask.values[i] == 0 && !patches.all().get(patches.indices().values[i]).cut()) {
        int pixel = inImage.applyAsInt(i);
        if (cells.values[pixel] != Raster.NONE) {
          inside.add(numbers[cells.values[pixel]]);
        }
        cells.values[pixel] = cell;
        filled.add(numbers[cell]);
      }
    }
    if (inside.size() > MOST_ENCLOSED) {
      throw new InputException(
          "cell "
              + numbers[cell]
              + " surrounds "
              + Words.count(inside.size(), "other")
              + ", so it is probably not a cell. Give its label as \"background\", or set"
              + " \"largestCell\" below its "
              + Words.count(Arrays.stream(mask.values).sum(), "pixel")
              + ".");
    }
    absorbed.addAll(inside);
  }
}
