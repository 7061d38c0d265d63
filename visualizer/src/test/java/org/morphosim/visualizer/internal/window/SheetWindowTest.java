package org.morphosim.visualizer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import javax.swing.JLabel;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.visualizer.internal.live.Experiment;

/** Drives the window on a sheet, whose cell 12·j + i is in column i of row j. */
class SheetWindowTest extends WindowFixture {
  @Override
  Scenario scenario() {
    return Scenarios.parse(
        """
        {"format": 2, "tissue": {"type": "hexagonal", "columns": 12, "rows": 9, "cellSize": 2.6},
         "source": {"region": {"x": [0, 3]}, "nu": 1},
         "model": {"type": "two-pool", "D": 20, "k": 0.5, "kr": 0.01, "ko": 0.004},
         "clones": [{"name": "Slow", "region": {"cells": [17, 18]}, "set": {"k": 0.125}}],
         "start": "steady", "duration": 600, "sampleEvery": 60, "seed": 1}
        """,
        "sheet",
        List.of());
  }

  private java.awt.Point near(int cell, int right, int down) {
    java.awt.Point centre = tissue.pixelOf(cell);
    return new java.awt.Point(centre.x + right, centre.y + down);
  }

  private static List<Integer> cellsOf(Scenario scenario, int event) {
    Action action = scenario.events().get(event).action();
    Region region =
        action instanceof Action.Light light
            ? light.region()
            : ((Action.SetRates) action).region().orElseThrow();
    return scenario.tissue().numbers(scenario.tissue().cellsIn(region));
  }

  @Test
  void regionsDrawnByHandAreSavedAndReplayed() {
    driver.drag(tissue, LEFT, near(26, -5, 5), near(52, 5, -5));
    awaitStatus("Bleached 8 cells");
    driver.drag(tissue, LEFT, near(26, 4, 4), near(26, 10, 10));
    awaitStatus("No cell has its centre in that region");

    driver.select("Drag to", "Make a clone");
    driver.select("shape", "Freehand");
    driver.drag(tissue, LEFT, near(78, -9, 5), near(80, 9, 5), near(103, 0, -9));
    awaitStatus("Clone 2 is 6 cells");
    driver.click("Play");
    driver.enter("kr", "0.2");
    awaitStatus("Set recycling (kr) to 0.2 in Clone 2");
    driver.click("Play");
    driver.await("a pause", () -> !window.player().isPlaying());
    assertThat(driver.find("nu", JTextField.class).isEnabled()).isFalse();
    driver.select("Rates of", "All cells");
    assertThat(text("kr")).isEqualTo("0.01");
    assertThat(text("rates note")).contains("Clones differ in uptake (k) and recycling (kr).");

    driver.select("Drag to", "Photoconvert");
    driver.select("shape", "Circle");
    driver.drag(tissue, LEFT, near(50, 0, 0), near(51, 5, 0));
    awaitStatus("Photoconverted 7 cells");
    driver.click("Release");
    awaitStatus("Released");
    playFor(2);

    Scenario saved = saveAndReplay();
    assertThat(saved.events()).hasSize(4);
    assertThat(cellsOf(saved, 0)).containsExactly(26, 27, 28, 38, 39, 50, 51, 52);
    assertThat(cellsOf(saved, 1)).containsExactly(78, 79, 80, 90, 91, 103);
    assertThat(cellsOf(saved, 2)).containsExactly(37, 38, 49, 50, 51, 61, 62);
  }

  @Test
  void anImageOpensTheSameWayUpAtTheTypedPixelSize() throws IOException {
    BufferedImage labels = new BufferedImage(120, 80, BufferedImage.TYPE_BYTE_GRAY);
    for (int y = 0; y < labels.getHeight(); y++) {
      for (int x = 0; x < labels.getWidth(); x++) {
        labels.getRaster().setSample(x, y, 0, 1 + x / 20 + 10 * (y / 20));
      }
    }
    Path file = folder.resolve("labels.png");
    ImageIO.write(labels, "png", file.toFile());
    driver.click("Open…");
    driver.choose(file);
    assertThat(text("Pixel size")).isEmpty();
    driver.await("the focus", driver.find("Pixel size", JTextField.class)::isFocusOwner);
    driver.enter("Pixel size", "wide");
    JLabel question = driver.find("question", JLabel.class);
    driver.await("a complaint", () -> question.getText().contains("not a number"));
    driver.enter("Pixel size", "0.25");
    awaitStatus("Opened labels. The cells are your image's");
    assertThat(text("notes")).contains("24 cells", "0.25 µm");
    assertThat(tissue.pixelOf(31).y).isGreaterThan(tissue.pixelOf(1).y);

    playFor(60);
    driver.drag(tissue, LEFT, near(1, -5, -5), near(12, 5, 5));
    awaitStatus("Bleached 4 cells");
    Scenario saved = saveAndReplay();
    assertThat(cellsOf(saved, 0)).containsExactly(1, 2, 11, 12);
    assertThat(saved.tissue().cell(0).centre().x()).isCloseTo(2.5, within(0.1));
    assertThat(saved.tissue().yRunsDown()).isTrue();
  }

  @Test
  void aCellShowsItsCountsRatesAndColours() {
    Experiment experiment = experiment();
    SiteSum sum = SiteSum.total(experiment.sites(), new Cells(17, 17));
    double count = sum.over(experiment.visibleCounts());
    Expectation expected = new TimeCourse(scenario()).at(0);

    driver.select("Show", "Counts");
    dragOver(17);
    awaitStatus("Selected cell 17.");
    assertThat(text("cell"))
        .contains("Cell 17 has 6 neighbours", "C = " + Words.number(count) + ",", "k = 0.125 /s");
    double top = Double.parseDouble(text("scale").split(" ")[0]);
    driver.awaitColour(tissue, tissue.pixelOf(17), Palette.ordered(count / top));

    driver.select("Show", "Theory");
    awaitTheory();
    driver.awaitColour(tissue, tissue.pixelOf(17), Palette.ordered(expected.mean(sum) / top));

    driver.click("Log colours");
    driver.awaitColour(
        tissue, tissue.pixelOf(17), Palette.ordered(1 + Math.log10(expected.mean(sum) / top) / 3));

    driver.select("Show", "Residuals");
    double residual = (count - expected.mean(sum)) / expected.deviation(sum);
    driver.awaitColour(tissue, tissue.pixelOf(17), Palette.signed((residual + 4) / 8));

    driver.select("Show", "Molecules");
    dragOver(49);
    awaitStatus("Selected cell 49 and molecule");
    assertThat(text("molecule")).contains("in cell 49");

    driver.click("Presets");
    driver.click("variable-cells");
    awaitStatus("Opened Irregular sheet");
    assertThat(text("caveat")).startsWith("There is no single D₂, K₂ or λ");
    assertThat(text("rates note"))
        .isEqualTo(
            "Each cell has its own factor on uptake (k), total loss (ko), immobilisation (ki) and"
                + " secretion (nu).");
  }
}
