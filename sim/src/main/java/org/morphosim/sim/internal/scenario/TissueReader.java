package org.morphosim.sim.internal.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Layout;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.geometry.Voronoi;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.input.Words;

/** Reads the {@code tissue} of a scenario. */
final class TissueReader {
  static final String INLINE = "geojson";
  private static final List<String> TYPES =
      List.of("row", "hexagonal", "voronoi", "polygons", "image");
  private static final int MAX_CELLS = 100_000;
  private static final int MAX_CELL_NUMBER = 1_000_000;

  private TissueReader() {}

  static Tissue read(Field field) {
    String type = field.find("type").map(given -> given.oneOf(TYPES)).orElse("row");
    if (!type.equals("row")) {
      field.refusing(
          "only a row has such a field. Remove it: a sheet takes its size from \"columns\" and"
              + " \"rows\", or from its file.",
          "from",
          "to");
    }
    Layout layout =
        switch (type) {
          case "row" ->
              row(
                  field
                      .refusing(
                          "a row has no such field. For a sheet, set \"type\" to \"hexagonal\", and"
                              + " give \"columns\" and \"rows\" in place of \"from\" and \"to\"."
                              + " `morphosim init wing-disc` prints one.",
                          "columns",
                          "rows")
                      .allowOnly("type", "from", "to", "cellSize"));
          case "hexagonal" -> lattice(field.allowOnly("type", "columns", "rows", "cellSize"));
          case "voronoi" ->
              new Voronoi(
                  lattice(
                      field.allowOnly("type", "columns", "rows", "cellSize", "disorder", "seed")),
                  field.get("disorder").fraction(),
                  ScenarioReader.partSeed(field));
          case "image" -> ImageFields.read(field);
          default -> polygons(field.allowOnly("type", "file", INLINE));
        };
    return field.explaining(layout::build);
  }

  static void checkCount(Field field, long cells) {
    if (cells > MAX_CELLS) {
      throw field.error(
          Words.count(cells) + " cells are too many. Use at most " + Words.count(MAX_CELLS) + ".");
    }
  }

  private static Row row(Field field) {
    Cells cells = RegionFields.cells(field, new Cells(-MAX_CELL_NUMBER, MAX_CELL_NUMBER));
    checkCount(field, cells.count());
    return new Row(cells, field.get("cellSize").positive(Dimension.LENGTH));
  }

  private static Hexagonal lattice(Field field) {
    int columns = field.get("columns").integer(1, Integer.MAX_VALUE);
    int rows = field.get("rows").integer(1, Integer.MAX_VALUE);
    checkCount(field, (long) columns * rows);
    return new Hexagonal(columns, rows, field.get("cellSize").positive(Dimension.LENGTH));
  }

  private static Polygons polygons(Field field) {
    Optional<Field> inline = field.find(INLINE);
    if (inline.isPresent() && field.find("file").isPresent()) {
      throw field.error("give the polygons in \"file\" or in \"geojson\", not in both.");
    }
    return GeoJson.read(inline.orElseGet(() -> open(field.get("file"))));
  }

  private static Field open(Field name) {
    Path file = name.file();
    String text = name.explaining(() -> TextFiles.read(file, GeoJson.MAX_MEGABYTES));
    return new Field(file.toString(), Json.parse(text, file.toString()));
  }
}
