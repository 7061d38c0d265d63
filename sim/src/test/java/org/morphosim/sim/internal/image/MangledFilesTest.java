package org.morphosim.sim.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.gui.Roi;
import ij.io.RoiEncoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.GeoJson;
import org.morphosim.sim.internal.scenario.Scenarios;

/** A damaged image, ROI or GeoJSON file ends in a result or in a message that names the file. */
class MangledFilesTest {
  private static final Path FOLDER = Path.of("target", "mangled-images");
  private static final Path FILE = FOLDER.resolve("mangled.bin");
  private static final List<byte[]> IMAGES = new ArrayList<>();
  private static final List<byte[]> ROIS = new ArrayList<>();
  private static Tissue tissue;

  @BeforeContainer
  static void makeSoundFiles() throws IOException {
    Path png = Drawings.png(Files.createDirectories(FOLDER), "cells.png", Drawings::square);
    tissue = Drawings.read(png).tissue();
    IMAGES.add(Files.readAllBytes(png));
    for (TiffBytes layout : ImageFileTest.layouts().toList()) {
      IMAGES.add(layout.of(Drawings::square, Map.of()));
    }
    for (Roi roi : ImageRegionsTest.shapes().keySet()) {
      ROIS.add(RoiEncoder.saveAsByteArray(roi));
    }
    ROIS.add(ImageRegionsTest.set(Map.of("a", new Roi(0, 0, 30, 30))));
  }

  @Property(tries = 600, seed = "1")
  void images(@ForAll long seed) throws IOException {
    mangle(IMAGES, seed);
    survive(() -> Drawings.read(FILE));
  }

  @Property(tries = 1000, seed = "1")
  void rois(@ForAll long seed) throws IOException {
    mangle(ROIS, seed);
    survive(() -> new ImageRegions(tissue).roi(FILE, List.of()));
  }

  @Property(tries = 250, seed = "1")
  void geoJson(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder(Json.compact(GeoJson.tree(tissue)));
    String scraps = "0123456789012345678901234567890123456789-e.,[]{}\" ";
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int digit =
          text.indexOf(String.valueOf(random.nextInt(3)), random.nextInt(text.length() / 2));
      text.setCharAt(
          random.nextBoolean() ? digit : random.nextInt(text.length()),
          scraps.charAt(random.nextInt(scraps.length())));
    }
    Files.writeString(FILE, text);
    survive(MangledFilesTest::readPolygons);
  }

  @Property(tries = 200, seed = "1")
  void aFileThatIsCutShortIsRefused(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    cut(IMAGES.get(random.nextInt(IMAGES.size())), random);
    assertThatThrownBy(() -> Drawings.read(FILE)).isInstanceOf(InputException.class);
    cut(ROIS.get(random.nextInt(ROIS.size())), random);
    assertThatThrownBy(() -> new ImageRegions(tissue).roi(FILE, List.of()))
        .isInstanceOf(InputException.class);
    cut(Json.compact(GeoJson.tree(tissue)).strip().getBytes(StandardCharsets.UTF_8), random);
    assertThatThrownBy(MangledFilesTest::readPolygons).isInstanceOf(InputException.class);
  }

  private static void readPolygons() {
    Scenarios.load(
        "wing-disc",
        List.of(
            "tissue={\"type\": \"polygons\"}",
            "tissue.file=" + FILE,
            "source.region.x=[0, 99]",
            "events=[]"));
  }

  private static void cut(byte[] sound, Random random) throws IOException {
    int most = sound.length;
    int lost = 1 + random.nextInt(random.nextBoolean() ? most : Math.min(most, 150));
    Files.write(FILE, Arrays.copyOf(sound, most - lost));
  }

  /** Most changes go to the two ends of a file, where the headers are. */
  private static void mangle(List<byte[]> sound, long seed) throws IOException {
    Random random = new Random(seed);
    byte[] bytes = sound.get(random.nextInt(sound.size())).clone();
    for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
      int depth =
          random.nextInt(random.nextInt(4) == 0 ? bytes.length : Math.min(bytes.length, 160));
      bytes[random.nextInt(3) == 0 ? depth : bytes.length - 1 - depth] =
          (byte) (random.nextBoolean() ? random.nextInt(256) : random.nextInt(4) - 1);
    }
    Files.write(FILE, bytes);
  }

  private static void survive(Runnable reading) {
    try {
      reading.run();
    } catch (InputException refusal) {
      assertThat(refusal.getMessage()).contains("mangled.bin").doesNotContain("Exception");
    }
  }
}
