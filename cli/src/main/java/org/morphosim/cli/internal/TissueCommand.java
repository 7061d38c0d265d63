package org.morphosim.cli.internal;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.report.tissue.TissueSurvey;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.StarterScenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code morphosim tissue}. */
@Command(
    name = "tissue",
    description =
        "Shows how the cells and regions of a scenario or a segmented image were understood,"
            + " without simulating. For an image, it also writes a scenario to start from.",
    footer = "  morphosim tissue cells.tif --pixel-size 0.2")
final class TissueCommand extends BaseCommand {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO|IMAGE",
      description = "A scenario file, a preset, or a label or outline image as TIFF or PNG.")
  private String source = "";

  @Option(
      names = "--pixel-size",
      paramLabel = "SIZE",
      description = "The width of a pixel in µm, unless the image records it.")
  private @Nullable String pixelSize;

  @Option(names = "--frame", paramLabel = "N", description = "The image of a stack, from 1.")
  private @Nullable String frame;

  @Mixin private SetOption changes = new SetOption();
  @Mixin private OutputOptions output = new OutputOptions();

  @Override
  int execute(PrintWriter out, Progress progress) {
    List<String> settings = new ArrayList<>(changes.assignments());
    if (pixelSize != null) {
      settings.add("tissue.pixelSize=" + pixelSize);
    }
    if (frame != null) {
      settings.add("tissue.frame=" + frame);
    }
    Path file = Scenarios.path(source);
    Destination destination = output.destination(Scenarios.stem(source) + "-tissue", false);
    if (Files.exists(file)) {
      // Replacing the folder's results would delete a starter scenario and its image.
      destination.checkIsNoneOf(List.of(file.toAbsolutePath().resolveSibling("")));
    }
    destination.check();
    Optional<StarterScenario> starter =
        StarterScenario.accepts(file)
            ? Optional.of(StarterScenario.of(file, settings))
            : Optional.empty();
    TissueSurvey survey =
        new TissueSurvey(
            starter
                .map(StarterScenario::scenario)
                .orElseGet(() -> Scenarios.load(source, settings)));
    try (ResultFolder folder = destination.open()) {
      out.println(survey.describe() + "\n");
      survey.write(folder, reproduction());
      if (starter.isPresent()) {
        String copy = "segmentation" + (source.matches("(?is).*\\.png") ? ".png" : ".tif");
        folder.copy(copy, List.of(file));
        folder.write(ResultFolder.SCENARIO, starter.get().text(copy));
        out.println("A scenario to start from: " + folder.path().resolve(ResultFolder.SCENARIO));
      }
      OutputOptions.printReport(out, folder);
    }
    return 0;
  }
}
