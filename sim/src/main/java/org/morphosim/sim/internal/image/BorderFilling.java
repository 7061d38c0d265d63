package org.morphosim.sim.internal.image;

import static org.morphosim.sim.internal.image.CellSelection.UNDECIDED;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.geometry.Raster;

/** Shares out borders and small holes among the cells beside them, so that neighbours touch. */
final class BorderFilling {
  private final Pixels cells;

  /** Works in place, on cells' indices, {@link Raster#NONE} and undecided pixels. */
  BorderFilling(Pixels cells) {
    this.cells = cells;
  }

  /**
   * Keeps as background whatever a square wider than any border covers: a morphological opening.
   *
   * @param openFrame whether the background goes on beyond the frame, so that a margin is no border
   */
  void keepWideBackground(int borderWidth, boolean openFrame) {
    int side = borderWidth + 1;
    int margin = openFrame ? side - 1 : 0;
    int width = cells.width + 2 * margin;
    int height = cells.height + 2 * margin;
    BitSet lowerRightCorners = new BitSet();
    int[] wideRows = new int[width];
    for (int y = 0; y < height; y++) {
      int run = 0;
      for (int x = 0; x < width; x++) {
        run = cells.at(x - margin, y - margin, UNDECIDED) < 0 ? run + 1 : 0;
        wideRows[x] = run >= side ? wideRows[x] + 1 : 0;
        if (wideRows[x] >= side) {
          lowerRightCorners.set(y * width + x);
        }
      }
    }
    int[] rowsLeft = new int[width];
    for (int y = height - 1; y >= 0; y--) {
      int columnsLeft = 0;
      for (int x = width - 1; x >= 0; x--) {
        columnsLeft = lowerRightCorners.get(y * width + x) ? side : columnsLeft - 1;
        rowsLeft[x] = columnsLeft > 0 ? side : rowsLeft[x] - 1;
        if (rowsLeft[x] > 0 && cells.contains(x - margin, y - margin)) {
          cells.values[(y - margin) * cells.width + x - margin] = Raster.NONE;
        }
      }
    }
  }

  /** Grows the cells and the background a pixel at a time, until nothing is undecided. */
  void grow() {
    int[] values = cells.values;
    int[] front = IntStream.range(0, values.length).filter(i -> values[i] == UNDECIDED).toArray();
    BitSet queued = new BitSet();
    while (front.length > 0) {
      int[] owners = Arrays.stream(front).map(this::owner).toArray();
      for (int i = 0; i < front.length; i++) {
        values[front[i]] = owners[i];
      }
      IntStream.Builder next = IntStream.builder();
      for (int pixel : front) {
        for (int side = 0; side < 4 && values[pixel] != UNDECIDED; side++) {
          int beside = cells.beside(pixel % cells.width, pixel / cells.width, side);
          if (beside >= 0 && values[beside] == UNDECIDED && !queued.get(beside)) {
            queued.set(beside);
            next.add(beside);
          }
        }
      }
      front = next.build().toArray();
    }
  }

  /**
   * Fills the holes of less than an area.
   *
   * @return how many holes remain
   */
  int fillHoles(double area) {
    if (Arrays.stream(cells.values).noneMatch(cell -> cell == Raster.NONE)) {
      return 0;
    }
    Components patches = new Components(cells);
    Predicate<Components.Component> hole = each -> each.value() == Raster.NONE && !each.cut();
    for (int pixel = 0; pixel < cells.values.length; pixel++) {
      Components.Component patch = patches.all().get(patches.indices().values[pixel]);
      if (hole.test(patch) && patch.area() < area) {
        cells.values[pixel] = UNDECIDED;
      }
    }
    grow();
    return (int) patches.all().stream().filter(hole).filter(each -> each.area() >= area).count();
  }

  /** Of the owners across a pixel's sides, the one above, or else to the left, right or below. */
  private int owner(int pixel) {
    for (int side = 0; side < 4; side++) {
      int beside = cells.beside(pixel % cells.width, pixel / cells.width, side);
      if (beside >= 0 && cells.values[beside] != UNDECIDED) {
        return cells.values[beside];
      }
    }
    return UNDECIDED;
  }
}
