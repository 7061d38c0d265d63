package org.morphosim.sim.internal.geometry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A sheet of the user's own polygons, given as such or traced in an image, after {@link
 * OutlineRepair}.
 */
public final class Polygons implements Layout {
  private final List<Outline> outlines;
  private final Optional<Raster> raster;
  private final List<String> notes;

  /**
   * Takes cells with distinct numbers, in any order.
   *
   * @param raster the image that they were traced in
   * @param reading how that image was read
   * @throws InputException naming a cell, if they are not a sheet and cannot be mended
   */
  public Polygons(List<Outline> given, Optional<Raster> raster, List<String> reading) {
    this.raster = raster;
    OutlineRepair repair = new OutlineRepair(given);
    outlines = repair.outlines();
    notes = Stream.concat(reading.stream(), repair.notes().stream()).toList();
  }

  Optional<Raster> raster() {
    return raster;
  }

  /** How an image was read, what was mended, and what looks unintended. */
  public List<String> notes() {
    return notes;
  }

  @Override
  public Tissue build() {
    return PolygonMesh.of(this, cellSize(outlines), outlines);
  }

  /** The spacing of regular hexagons with the same mean area. */
  static double cellSize(List<Outline> outlines) {
    double area =
        outlines.stream()
            .mapToDouble(outline -> outline.polygon().getArea())
            .average()
            .orElseThrow();
    return Math.sqrt(2 * area / Math.sqrt(3));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polygons polygons
        && outlines.equals(polygons.outlines)
        && raster.equals(polygons.raster);
  }

  @Override
  public int hashCode() {
    return outlines.hashCode();
  }
}
