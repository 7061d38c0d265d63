package org.morphosim.visualizer.internal.window;

import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.imageio.ImageIO;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.StarterScenario;
import org.morphosim.visualizer.internal.live.ScenarioFiles;

/** Opening and saving, with their dialogs. */
final class FileActions {
  private static final int PICTURE_SCALE = 2;

  private final JComponent scene;
  private final Status status;
  private final Supplier<Scenario> run;
  private final Consumer<Scenario> opener;
  private File folder = new File(".");

  /** Counts the requests to open something. One that a later one has overtaken is dropped. */
  private int requests;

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
    read(name, () -> Scenarios.parse(Presets.text(name), name, List.of()), this::show);
  }

  /** Opens a scenario, or a segmented image with an example's source and rates. */
  void open() {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setDialogTitle("Open a scenario or a segmented image");
    if (chooser.showOpenDialog(scene) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    folder = chooser.getCurrentDirectory();
    Path file = chooser.getSelectedFile().toPath();
    if (StarterScenario.accepts(file)) {
      read(file, () -> StarterScenario.calibration(file), stated -> openImage(file, stated));
    } else {
      read(file, () -> Scenarios.read(file, List.of()), this::show);
    }
  }

  void saveScenario() {
    Scenario scenario = run.get();
    choose("experiment.json")
        .ifPresent(
            file ->
                save(
                    ScenarioFiles.of(scenario, file),
                    " The first replicate of `run --engine direct` on the scenario is this run."));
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
    choose("morphosim.png").ifPresent(file -> save(Map.of(file, png(image)), ""));
  }

  private static byte[] png(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      ImageIO.write(image, "png", bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void openImage(Path file, OptionalDouble calibration) {
    Optional<List<String>> settings = ImageDialog.ask(scene, file, calibration);
    if (settings.isEmpty()) {
      status.say("Nothing was opened.");
      return;
    }
    read(
        file,
        () -> StarterScenario.of(file, settings.get()).scenario(),
        scenario ->
            show(
                scenario,
                " The cells are your image's, but the source and the rates are only examples."));
  }

  /** Reads on another thread, because a large image takes many seconds. */
  @SuppressWarnings("FutureReturnValueIgnored") // The last stage reports any failure.
  private <T> void read(Object origin, Supplier<T> reader, Consumer<T> then) {
    int request = ++requests;
    status.say("Reading " + origin + "…");
    CompletableFuture.supplyAsync(reader, task -> Workers.daemon(task).start())
        .whenComplete(
            (result, failure) ->
                SwingUtilities.invokeLater(
                    () -> {
                      if (request == requests && failure == null) {
                        then.accept(result);
                      } else if (request == requests) {
                        status.complain(explained(origin, failure.getCause()));
                      }
                    }));
  }

  private static RuntimeException explained(Object origin, @Nullable Throwable cause) {
    return cause instanceof InputException || cause instanceof UncheckedIOException
        ? (RuntimeException) cause
        : new IllegalStateException(origin + " could not be read: " + cause, cause);
  }

  private void show(Scenario scenario) {
    show(scenario, "");
  }

  private void show(Scenario scenario, String remark) {
    status.attempt(
        () -> {
          opener.accept(scenario);
          return "Opened " + scenario.name() + "." + remark;
        });
  }

  private Optional<Path> choose(String suggestion) {
    JFileChooser chooser = new JFileChooser(folder);
    chooser.setSelectedFile(new File(folder, suggestion));
    if (chooser.showSaveDialog(scene) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    folder = chooser.getCurrentDirectory();
    return Optional.of(chooser.getSelectedFile().toPath());
  }

  private void save(Map<Path, byte[]> files, String remark) {
    if (!files.keySet().stream().allMatch(this::mayWrite)) {
      return;
    }
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      try {
        ResultFolder.writeAtomically(file.getKey(), out -> out.write(file.getValue()));
      } catch (IOException e) {
        status.complain(ResultFolder.failure(file.getKey(), e));
        return;
      }
    }
    List<String> names = files.keySet().stream().map(Path::toString).toList();
    status.say("Saved " + String.join(" and ", names) + "." + remark);
  }

  private boolean mayWrite(Path file) {
    return !Files.exists(file)
        || JOptionPane.showConfirmDialog(
                scene,
                "Replace " + file.getFileName() + "?",
                "The file exists",
                JOptionPane.YES_NO_OPTION)
            == JOptionPane.YES_OPTION;
  }
}
