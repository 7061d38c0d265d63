package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** How the cells of a tissue lie relative to some of them, such as the source. */
public final class Distances {
  private Distances() {}

  /** For each cell, the centre of the nearest cell of a region. */
  public static List<Point> nearest(Tissue tissue, Region region) {
    SpatialIndex<Point> centres =
        new SpatialIndex<>(
            Arrays.stream(tissue.cellsIn(region))
                .mapToObj(cell -> tissue.cell(cell).centre())
                .toList(),
            Point::envelope);
    return IntStream.range(0, tissue.cellCount())
        .mapToObj(cell -> centres.nearest(tissue.cell(cell).centre()))
        .toList();
  }

  /** For each cell, the straight distance to that centre in micrometres. */
  public static double[] from(Tissue tissue, Region region) {
    List<Point> nearest = nearest(tissue, region);
    return IntStream.range(0, nearest.size())
        .mapToDouble(cell -> nearest.get(cell).distanceTo(tissue.cell(cell).centre()))
        .toArray();
  }

  /**
   * Divides some cells into patches. Each is the first cell that is still free, with all the free
   * ones that can be reached from it in at most {@code steps} steps between neighbours.
   */
  public static List<int[]> patches(Tissue tissue, IntPredicate among, int steps) {
    List<int[]> patches = new ArrayList<>();
    BitSet free = new BitSet();
    IntStream.range(0, tissue.cellCount()).filter(among).forEach(free::set);
    int[] queue = new int[tissue.cellCount()];
    int[] depths = new int[queue.length];
    for (int first = free.nextSetBit(0); first >= 0; first = free.nextSetBit(first)) {
      free.clear(first);
      queue[0] = first;
      int size = 1;
      for (int i = 0; i < size && depths[i] < steps; i++) {
        for (int neighbour : tissue.neighbours(queue[i])) {
          if (free.get(neighbour)) {
            free.clear(neighbour);
            depths[size] = depths[i] + 1;
            queue[size++] = neighbour;
          }
        }
      }
      patches.add(Arrays.stream(queue, 0, size).sorted().toArray());
    }
    return patches;
  }

  /** The cells that are joined to no cell of a region by any chain of shared sides. */
  public static int[] cutOff(Tissue tissue, Region region) {
    IntPredicate inside = region.in(tissue);
    return patches(tissue, cell -> true, Integer.MAX_VALUE).stream()
        .filter(patch -> Arrays.stream(patch).noneMatch(inside))
        .flatMapToInt(Arrays::stream)
        .sorted()
        .toArray();
  }
}
