package org.morphosim.visualizer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.JLabel;
import javax.swing.JSlider;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.tissue.TissueDisplay;

/** Drives the real window. It needs a display, such as Xvfb. */
class WindowTest {
  private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

  private final AtomicBoolean closed = new AtomicBoolean();
  private RobotDriver driver;
  private MainWindow window;
  private TissueDisplay tissue;
  private JLabel status;

  @TempDir Path folder;

  @BeforeEach
  void open() throws AWTException {
    assumeTrue(Viewer.hasDisplay(), "there is no display");
    driver = new RobotDriver();
    window =
        RobotDriver.onSwing(
            () -> Viewer.open(Scenarios.load("dpp-combined", List.of()), () -> closed.set(true)));
    tissue = driver.find(TissueDisplay.class, any -> true);
    status = driver.find("status", JLabel.class);
    driver.click(status);
  }

  @AfterEach
  void close() {
    if (window != null) {
      SwingUtilities.invokeLater(
          () ->
              window
                  .frame()
                  .dispatchEvent(new WindowEvent(window.frame(), WindowEvent.WINDOW_CLOSING)));
      driver.await("the window to close", closed::get);
    }
  }

  private Experiment experiment() {
    return window.player().experiment();
  }

  private void awaitStatus(String text) {
    driver.await("the status to say " + text, () -> status.getText().contains(text));
  }

  private void playFor(double seconds) {
    double until = RobotDriver.onSwing(() -> experiment().time()) + seconds;
    driver.click("Play");
    driver.await("time to pass", () -> experiment().time() > until);
    driver.click("Play");
    driver.await("a pause", () -> !window.player().isPlaying());
  }

  @Test
  void aRunMadeByHandIsSavedAsAScenarioThatRepeatsIt() throws IOException {
    playFor(10);
    driver.drag(tissue, tissue.pixelOf(-8), tissue.pixelOf(-12), LEFT);
    awaitStatus("Bleached cells -12 to -8");
    driver.enter("kr", "0.01");
    awaitStatus("Set kr to 0.01");
    assertThat(driver.find("D₂", JLabel.class).getText()).isEqualTo("0.409 µm²/s");
    JSlider secretion = driver.find("nu slider", JSlider.class);
    driver.drag(
        secretion, secretion.getWidth() * secretion.getValue() / secretion.getMaximum(), -20, LEFT);
    awaitStatus("Set nu to 0 ");
    driver.click("Release");
    awaitStatus("Released");
    driver.click("Step");
    awaitStatus("molecule");
    playFor(10);
    driver.click("Save scenario…");
    driver.choose(folder.resolve("run.json"));
    awaitStatus("Saved");

    Scenario saved =
        Scenarios.read(folder.resolve("run.json"), List.of("duration=" + experiment().time()));
    assertThat(saved.events()).hasSize(5);
    assertThat(
            new Simulation(saved, EngineKind.DIRECT)
                .run(0, Observers.sampling((i, counts) -> {}))
                .engine()
                .visibleCounts())
        .isEqualTo(experiment().replicate().engine().visibleCounts());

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
  void aTypedRateRunsWithoutEnter() {
    driver.type("D", "5");
    playFor(1);
    awaitStatus("Set D to 5 at 0 s");
    Event typed = experiment().asScenario().events().get(1);
    assertThat(typed.action()).isEqualTo(new Action.SetRates(Map.of("D", 5.0)));
    assertThat(typed.time()).isLessThan(1e-9);

    driver.type("k", "0.25");
    driver.drag(tissue, tissue.pixelOf(-8), tissue.pixelOf(-12), LEFT);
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
    driver.drag(tissue, tissue.pixelOf(0), tissue.pixelOf(4), LEFT);
    awaitStatus("from 0 to 1");
    driver.click("Open…");
    driver.choose(Files.writeString(folder.resolve("bad.json"), "{\"tisue\": 1}"));
    awaitStatus("Did you mean \"tissue\"");
    assertThat(experiment().asScenario()).isEqualTo(Scenarios.load("dpp-combined", List.of()));
  }

  @Test
  void dotsStayPutAndCanBeFollowed() {
    assertThat(driver.find("sample", JLabel.class).getText()).contains("1 in 32");
    int[] before = driver.look(tissue);
    driver.click("+");
    assertThat(driver.look(tissue)).isNotEqualTo(before);
    driver.click("−");
    assertThat(driver.look(tissue)).isEqualTo(before);

    driver.click(tissue);
    awaitStatus("Following molecule");
    assertThat(driver.find("molecule", JTextArea.class).getText())
        .contains("Number " + experiment().trail().followed(), "in cell");
    int width = tissue.pixelOf(10) - tissue.pixelOf(0);
    driver.scroll(-5);
    driver.await("a zoom", () -> tissue.pixelOf(10) - tissue.pixelOf(0) > 3 * width);
    int centre = tissue.pixelOf(0);
    driver.drag(tissue, 200, 300, InputEvent.BUTTON3_DOWN_MASK);
    driver.await("a pan", () -> Math.abs(tissue.pixelOf(0) - centre - 100) <= 1);
    driver.click("Fit");
    driver.await("the whole tissue", () -> tissue.pixelOf(10) - tissue.pixelOf(0) == width);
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
