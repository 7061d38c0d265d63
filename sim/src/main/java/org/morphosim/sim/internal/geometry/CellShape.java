package org.morphosim.sim.internal.geometry;

import java.util.Arrays;
import org.locationtech.jts.geom.Polygon;

/**
 * The measurements of one cell of a sheet, in micrometres.
 *
 * @param neighbours how many cells share a side with it
 * @param inner whether it has no side on the tissue's edge or on a hole
 */
public record CellShape(double area, double perimeter, int neighbours, boolean inner) {
  public static CellShape of(Tissue sheet, int cell) {
    Polygon polygon = Outline.polygon(sheet.cell(cell).corners());
    int[] across = sheet.neighbours(cell);
    return new CellShape(
        polygon.getArea(),
        polygon.getLength(),
        (int) Arrays.stream(across).distinct().count(),
        across.length == sheet.cell(cell).gaps().size());
  }
}
