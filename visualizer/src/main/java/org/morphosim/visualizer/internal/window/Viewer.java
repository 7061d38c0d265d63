package org.morphosim.visualizer.internal.window;

import com.formdev.flatlaf.FlatLightLaf;
import java.awt.AWTError;
import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.util.concurrent.CompletableFuture;
import javax.swing.SwingUtilities;
import javax.swing.UIManager;
import org.morphosim.analysis.internal.report.figure.Fonts;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.visualizer.internal.live.Experiment;

/** Opens the window. */
public final class Viewer {
  /** MASON reads Java's preferences, which would log that it created their folder. */
  private static final java.util.logging.Logger PREFERENCES_LOG =
      java.util.logging.Logger.getLogger("java.util.prefs");

  private Viewer() {}

  /**
   * Shows a scenario, and returns when the window is closed.
   *
   * @throws InputException if there is no display, or the scenario is too large
   */
  public static void show(Scenario scenario) {
    Experiment.check(scenario);
    if (!hasDisplay()) {
      throw new InputException(
          "there is no display to open a window on. Use `morphosim run`, which needs none, or"
              + " connect with `ssh -X`.");
    }

    CompletableFuture<Boolean> closed = new CompletableFuture<>();
    CompletableFuture.runAsync(
            () -> open(scenario, () -> closed.complete(true)), SwingUtilities::invokeLater)
        .join();
    closed.join();
  }

  static boolean hasDisplay() {
    try {
      return !GraphicsEnvironment.isHeadless()
          && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
    } catch (AWTError | LinkageError unreachable) {
      return false;
    }
  }

  /** Must be called on Swing's thread. */
  static MainWindow open(Scenario scenario, Runnable onClose) {
    PREFERENCES_LOG.setLevel(java.util.logging.Level.SEVERE);
    FlatLightLaf.setup();
    UIManager.put("defaultFont", new javax.swing.plaf.FontUIResource(Fonts.system(Font.PLAIN, 14)));
    UIManager.put("Button.arc", 10);
    UIManager.put("Component.arc", 8);
    UIManager.put("TextComponent.arc", 8);
    return new MainWindow(scenario, onClose);
  }
}
