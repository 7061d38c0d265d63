package org.morphosim.analysis.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import org.jfree.data.statistics.Regression;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.geometry.CellShape;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.StarterScenario;

/** Pixels must not change the physics: a drawing of a hexagonal sheet has that sheet's λ. */
class ImageDecayLengthTest {
  private static final double CELL_SIZE = 2.6;
  private static final int COLUMNS = 64;
  private static final int ROWS = 24;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"10, 0, false", "10, 13, false", "10, 45, true", "14, 30, true"})
  void isWithinThreePercent(double pixelsPerCell, double degrees, boolean outlined)
      throws IOException {
    Path file = folder.resolve("sheet.png");
    ImageIO.write(draw(pixelsPerCell, Math.toRadians(degrees), outlined), "png", file.toFile());
    Tissue drawn = StarterScenario.of(file, CELL_SIZE / pixelsPerCell).scenario().tissue();
    for (String preset : List.of("dpp-transcytosis", "dpp-combined")) {
      Scenario exact =
          Scenarios.load(
              preset,
              List.of(
                  "tissue={\"type\": \"hexagonal\", \"columns\": 4, \"rows\": 4, \"cellSize\":"
                      + " 2.6}",
                  "source={\"region\": {\"x\": [0, 5]}, \"nu\": 1}",
                  "events=[]"));
      assertThat(decayLength(exact.withTissue(drawn)))
          .as(preset)
          .isCloseTo(DecayLength.of(exact).exact(), withinPercentage(3));
    }
  }

  /** From the slope of ln C over the whole cells, away from the source and from the far end. */
  private static double decayLength(Scenario scenario) {
    Tissue tissue = scenario.tissue();
    Observables observables = new Observables(scenario);
    double[] means = SteadyState.of(scenario).orElseThrow().means();
    double[] totals = observables.totalByCell().pick(observables.map(sum -> sum.over(means)));
    List<double[]> points = new ArrayList<>();
    for (int cell = 0; cell < totals.length; cell++) {
      double x = tissue.cell(cell).centre().x();
      if (x > 15 && x < 90 && CellShape.of(tissue, cell).inner()) {
        points.add(new double[] {x, Math.log(totals[cell])});
      }
    }
    return -1 / Regression.getOLSRegression(points.toArray(double[][]::new))[1];
  }

  private static BufferedImage draw(double spacing, double angle, boolean outlined) {
    BufferedImage image =
        new BufferedImage(
            (int) (COLUMNS * spacing), (int) (ROWS * spacing), BufferedImage.TYPE_USHORT_GRAY);
    for (int y = 0; y < image.getHeight(); y++) {
      for (int x = 0; x < image.getWidth(); x++) {
        int label = label(x, y, spacing, angle);
        boolean border =
            label != label(x + 1, y, spacing, angle) || label != label(x, y + 1, spacing, angle);
        image.getRaster().setSample(x, y, 0, outlined ? (border ? 1 : 0) : label);
      }
    }
    return image;
  }

  /** Numbers the nearest centre of a turned lattice. */
  private static int label(int x, int y, double spacing, double angle) {
    double along = (x * Math.cos(angle) + y * Math.sin(angle)) / spacing + 0.137;
    double across = (y * Math.cos(angle) - x * Math.sin(angle)) / spacing + 0.291;
    double rowHeight = Math.sqrt(3) / 2;
    int nearest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (long row = (long) Math.floor(across / rowHeight), end = row + 2; row < end; row++) {
      long column = Math.round(along - row / 2.0);
      double distance = Math.hypot(along - row / 2.0 - column, across - row * rowHeight);
      if (distance < least) {
        least = distance;
        nearest = (int) ((row + 100) * 250 + column + 100);
      }
    }
    return nearest;
  }
}
