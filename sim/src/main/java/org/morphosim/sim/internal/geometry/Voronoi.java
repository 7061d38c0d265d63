package org.morphosim.sim.internal.geometry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.triangulate.VoronoiDiagramBuilder;
import org.morphosim.sim.internal.random.Streams;

/**
 * The Voronoi cells of a hexagonal lattice whose centres have been moved at random, cut off by a
 * rectangle half a cell beyond the lattice.
 *
 * @param disorder the standard deviation of a move along each axis, in cell sizes
 */
public record Voronoi(Hexagonal lattice, double disorder, long seed) implements Layout {
  @Override
  public Tissue build() {
    Envelope box = new Envelope();
    IntStream.range(0, lattice.count())
        .forEach(cell -> box.expandToInclude(lattice.centre(cell).coordinate()));
    box.expandBy(lattice.cellSize() / 2);

    DoubleSupplier normal = Streams.normals(seed, "centres", 0);
    double spread = disorder * lattice.cellSize();
    Map<Coordinate, Integer> numbers = new LinkedHashMap<>();
    for (int cell = 0; cell < lattice.count(); cell++) {
      Point centre = lattice.centre(cell);
      Coordinate moved;
      do {
        moved =
            new Coordinate(
                centre.x() + spread * normal.getAsDouble(),
                centre.y() + spread * normal.getAsDouble());
      } while (!box.contains(moved));
      numbers.put(moved, cell);
    }

    VoronoiDiagramBuilder builder = new VoronoiDiagramBuilder();
    builder.setSites(numbers.keySet());
    builder.setClipEnvelope(box);
    Geometry diagram = builder.getDiagram(Outline.SHAPES);
    List<Outline> outlines =
        IntStream.range(0, diagram.getNumGeometries())
            .mapToObj(diagram::getGeometryN)
            .map(
                cell ->
                    new Outline(
                        Objects.requireNonNull(numbers.get((Coordinate) cell.getUserData())),
                        Stream.of(cell.getCoordinates()).map(Point::of).toList()))
            .toList();
    // Cutting leaves neighbours' corners apart by round-off, which the repair closes.
    return PolygonMesh.of(this, lattice.cellSize(), new OutlineRepair(outlines).outlines());
  }
}
