package org.morphosim.visualizer.internal.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.AWTException;
import java.awt.Component;
import java.awt.event.InputEvent;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.swing.JLabel;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.tissue.TissueDisplay;

/** Opens and closes the real window for a test. It needs a display, such as Xvfb. */
abstract class WindowFixture {
  static final int LEFT = InputEvent.BUTTON1_DOWN_MASK;

  private final AtomicBoolean closed = new AtomicBoolean();
  RobotDriver driver;
  MainWindow window;
  TissueDisplay tissue;
  JLabel status;

  @TempDir Path folder;

  abstract Scenario scenario();

  @BeforeEach
  void open() throws AWTException {
    assumeTrue(Viewer.hasDisplay(), "there is no display");
    driver = new RobotDriver();
    window = RobotDriver.onSwing(() -> Viewer.open(scenario(), () -> closed.set(true)));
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

  Experiment experiment() {
    return window.player().experiment();
  }

  void awaitStatus(String text) {
    driver.await("the status to say " + text, () -> status.getText().contains(text));
  }

  void playFor(double seconds) {
    double until = RobotDriver.onSwing(() -> experiment().time()) + seconds;
    driver.click("Play");
    driver.await("time to pass", () -> experiment().time() > until);
    driver.click("Play");
    driver.await("a pause", () -> !window.player().isPlaying());
  }

  /** Waits until the colours of the cells are those of the present time. */
  void awaitTheory() {
    JLabel caption = driver.find("caption", JLabel.class);
    driver.await(
        "the theory",
        () -> caption.getText().contains(" at " + Experiment.describe(experiment().time()) + "."));
  }

  /** Saves the run, and checks that the file's first replicate ends with the same counts. */
  Scenario saveAndReplay() {
    driver.click("Save scenario…");
    driver.choose(folder.resolve("run.json"));
    awaitStatus("Saved");
    Scenario saved =
        Scenarios.read(folder.resolve("run.json"), List.of("duration=" + experiment().time()));
    assertThat(
            new Simulation(saved, EngineKind.DIRECT)
                .run(0, Observers.sampling((i, counts) -> {}))
                .engine()
                .visibleCounts())
        .isEqualTo(experiment().replicate().engine().visibleCounts());
    return saved;
  }

  /** Drags over the tissue from cell to cell, by their numbers. */
  void dragOver(int... cells) {
    driver.drag(
        tissue,
        LEFT,
        Arrays.stream(cells).mapToObj(tissue::pixelOf).toArray(java.awt.Point[]::new));
  }

  /** The text of a label, box or inspector, with ordinary spaces. */
  String text(String name) {
    Component found = driver.find(name, Component.class);
    return RobotDriver.onSwing(
            () ->
                found instanceof JLabel label
                    ? label.getText()
                    : ((JTextComponent) found).getText())
        .replace('\u00a0', ' ');
  }
}
