package org.morphosim.sim.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.scheme.Place;

/**
 * A graph of cells, the gaps that each touch one or two of them, and the junctions where gaps meet.
 * Every cell has a face on each of its gaps.
 *
 * <p>Cells, gaps and faces have indices from zero, which the code uses. Cells and gaps also have
 * numbers, which users see, and which rise with the index.
 */
public final class Tissue {
  private final Layout layout;
  private final double cellSize;
  private final List<Cell> cells;
  private final List<Gap> gaps;
  private final List<Junction> junctions;
  private final List<Face> faces = new ArrayList<>();
  private final int[] numbers;
  private final int[] firstFaces;
  private final double[] perimeters;

  /**
   * A cell.
   *
   * @param gaps the gap of each of its faces
   * @param corners its outline, if it has one; side i starts at corner i and is gap i
   */
  public record Cell(int number, Point centre, List<Integer> gaps, List<Point> corners) {}

  /** The space between two cells, or beside one on the tissue's edge. */
  public record Gap(int number, CellPair cells, double length, Point middle) {
    /** One, or a half on the edge. */
    public double width() {
      return cells.count() / 2.0;
    }

    public double volume() {
      return length * width();
    }
  }

  /** The part of a cell's surface that lies on one gap. */
  public record Face(int cell, int gap) {}

  Tissue(
      Layout layout, double cellSize, List<Cell> cells, List<Gap> gaps, List<Junction> junctions) {
    this.layout = layout;
    this.cellSize = cellSize;
    this.cells = List.copyOf(cells);
    this.gaps = List.copyOf(gaps);
    this.junctions = List.copyOf(junctions);
    numbers = cells.stream().mapToInt(Cell::number).toArray();
    firstFaces = new int[cells.size()];
    perimeters = new double[cells.size()];
    for (int cell = 0; cell < cells.size(); cell++) {
      firstFaces[cell] = faces.size();
      for (int gap : cells.get(cell).gaps()) {
        faces.add(new Face(cell, gap));
        perimeters[cell] += gaps.get(gap).length();
      }
    }
  }

  public Layout layout() {
    return layout;
  }

  public boolean isRow() {
    return layout instanceof Row;
  }

  /** The layout of a tissue that is known to be a row. */
  public Row row() {
    return (Row) layout;
  }

  /** The pixels of the image that this tissue was read from, if it was. */
  public Optional<Raster> raster() {
    return layout instanceof Polygons polygons ? polygons.raster() : Optional.empty();
  }

  /** Whether a drawing has y running down, as an image does. Otherwise it runs up. */
  public boolean yRunsDown() {
    return raster().isPresent();
  }

  /** The usual distance between neighbouring cells' centres, in micrometres. */
  public double cellSize() {
    return cellSize;
  }

  /** How many places of a kind there are. */
  public int count(Place place) {
    return switch (place) {
      case GAP -> gaps.size();
      case FACE -> faces.size();
      case CELL -> cells.size();
    };
  }

  public int cellCount() {
    return cells.size();
  }

  public Cell cell(int index) {
    return cells.get(index);
  }

  public Gap gap(int index) {
    return gaps.get(index);
  }

  public Face face(int index) {
    return faces.get(index);
  }

  public List<Junction> junctions() {
    return junctions;
  }

  /** The index of the cell with this number; negative if there is none. */
  public int indexOf(int number) {
    return Arrays.binarySearch(numbers, number);
  }

  /** The numbers of the cells with these indices. */
  public List<Integer> numbers(int[] indices) {
    return Arrays.stream(indices).mapToObj(index -> numbers[index]).toList();
  }

  /** The face that a cell has on one of its gaps. */
  public int faceOn(int cell, int gap) {
    return firstFaces[cell] + cells.get(cell).gaps().indexOf(gap);
  }

  /** The places of a kind that are a cell's own, or that touch it. */
  public int[] around(int cell, Place place) {
    List<Integer> own = cells.get(cell).gaps();
    int[] places = new int[place == Place.CELL ? 1 : own.size()];
    Arrays.setAll(
        places,
        i -> place == Place.CELL ? cell : place == Place.GAP ? own.get(i) : firstFaces[cell] + i);
    return places;
  }

  /** The cells that a place belongs to or lies between. */
  public CellPair cellsAt(Place place, int index) {
    return switch (place) {
      case GAP -> gaps.get(index).cells();
      case FACE -> CellPair.of(faces.get(index).cell());
      case CELL -> CellPair.of(index);
    };
  }

  /** A cell's corners. A cell of a row is a square on the x axis. */
  public List<Point> outline(int index) {
    if (!isRow()) {
      return cells.get(index).corners();
    }
    double left = gaps.get(index).middle().x();
    double right = gaps.get(index + 1).middle().x();
    return List.of(
        new Point(left, -cellSize / 2),
        new Point(right, -cellSize / 2),
        new Point(right, cellSize / 2),
        new Point(left, cellSize / 2));
  }

  /** Where a place lies. A face is at its cell's centre. */
  public Point position(Place place, int index) {
    return place == Place.GAP
        ? gaps.get(index).middle()
        : cells.get(cellsAt(place, index).first()).centre();
  }

  /** The share of a cell's perimeter that one of its gaps takes up. */
  public double perimeterShare(int cell, int gap) {
    return gaps.get(gap).length() / perimeters[cell];
  }

  /** The cell across each of this one's inner gaps. */
  public int[] neighbours(int cell) {
    int[] others = around(cell, Place.GAP);
    int count = 0;
    for (int gap : others) {
      CellPair pair = gaps.get(gap).cells();
      if (pair.count() == 2) {
        others[count++] = pair.first() + pair.second() - cell;
      }
    }
    return Arrays.copyOf(others, count);
  }

  /** The indices of a region's cells, rising. */
  public int[] cellsIn(Region region) {
    return region.select(this).toArray();
  }

  /** The lowest and the highest number among the cells of a region that has any. */
  public Cells span(Region region) {
    int[] inside = cellsIn(region);
    return new Cells(numbers[inside[0]], numbers[inside[inside.length - 1]]);
  }

  /** Every cell. */
  public Cells everywhere() {
    return new Cells(numbers[0], numbers[numbers.length - 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Tissue tissue && layout.equals(tissue.layout);
  }

  @Override
  public int hashCode() {
    return layout.hashCode();
  }
}
