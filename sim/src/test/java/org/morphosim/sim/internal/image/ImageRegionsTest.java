package org.morphosim.sim.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.gui.EllipseRoi;
import ij.gui.Line;
import ij.gui.OvalRoi;
import ij.gui.PointRoi;
import ij.gui.PolygonRoi;
import ij.gui.Roi;
import ij.gui.RotatedRectRoi;
import ij.gui.ShapeRoi;
import ij.io.RoiEncoder;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.StarterScenario;

/** The cells are squares, with their centroids at 6, 18, 30, 42 and 54 pixels along each axis. */
class ImageRegionsTest {
  @TempDir Path folder;

  static Map<Roi, List<Integer>> shapes() {
    PolygonRoi spline =
        new PolygonRoi(new int[] {30, 46, 30, 14}, new int[] {14, 30, 46, 30}, 4, Roi.POLYGON);
    spline.fitSpline();
    Map<Roi, List<Integer>> cells = new LinkedHashMap<>();
    cells.put(new Roi(10, 0, 25, 10), List.of(2, 3));
    cells.put(new Roi(-5.5, 16.5, 14.0, 4.0), List.of(6));
    cells.put(new OvalRoi(15, 15, 30, 30), List.of(8, 12, 13, 14, 18));
    cells.put(
        new PolygonRoi(new float[] {0, 30.5f, 0}, new float[] {0, 0, 30}, Roi.FREEROI),
        List.of(1, 2, 6));
    cells.put(spline, List.of(8, 12, 13, 14, 18));
    cells.put(new EllipseRoi(2, 2, 34, 34, 0.2), List.of(1, 7, 13));
    cells.put(new RotatedRectRoi(58, 2, 38, 22, 4), List.of(5, 9));
    cells.put(
        new ShapeRoi(new Roi(12, 12, 36, 24)).not(new ShapeRoi(new Roi(25, 25, 9, 9))),
        List.of(7, 8, 9, 12, 14));
    cells.put(new PointRoi(new int[] {11, 12}, new int[] {0, 59}, 2), List.of(1, 22));
    return cells;
  }

  static byte[] set(Map<String, Roi> rois) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (String name : new TreeSet<>(rois.keySet())) {
        ZipEntry entry = new ZipEntry(name + ".roi");
        entry.setTime(0);
        zip.putNextEntry(entry);
        zip.write(RoiEncoder.saveAsByteArray(rois.get(name)));
      }
    }
    return bytes.toByteArray();
  }

  @BeforeEach
  void drawTheTissue() throws IOException {
    Path image = Drawings.png(folder, "cells.png", Drawings::square);
    Files.writeString(folder.resolve("s.json"), StarterScenario.of(image, 0.5).text("cells.png"));
  }

  @Test
  void everyShapeOfRoiPicksItsCells() throws IOException {
    for (Map.Entry<Roi, List<Integer>> shape : shapes().entrySet()) {
      Files.write(folder.resolve("a.roi"), RoiEncoder.saveAsByteArray(shape.getKey()));
      assertThat(cells("{'roi': 'a.roi'}"))
          .as(shape.getKey().toString())
          .isEqualTo(shape.getValue());
    }
  }

  @Test
  void aSetNeedsTheNamesOfItsEntries() throws IOException {
    Files.write(
        folder.resolve("RoiSet.zip"),
        set(
            Map.of(
                "source",
                new Roi(0, 0, 12, 24),
                "clone",
                new Roi(48, 48, 12, 12),
                "cut",
                new Line(0, 0, 9, 9))));
    assertThat(cells("{'roi': 'RoiSet.zip', 'entry': 'Clone.roi'}")).containsExactly(25);
    assertThat(cells("{'roi': 'RoiSet.zip', 'entry': ['source', 'clone']}"))
        .containsExactly(1, 6, 25);
    refuse("{'roi': 'RoiSet.zip'}", "\"entry\": clone, cut, source");
    refuse("{'roi': 'RoiSet.zip', 'entry': 'sorce'}", "Did you mean \"source\"?");
    refuse("{'roi': 'RoiSet.zip', 'entry': 'cut'}", "encloses nothing");
    refuse("{'x': [0, 9], 'entry': 'cut'}", "belongs beside \"roi\"");
  }

  @Test
  void aSetThatWindowsPackedMayHaveAccentsInItsNames() throws IOException {
    try (ZipOutputStream zip =
        new ZipOutputStream(
            Files.newOutputStream(folder.resolve("set.zip")), Charset.forName("IBM437"))) {
      zip.putNextEntry(new ZipEntry("région.roi"));
      zip.write(RoiEncoder.saveAsByteArray(new Roi(48, 48, 12, 12)));
    }
    assertThat(cells("{'roi': 'set.zip', 'entry': 'région'}")).containsExactly(25);
  }

  @Test
  void aMaskPicksTheCellsWhoseCentroidItCovers() {
    Drawings.png(folder, "mask.png", (x, y) -> x < 17 && y < 20 ? 255 : 0);
    Drawings.png(folder, "clones.png", (x, y) -> y < 12 ? x / 24 : 0);
    assertThat(cells("{'mask': 'mask.png'}")).containsExactly(1, 6);
    assertThat(cells("{'mask': 'clones.png', 'value': 1}")).containsExactly(3, 4);
    refuse("{'mask': 'clones.png'}", "has both 1 and 2");
    refuse("{'mask': 'mask.png', 'value': 3}", "covers no cell's centroid");
    refuse("{'roi': 'mask.png'}", "not an ImageJ ROI");
    Drawings.save(
        folder.resolve("small.png"), new BufferedImage(30, 60, BufferedImage.TYPE_BYTE_GRAY));
    refuse("{'mask': 'small.png'}", "30 × 60 pixels, and the tissue's image has 60 × 60");
  }

  @Test
  void conditionsCombineAndAreStoredAsCells() throws IOException {
    Drawings.png(folder, "mask.png", (x, y) -> x < 24 ? 1 : 0);
    Files.write(folder.resolve("a.roi"), RoiEncoder.saveAsByteArray(new Roi(0, 0, 60, 24)));
    String region = "{'mask': 'mask.png', 'roi': 'a.roi', 'cells': [1, 2, 3, 7, 11], 'x': [5, 30]}";
    assertThat(cells(region)).containsExactly(2, 7);
    Scenario scenario = read(region);
    assertThat(Scenarios.parse(ScenarioWriter.format(scenario), "again", List.of()))
        .isEqualTo(scenario);
  }

  @Test
  void otherTissuesHaveNoPixels() {
    assertThatThrownBy(() -> Scenarios.load("wing-disc", List.of("source.region.roi=a.roi")))
        .hasMessageContaining("need a tissue of the type \"image\"");
  }

  private void refuse(String region, String message) {
    assertThatThrownBy(() -> read(region))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  private Scenario read(String region) {
    return Scenarios.read(
        folder.resolve("s.json"), List.of("source.region=" + region.replace('\'', '"')));
  }

  private List<Integer> cells(String region) {
    Scenario scenario = read(region);
    return scenario
        .tissue()
        .numbers(scenario.tissue().cellsIn(scenario.kinetics().source().region()));
  }
}
