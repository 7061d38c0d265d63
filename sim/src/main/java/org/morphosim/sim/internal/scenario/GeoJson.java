package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Raster;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Words;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes a sheet's cells as a GeoJSON feature collection, in micrometres. */
public final class GeoJson {
  /** What a result folder calls its sheet. */
  public static final String FILE = "tissue.geojson";

  static final int MAX_MEGABYTES = 100;
  private static final String NUMBER = "cell";
  private static final String RASTER = "raster";
  private static final int MAX_CORNERS = 2_000_000;

  private GeoJson() {}

  /** Members that the sheet does not need, such as other properties, are passed over. */
  static Polygons read(Field collection) {
    Field list =
        collection.isList()
            ? collection
            : collection
                .find("features")
                .orElseThrow(
                    () ->
                        collection.error(
                            "not a GeoJSON feature collection, which has a list \"features\" with a"
                                + " polygon for each cell."));
    List<Field> features = list.items();
    if (features.isEmpty()) {
      throw list.error("there are no cells. Give a polygon for each.");
    }
    TissueReader.checkCount(list, features.size());
    boolean numbered = features.stream().anyMatch(feature -> number(feature).isPresent());
    Set<Integer> taken = new HashSet<>();
    List<Outline> outlines = new ArrayList<>();
    int corners = 0;
    for (Field feature : features) {
      int number =
          numbered
              ? number(feature)
                  .orElseThrow(
                      () ->
                          feature.error(
                              "it has no property \"cell\", though other features do. Number all"
                                  + " the cells, or none."))
                  .integer(-Integer.MAX_VALUE, Integer.MAX_VALUE)
              : outlines.size();
      if (!taken.add(number)) {
        throw feature.error("cell " + number + " is given twice. Give each cell its own number.");
      }
      List<Field> ring = ring(feature, number).items();
      corners += ring.size();
      if (corners > MAX_CORNERS) {
        throw list.error(
            "more than "
                + Words.count(MAX_CORNERS)
                + " corners are too many. Simplify the outlines.");
      }
      outlines.add(new Outline(number, ring.stream().map(GeoJson::corner).toList()));
    }
    Optional<Raster> raster =
        collection.isList()
            ? Optional.empty()
            : collection.find(RASTER).map(field -> RasterFields.read(field, outlines.size()));
    return collection.explaining(() -> new Polygons(outlines, raster, List.of()));
  }

  /** A sheet, with each cell's number as its property {@code cell}, and any image's pixels. */
  public static JsonNode tree(Tissue tissue) {
    ObjectNode root = Json.object().put("type", "FeatureCollection");
    ArrayNode features = root.putArray("features");
    for (int index = 0; index < tissue.cellCount(); index++) {
      Tissue.Cell cell = tissue.cell(index);
      ObjectNode feature = features.addObject().put("type", "Feature");
      feature.putObject("properties").put(NUMBER, cell.number());
      ArrayNode ring =
          feature.putObject("geometry").put("type", "Polygon").putArray("coordinates").addArray();
      Stream.concat(cell.corners().stream(), Stream.of(cell.corners().get(0)))
          .forEach(corner -> ring.addArray().add(corner.x()).add(corner.y()));
    }
    tissue.raster().ifPresent(raster -> RasterFields.write(root.putObject(RASTER), raster));
    return root;
  }

  private static Optional<Field> number(Field feature) {
    return feature.find("properties").flatMap(properties -> properties.find(NUMBER));
  }

  private static Field ring(Field feature, int number) {
    Field geometry =
        feature
            .find("geometry")
            .orElseThrow(
                () ->
                    feature.error(
                        "cell " + number + " has no geometry. Give it a polygon, or remove it."));
    Field type = geometry.get("type");
    String kind =
        Words.match(type.text(), List.of("Polygon", "MultiPolygon"))
            .orElseThrow(
                () ->
                    type.error(
                        "cell " + number + " is not a Polygon. Give only the cells' outlines."));
    Field rings = geometry.get("coordinates");
    if (kind.equals("MultiPolygon")) {
      rings = only(rings, "cell " + number + " is not in one piece. Make each piece a cell.");
    }
    return only(rings, "cell " + number + " must have one outline and no hole. Redraw it.");
  }

  private static Field only(Field list, String otherwise) {
    if (list.items().size() != 1) {
      throw list.error(otherwise);
    }
    return list.items().get(0);
  }

  /** A third coordinate is a height, which a sheet does not have. */
  private static Point corner(Field field) {
    List<Field> parts = field.items();
    if (parts.size() < 2 || parts.size() > 3) {
      throw field.error("expected a corner, such as [12.5, 3].");
    }
    return new Point(RegionFields.coordinate(parts.get(0)), RegionFields.coordinate(parts.get(1)));
  }
}
