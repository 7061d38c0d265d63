package org.morphosim.sim.internal.image;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.morphosim.sim.internal.geometry.CellShape;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.StarterScenario;

/** Small segmentations, and ways to read them. */
final class Drawings {
  static final int SIDE = 60;

  private Drawings() {}

  /** Five rows of five squares, each 12 pixels wide and labelled from 1. */
  static int square(int x, int y) {
    return 1 + x / 12 + 5 * (y / 12);
  }

  static BufferedImage draw(int type, IntBinaryOperator value) {
    BufferedImage image = new BufferedImage(SIDE, SIDE, type);
    for (int y = 0; y < SIDE; y++) {
      for (int x = 0; x < SIDE; x++) {
        if (image.getRaster().getNumBands() == 1) {
          image.getRaster().setSample(x, y, 0, value.applyAsInt(x, y));
        } else {
          image.setRGB(x, y, 0xFF000000 | value.applyAsInt(x, y));
        }
      }
    }
    return image;
  }

  static Path png(Path folder, String name, IntBinaryOperator value) {
    return save(folder.resolve(name), draw(BufferedImage.TYPE_USHORT_GRAY, value));
  }

  static Path save(Path file, BufferedImage image) {
    try {
      ImageIO.write(image, "png", file.toFile());
      return file;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Reads an image with pixels of 0.5 µm, and with further fields of its tissue. */
  static Scenario read(Path file, String... settings) {
    return StarterScenario.of(
            file,
            Stream.concat(Stream.of("pixelSize=0.5"), Stream.of(settings))
                .map(setting -> "tissue." + setting)
                .toList())
        .scenario();
  }

  static List<CellShape> shapes(Tissue tissue) {
    return IntStream.range(0, tissue.cellCount()).mapToObj(i -> CellShape.of(tissue, i)).toList();
  }

  static String notes(Scenario scenario) {
    return String.join(" ", scenario.notes());
  }
}
