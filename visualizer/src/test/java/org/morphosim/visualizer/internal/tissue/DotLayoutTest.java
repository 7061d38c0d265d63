package org.morphosim.visualizer.internal.tissue;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.geom.Line2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.morphosim.sim.internal.geometry.Outline;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

class DotLayoutTest {
  /** A cell in the shape of a U, whose centroid lies in the cell that fills it. */
  private static final Tissue CONCAVE =
      new Polygons(
              List.of(
                  outline(0, 0, 0, 6, 0, 6, 6, 5, 6, 5, 1, 1, 1, 1, 6, 0, 6),
                  outline(1, 1, 1, 1, 6, 5, 6, 5, 1)),
              Optional.empty(),
              List.of())
          .build();

  private static Outline outline(int number, double... xy) {
    return new Outline(
        number,
        IntStream.range(0, xy.length / 2)
            .mapToObj(i -> new Point(xy[2 * i], xy[2 * i + 1]))
            .toList());
  }

  @Test
  void everyDotLiesInItsCellOrOnItsSide() {
    Scheme scheme = Scenarios.load("five-pool", List.of()).kinetics().scheme();
    for (Tissue tissue : List.of(CONCAVE, Scenarios.load("variable-cells", List.of()).tissue())) {
      Sites sites = new Sites(tissue, scheme);
      DotLayout layout = new DotLayout(sites, new CellShapes(tissue));
      for (int site = 0; site < sites.count(); site++) {
        for (long id = 0; id < (tissue.equals(CONCAVE) ? 200 : 2); id++) {
          check(sites, site, layout.of(id, site));
        }
      }
    }
  }

  private static void check(Sites sites, int site, Point dot) {
    Tissue tissue = sites.tissue();
    Tissue.Cell cell = tissue.cell(sites.cellsAt(site).first());
    Sites.Site found = sites.get(site);
    Place place = found.compartment().place();
    Polygon polygon = Outline.polygon(cell.corners());
    boolean inside = polygon.contains(polygon.getFactory().createPoint(dot.coordinate()));
    if (place == Place.CELL) {
      assertThat(inside).as(sites.describe(site)).isTrue();
      return;
    }
    int side =
        cell.gaps().indexOf(place == Place.GAP ? found.index() : tissue.face(found.index()).gap());
    Point from = cell.corners().get(side);
    Point to = cell.corners().get((side + 1) % cell.corners().size());
    assertThat(Line2D.ptSegDist(from.x(), from.y(), to.x(), to.y(), dot.x(), dot.y()))
        .isCloseTo(place == Place.GAP ? 0 : 0.05 * tissue.cellSize(), within(1e-6));
    if (place == Place.FACE && tissue.equals(CONCAVE) && from.distanceTo(to) > 4.5) {
      assertThat(inside).as(sites.describe(site)).isTrue();
    }
  }
}
