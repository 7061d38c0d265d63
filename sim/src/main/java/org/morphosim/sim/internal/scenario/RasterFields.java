package org.morphosim.sim.internal.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and writes a raster by run-length encoding. Each row is a text of pairs: a cell's index or
 * -1, and the number of pixels that it fills.
 */
final class RasterFields {
  private RasterFields() {}

  static void write(ObjectNode node, Raster raster) {
    ArrayNode rows =
        node.put("width", raster.width()).put("pixelSize", raster.pixelSize()).putArray("rows");
    for (int y = 0; y < raster.height(); y++) {
      StringJoiner runs = new StringJoiner(" ");
      int start = 0;
      for (int x = 1; x <= raster.width(); x++) {
        if (x == raster.width() || raster.cellAt(x, y) != raster.cellAt(start, y)) {
          runs.add(raster.cellAt(start, y) + " " + (x - start));
          start = x;
        }
      }
      rows.add(runs.toString());
    }
  }

  /** Reads a raster in which each of so many cells has a pixel. */
  static Raster read(Field field, int cellCount) {
    List<Field> rows = field.get("rows").items();
    int width = field.get("width").integer(1, Raster.MAX_PIXELS / Math.max(1, rows.size()));
    int[] cells = new int[width * rows.size()];
    boolean[] seen = new boolean[cellCount];
    for (int y = 0; y < rows.size(); y++) {
      StringTokenizer runs = new StringTokenizer(rows.get(y).text(), " ");
      int x = 0;
      while (runs.hasMoreTokens()) {
        int cell = next(runs, Raster.NONE, cellCount - 1, field);
        int length = next(runs, 1, width - x, field);
        Arrays.fill(cells, y * width + x, y * width + x + length, cell);
        x += length;
        if (cell != Raster.NONE) {
          seen[cell] = true;
        }
      }
      if (x != width) {
        throw damaged(field);
      }
    }
    for (boolean present : seen) {
      if (!present) {
        throw damaged(field);
      }
    }
    return new Raster(width, field.get("pixelSize").positive(Dimension.LENGTH), cells);
  }

  private static int next(StringTokenizer runs, int min, int max, Field field) {
    try {
      int value = Integer.parseInt(runs.hasMoreTokens() ? runs.nextToken() : "");
      if (value < min || value > max) {
        throw damaged(field);
      }
      return value;
    } catch (NumberFormatException e) {
      throw damaged(field);
    }
  }

  private static InputException damaged(Field field) {
    return field.error(
        "these pixels are damaged, or belong to other cells than the polygons. Restore the file,"
            + " or remove \"raster\" to use the polygons alone.");
  }
}
