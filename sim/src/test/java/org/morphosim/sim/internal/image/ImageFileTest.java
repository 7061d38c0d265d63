package org.morphosim.sim.internal.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.morphosim.sim.internal.image.Drawings.read;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileSaver;
import ij.process.ImageProcessor;
import ij.process.ShortProcessor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.StarterScenario;

class ImageFileTest {
  private static final TiffBytes PLAIN = new TiffBytes(16, false, false, false);

  @TempDir Path folder;

  static Stream<TiffBytes> layouts() {
    return IntStream.range(0, 24)
        .mapToObj(i -> new TiffBytes(8 << (i / 8), i % 2 == 1, i % 4 >= 2, i % 8 >= 4));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyKindOfTiffKeepsItsLabels(TiffBytes layout) throws IOException {
    int offset = layout.bits() == 8 ? 200 : layout.bits() == 16 ? 60_000 : 20_000_000;
    for (int photometric : new int[] {0, 1}) {
      Tissue tissue =
          read(write(layout.of((x, y) -> offset + Drawings.square(x, y), Map.of(262, photometric))))
              .tissue();
      assertThat(tissue.everywhere()).isEqualTo(new Cells(offset + 1, offset + 25));
      assertThat(tissue.cell(1).centre()).isEqualTo(new Point(9, 3));
    }
    if (layout.bits() == 32) {
      byte[] floats =
          layout.of((x, y) -> Float.floatToIntBits(Drawings.square(x, y)), Map.of(339, 3));
      assertThat(read(write(floats)).tissue().everywhere()).isEqualTo(new Cells(1, 25));
    }
  }

  @Test
  void greyPaletteAndColourPngsGiveTheSameCells() {
    Tissue expected = read(Drawings.png(folder, "grey.png", Drawings::square)).tissue();
    for (BufferedImage image :
        List.of(
            Drawings.draw(BufferedImage.TYPE_BYTE_GRAY, Drawings::square),
            Drawings.draw(BufferedImage.TYPE_BYTE_INDEXED, Drawings::square),
            Drawings.draw(BufferedImage.TYPE_INT_ARGB, (x, y) -> 0x010101 * Drawings.square(x, y)),
            Drawings.draw(
                BufferedImage.TYPE_INT_RGB, (x, y) -> 0x070003 * Drawings.square(x, y)))) {
      assertThat(read(Drawings.save(folder.resolve("other.png"), image)).tissue())
          .isEqualTo(expected);
    }
  }

  @Test
  void aStackNeedsAFrame() {
    ImageStack stack = new ImageStack();
    stack.addSlice(slice(0));
    stack.addSlice(slice(100));
    stack.addSlice(slice(200));
    Path file = save(new ImagePlus("", stack));
    assertThatThrownBy(() -> read(file)).hasMessageContaining("a stack of 3 images");
    assertThatThrownBy(() -> read(file, "frame=4")).hasMessageContaining("no frame 4");
    assertThat(read(file, "frame=3").tissue().everywhere()).isEqualTo(new Cells(201, 225));
  }

  @ParameterizedTest
  @CsvSource({"0.25, micron, 0.25", "0.25, µm, 0.25", "130, nm, 0.13", "0.00002, cm, 0.2"})
  void fijisCalibrationIsUsed(double size, String unit, double micrometres) {
    Path file = calibrated(size, size, unit);
    Scenario scenario = StarterScenario.of(file, List.of()).scenario();
    assertThat(scenario.tissue().raster().orElseThrow().pixelSize())
        .isCloseTo(micrometres, withinPercentage(0.01));
    assertThat(Drawings.notes(read(file))).contains("as given, although the file records");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, pixel, does not record",
    "1, 1, micron, looks like a program's default",
    "0.0139, 0.0139, inch, looks like a program's default",
    "0.2, 0.4, micron, square pixels"
  })
  void aDoubtfulCalibrationIsNotUsed(double width, double height, String unit, String message) {
    Path file = calibrated(width, height, unit);
    assertThat(StarterScenario.calibration(file)).isEmpty();
    assertThatThrownBy(() -> StarterScenario.of(file, List.of())).hasMessageContaining(message);
  }

  @Test
  void omeStatesItsOwnUnit() {
    assertThat(
            Calibration.of("<Pixels PhysicalSizeX=\"310\" PhysicalSizeXUnit=\"nm\">", 1, 1, 1)
                .width())
        .isCloseTo(0.31, within(1e-12));
  }

  /** The pixels are not there to be decoded, so only the header can have given this answer. */
  @Test
  void anOversizedImageIsRefusedFromItsHeader() throws IOException {
    Path tiff = write(PLAIN.of(Drawings::square, Map.of(256, 70_000, 257, 70_000)));
    assertThatThrownBy(() -> read(tiff)).hasMessageContaining("70,000 × 70,000 pixels are more");
    byte[] png = Files.readAllBytes(Drawings.png(folder, "a.png", Drawings::square));
    png[17] = 1;
    png[21] = 1;
    assertThatThrownBy(() -> read(write(png))).hasMessageContaining("limit of 40,000,000");
  }

  @ParameterizedTest
  @CsvSource({
    "259, 7, lossy",
    "277, 2, 2 channels",
    "258, 64, 64-bit",
    "279, 9000, ends before its pixels",
    "256, 50, does not match",
    "278, 10, where all the pixels are"
  })
  void anUnusableTiffIsRefused(int tag, int value, String message) throws IOException {
    Path file = write(PLAIN.of(Drawings::square, Map.of(tag, value)));
    assertThatThrownBy(() -> read(file))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void damageWithinCompressedPixelsIsFound() throws IOException {
    byte[] sound = new TiffBytes(16, false, false, true).of(Drawings::square, Map.of());
    for (int place = 30; place < 60; place++) {
      byte[] bytes = sound.clone();
      bytes[place] ^= 0x10;
      Path file = write(bytes);
      assertThatThrownBy(() -> read(file)).hasMessageContaining("damaged or cut short");
    }
  }

  private Path write(byte[] bytes) throws IOException {
    return Files.write(folder.resolve("image.tif"), bytes);
  }

  private static ImageProcessor slice(int offset) {
    return new ShortProcessor(
        Drawings.draw(BufferedImage.TYPE_USHORT_GRAY, (x, y) -> offset + Drawings.square(x, y)));
  }

  private Path calibrated(double width, double height, String unit) {
    ImagePlus image = new ImagePlus("", slice(0));
    image.getCalibration().pixelWidth = width;
    image.getCalibration().pixelHeight = height;
    image.getCalibration().setUnit(unit);
    return save(image);
  }

  private Path save(ImagePlus image) {
    Path file = folder.resolve("fiji.tif");
    new FileSaver(image).saveAsTiff(file.toString());
    return file;
  }
}
