package org.morphosim.visualizer.internal.window;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Opening and saving, with their dialogs. */
final class FileActions {
  private static final int PICTURE_SCALE = 2;

  private final JComponent scene;
  private final Status status;
  private final Supplier<Scenario> run;
  private final Consumer<Scenario> opener;
  private File folder = new File(".");

  /**
   * A picture shows {@code scene}, a saved scenario is {@code run}, and opened ones go to {@code
   * opener}.
   */
  FileActions(JComponent scene, Status status, Supplier<Scenario> run, Consumer<Scenario> opener) {
    this.scene = scene;
    this.status = status;
    this.run = run;
    this.opener = opener;
  }

  void openPreset(String name) {
    open(() -> Scenarios.parse(Presets.text(name), name, List.of()));
  }

  void open() {
    JFileChooser chooser = new JFileChooser(folder);
    if (chooser.showOpenDialog(scene) == JFileChooser.APPROVE_OPTION) {
      folder = chooser.getCurrentDirectory();
      open(() -> Scenarios.read(chooser.getSelectedFile().toPath(), List.of()));
    }
  }

  void saveScenario() {
    byte[] text = ScenarioWriter.format(run.get()).getBytes(StandardCharsets.UTF_8);
    save(
        "experiment.json",
        out -> out.write(text),
        " The first replicate of `run --engine direct` on it is this run.");
  }

  void savePicture() {
    BufferedImage image =
        new BufferedImage(
            PICTURE_SCALE * scene.getWidth(),
            PICTURE_SCALE * scene.getHeight(),
            BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(PICTURE_SCALE, PICTURE_SCALE);
    graphics.setColor(Widgets.CANVAS);
    graphics.fillRect(0, 0, scene.getWidth(), scene.getHeight());
    scene.print(graphics);
    graphics.dispose();
    save("morphosim.png", out -> ImageIO.write(image, "png", out), "");
  }

  private void open(Supplier<Scenario> source) {
    status.attempt(
        () -> {
          Scenario scenario = source.get();
          opener.accept(scenario);
          return "Opened " + scenario.name() + ".";
        });
  }

  private void save(String suggestion, ResultFolder.Content content, String remark) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setSelectedFile(new File(folder, suggestion));
    if (chooser.showSaveDialog(scene) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    folder = chooser.getCurrentDirectory();
    Path file = chooser.getSelectedFile().toPath();
    if (Files.exists(file)
        && JOptionPane.showConfirmDialog(
                scene,
                "Replace " + file.getFileName() + "?",
                "The file exists",
                JOptionPane.YES_NO_OPTION)
            != JOptionPane.YES_OPTION) {
      return;
    }
    try {
      ResultFolder.writeAtomically(file, content);
      status.say("Saved " + file + "." + remark);
    } catch (IOException e) {
      status.complain(ResultFolder.failure(file, e));
    }
  }
}
