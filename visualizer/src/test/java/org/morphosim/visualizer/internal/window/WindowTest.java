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
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.tissue.TissueDisplay;

/** Drives the real window. It needs a display, such as Xvfb. */
class WindowTest {
  private static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

  private final AtomicBoolean closed = new AtomicBoolean();
  private Hands hands;
  private MainWindow window;
  private TissueDisplay tissue;
  private JLabel status;

  @TempDir Path folder;

  @BeforeEach
  void open() throws AWTException {
    assumeTrue(Viewer.hasDisplay(), "there is no display");
    hands = new Hands();
    window =
        Hands.onSwing(
            () -> Viewer.open(Scenarios.load("dpp-combined", List.of()), () -> closed.set(true)));
    tissue = hands.find(TissueDisplay.class, any -> true);
    status = hands.find("status", JLabel.class);
    hands.click(status);
  }

  @AfterEach
  void close() {
    if (window != null) {
      SwingUtilities.invokeLater(
          () ->
              window
                  .frame()
                  .dispatchEvent(new WindowEvent(window.frame(), WindowEvent.WINDOW_CLOSING)));
      hands.await("the window to close", closed::get);
    }
  }

  private Experiment experiment() {
    return window.player().experiment();
  }

  private void awaitStatus(String text) {
    hands.await("the status to say " + text, () -> status.getText().contains(text));
  }

  private void playFor(double seconds) {
    double until = Hands.onSwing(() -> experiment().time()) + seconds;
    hands.click("Play");
    hands.await("time to pass", () -> experiment().time() > until);
    hands.click("Play");
    hands.await("a pause", () -> !window.player().isPlaying());
  }

  @Test
  void aRunMadeByHandIsSavedAsAScenarioThatRepeatsIt() throws IOException {
    playFor(10);
    hands.drag(tissue, tissue.pixelOf(-8), tissue.pixelOf(-12), LEFT);
    awaitStatus("Bleached cells -12 to -8");
    hands.type("kr", "0.01");
    awaitStatus("Set kr to 0.01");
    assertThat(hands.find("D₂", JLabel.class).getText()).isEqualTo("0.409 µm²/s");
    JSlider secretion = hands.find("nu slider", JSlider.class);
    hands.drag(
        secretion, secretion.getWidth() * secretion.getValue() / secretion.getMaximum(), -20, LEFT);
    awaitStatus("Set nu to 0 ");
    hands.click("Release");
    awaitStatus("Released");
    hands.click("Step");
    awaitStatus("molecule");
    playFor(10);
    hands.click("Save scenario…");
    hands.choose(folder.resolve("run.json"));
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

    hands.click("Save picture…");
    hands.choose(folder.resolve("run.png"));
    awaitStatus("run.png");
    assertThat(ImageIO.read(folder.resolve("run.png").toFile()).getWidth())
        .isGreaterThan(2 * tissue.getWidth());
    hands.click("Reset");
    hands.await(
        "time zero",
        () -> experiment().time() == 0 && experiment().asScenario().events().size() == 1);
  }

  @Test
  void whatIsNotAllowedIsExplained() throws IOException {
    hands.type("ki", "1");
    awaitStatus("ki = 1 exceeds ko");
    assertThat(hands.find("ki", JTextField.class).getText()).isEqualTo("2.5e-4");
    hands.type("k", "fast");
    awaitStatus("not a number");
    hands.type("b", "7");
    hands.drag(tissue, tissue.pixelOf(0), tissue.pixelOf(4), LEFT);
    awaitStatus("from 0 to 1");
    hands.click("Open…");
    hands.choose(Files.writeString(folder.resolve("bad.json"), "{\"tisue\": 1}"));
    awaitStatus("Did you mean \"tissue\"");
    assertThat(experiment().asScenario()).isEqualTo(Scenarios.load("dpp-combined", List.of()));
  }

  @Test
  void dotsStayPutAndCanBeFollowed() {
    assertThat(hands.find("sample", JLabel.class).getText()).contains("1 in 32");
    int[] before = hands.look(tissue);
    hands.click("+");
    assertThat(hands.look(tissue)).isNotEqualTo(before);
    hands.click("−");
    assertThat(hands.look(tissue)).isEqualTo(before);

    hands.click(tissue);
    awaitStatus("Following molecule");
    assertThat(hands.find("molecule", JTextArea.class).getText())
        .contains("Number " + experiment().trail().followed(), "in cell");
    int width = tissue.pixelOf(10) - tissue.pixelOf(0);
    hands.scroll(-5);
    hands.await("a zoom", () -> tissue.pixelOf(10) - tissue.pixelOf(0) > 3 * width);
    int centre = tissue.pixelOf(0);
    hands.drag(tissue, 200, 300, InputEvent.BUTTON3_DOWN_MASK);
    hands.await("a pan", () -> Math.abs(tissue.pixelOf(0) - centre - 100) <= 1);
    hands.click("Fit");
    hands.await("the whole tissue", () -> tissue.pixelOf(10) - tissue.pixelOf(0) == width);
  }

  @Test
  void anotherPresetPlaysToItsEndAndPlotsFollow() {
    hands.click("Presets");
    hands.click("five-pool");
    awaitStatus("Opened Five-pool example");
    hands.find("kon slider", JSlider.class);
    JSlider speed = hands.find("speed", JSlider.class);
    hands.drag(speed, speed.getWidth() / 2, speed.getWidth() + 20, LEFT);
    hands.click("Play");
    awaitStatus("The scenario ends here, at 5 min");
    Component plots = hands.find("plots", Component.class);
    int[] linear = hands.look(plots);
    hands.click("Log profile");
    assertThat(
            Stream.generate(() -> hands.look(plots))
                .limit(300)
                .anyMatch(now -> !Arrays.equals(now, linear)))
        .isTrue();
  }
}
