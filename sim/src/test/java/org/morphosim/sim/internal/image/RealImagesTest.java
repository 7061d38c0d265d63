package org.morphosim.sim.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.morphosim.sim.internal.geometry.CellShape;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Tissue;

/** Other people's segmentations, which are not part of the project and may be absent. */
class RealImagesTest {
  private static final Path FOLDER = Path.of("../../shared/data/segmentations");

  @BeforeEach
  void needsTheImages() {
    assumeTrue(Files.isDirectory(FOLDER));
  }

  @ParameterizedTest
  @CsvSource({
    "labels_32bit, null, 94, 60, 5.93",
    "outline_thick, 1, 169, 117, 5.88",
    "outline_thick, null, 154, 104, 5.92",
    "outline_thin, null, 281, 210, 5.98",
    "outline_rgb, null, 57, 16, 5.81"
  })
  void cellsAndNeighbours(String name, String smallest, int cells, int inner, double neighbours) {
    Tissue tissue =
        Drawings.read(FOLDER.resolve(name + ".tif"), "smallestCell=" + smallest).tissue();
    List<CellShape> whole = Drawings.shapes(tissue).stream().filter(CellShape::inner).toList();
    assertThat(tissue.cellCount()).isEqualTo(cells);
    assertThat(whole).hasSize(inner);
    assertThat(whole.stream().mapToInt(CellShape::neighbours).average().orElseThrow())
        .isCloseTo(neighbours, within(0.005));
  }

  @Test
  void labelsAgreeWithTheirAuthorsTable() throws IOException {
    Tissue tissue = Drawings.read(FOLDER.resolve("labels_32bit.tif")).tissue();
    Raster raster = tissue.raster().orElseThrow();
    long[] pixels = new long[tissue.cellCount()];
    for (int i = 0; i < raster.width() * raster.height(); i++) {
      pixels[raster.cellAt(i % raster.width(), i / raster.width())]++;
    }
    List<String> rows = Files.readAllLines(FOLDER.resolve("labels_32bit.stats.csv"));
    assertThat(rows.subList(1, rows.size()))
        .hasSize(94)
        .allSatisfy(
            row -> {
              String[] columns = row.split(",");
              int cell = tissue.indexOf(Integer.parseInt(columns[1]));
              assertThat(pixels[cell]).isEqualTo(Math.round(Double.parseDouble(columns[2])));
              assertThat(CellShape.of(tissue, cell).neighbours())
                  .isEqualTo(Integer.parseInt(columns[5]));
            });
  }

  /** The table has vertices as "V[i] x -y", and cells as "C[i] count : vertices". */
  @Test
  void outlinesAgreeWithTheirAuthorsVertices() throws IOException {
    Tissue tissue = Drawings.read(FOLDER.resolve("outline_thin.tif")).tissue();
    List<String[]> lines =
        Files.readAllLines(FOLDER.resolve("outline_thin.vertices.txt")).stream()
            .map(line -> line.strip().split("\\s+"))
            .toList();
    List<Point> vertices =
        lines.stream()
            .filter(words -> words[0].startsWith("V["))
            .map(words -> new Point(Double.parseDouble(words[1]), -Double.parseDouble(words[2])))
            .toList();
    assertThat(lines)
        .filteredOn(words -> words[0].startsWith("C[") && !List.of(words).contains("Ext"))
        .hasSize(150)
        .allSatisfy(
            words -> {
              List<Point> corners =
                  Stream.of(words)
                      .skip(3)
                      .map(word -> vertices.get(Integer.parseInt(word)))
                      .toList();
              Coordinate centre = Outline.polygon(corners).getCentroid().getCoordinate();
              int cell = tissue.raster().orElseThrow().cellAt((int) centre.x, (int) centre.y);
              assertThat(CellShape.of(tissue, cell).neighbours())
                  .as(words[0])
                  .isEqualTo(corners.size());
            });
  }
}
