package org.morphosim.visualizer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Component;
import java.awt.event.InputEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Drives the window on a row. */
class WindowTest extends WindowFixture {
  @Override
  Scenario scenario() {
    return Scenarios.load("dpp-combined", List.of());
  }

  @Test
  void aRunMadeByHandIsSavedAsAScenarioThatRepeatsIt() throws IOException {
    playFor(10);
    dragOver(-8, -12);
    awaitStatus("Bleached cells -12 to -8");
    driver.enter("kr", "0.01");
    awaitStatus("Set recycling (kr) to 0.01");
    assertThat(driver.find("D₂", JLabel.class).getText()).isEqualTo("0.409 µm²/s");
    JSlider secretion = driver.find("nu slider", JSlider.class);
    driver.drag(
        secretion, secretion.getWidth() * secretion.getValue() / secretion.getMaximum(), -20, LEFT);
    awaitStatus("Set secretion (nu) to 0 ");
    driver.click("Release");
    awaitStatus("Released");
    driver.click("Step");
    awaitStatus("molecule");
    playFor(10);
    assertThat(saveAndReplay().events()).hasSize(5);

    driver.click("Save picture…");
    driver.choose(folder.resolve("run.png"));
    awaitStatus("run.png");
    assertThat(ImageIO.read(folder.resolve("run.png").toFile()).getWidth())
        .isGreaterThan(2 * tissue.getWidth());
    driver.click("Reset");
    driver.await(
        "time zero",
        () -> experiment().time() == 0 && experiment().asScenario().events().size() == 1);
  }

  @Test
  void aCloneInARowIsMadeByHand() {
    driver.select("Drag to", "Make a clone");
    dragOver(8, 12);
    awaitStatus("Clone 1 is cells 8 to 12");
    driver.enter("k", "0");
    awaitStatus("Set uptake (k) to 0 in Clone 1");
    assertThat(text("caveat")).isEqualTo("without the clones");
    playFor(1);
    driver.select("Show", "Theory");
    awaitTheory();
    assertThat(saveAndReplay().events().get(1).action())
        .isEqualTo(new Action.SetRates(Map.of("k", 0.0), Optional.of(new Cells(8, 12))));
  }

  @Test
  void aTypedRateRunsWithoutEnter() {
    driver.type("D", "5");
    playFor(1);
    awaitStatus("Set diffusion (D) to 5 at 0 s");
    Event typed = experiment().asScenario().events().get(1);
    assertThat(typed.action()).isEqualTo(new Action.SetRates(Map.of("D", 5.0)));
    assertThat(typed.time()).isLessThan(1e-9);

    driver.type("k", "0.25");
    dragOver(-8, -12);
    awaitStatus("Bleached");
    assertThat(experiment().replicate().kinetics().value("k")).isEqualTo(0.25);

    driver.type("D", "fast");
    playFor(1);
    awaitStatus("not a number");
    assertThat(driver.find("D", JTextField.class).getText()).isEqualTo("5");

    driver.type("D", "7");
    driver.click("Reset");
    awaitStatus("Back at time zero");
    assertThat(experiment().asScenario()).isEqualTo(Scenarios.load("dpp-combined", List.of()));
    assertThat(driver.find("D", JTextField.class).getText()).isEqualTo("20");
  }

  @Test
  void whatIsNotAllowedIsExplained() throws IOException {
    driver.enter("ki", "1");
    awaitStatus("ki = 1 exceeds ko");
    assertThat(driver.find("ki", JTextField.class).getText()).isEqualTo("2.5e-4");
    driver.enter("k", "fast");
    awaitStatus("not a number");
    driver.enter("b", "7");
    dragOver(0, 4);
    awaitStatus("from 0 to 1");
    driver.click("Open…");
    driver.choose(Files.writeString(folder.resolve("bad.json"), "{\"tisue\": 1}"));
    awaitStatus("Did you mean \"tissue\"");
    assertThat(experiment().asScenario()).isEqualTo(Scenarios.load("dpp-combined", List.of()));
  }

  @Test
  void dotsStayPutAndCanBeFollowed() {
    assertThat(driver.find("caption", JLabel.class).getText()).contains("1 in 32");
    int[] before = driver.look(tissue);
    driver.click("+");
    assertThat(driver.look(tissue)).isNotEqualTo(before);
    driver.click("−");
    assertThat(driver.look(tissue)).isEqualTo(before);

    driver.click(tissue);
    awaitStatus("Selected cell 0 and molecule");
    assertThat(driver.find("molecule", JTextArea.class).getText())
        .contains("Molecule " + experiment().trail().followed(), "in cell");
    int width = tissue.pixelOf(10).x - tissue.pixelOf(0).x;
    driver.scroll(-5);
    driver.await("a zoom", () -> tissue.pixelOf(10).x - tissue.pixelOf(0).x > 3 * width);
    int centre = tissue.pixelOf(0).x;
    driver.drag(tissue, 200, 300, InputEvent.BUTTON3_DOWN_MASK);
    driver.await("a pan", () -> Math.abs(tissue.pixelOf(0).x - centre - 100) <= 1);
    driver.click("Fit");
    driver.await("the whole tissue", () -> tissue.pixelOf(10).x - tissue.pixelOf(0).x == width);
  }

  @Test
  void anotherPresetPlaysToItsEndAndPlotsFollow() {
    driver.click("Presets");
    driver.click("five-pool");
    awaitStatus("Opened Five-pool example");
    driver.find("kon slider", JSlider.class);
    JSlider speed = driver.find("speed", JSlider.class);
    driver.drag(speed, speed.getWidth() / 2, speed.getWidth() + 20, LEFT);
    driver.click("Play");
    awaitStatus("The scenario ends here, at 5 min");
    Component plots = driver.find("plots", Component.class);
    int[] linear = driver.look(plots);
    driver.click("Log profile");
    assertThat(
            Stream.generate(() -> driver.look(plots))
                .limit(300)
                .anyMatch(now -> !Arrays.equals(now, linear)))
        .isTrue();
  }
}
