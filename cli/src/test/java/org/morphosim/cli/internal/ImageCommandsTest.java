package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.morphosim.cli.internal.Commands.refuse;
import static org.morphosim.cli.internal.Commands.succeed;
import static org.morphosim.cli.internal.Commands.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.StarterScenario;

class ImageCommandsTest {
  private static final String BRIEF = " --set duration=60 --set sampleEvery=60 --set replicates=2";
  private static final List<String> INPUTS = List.of("cells.png", "source.roi", "clone.roi");

  @TempDir Path folder;

  @BeforeEach
  void copyTheExample() throws IOException {
    for (String name : Stream.concat(INPUTS.stream(), Stream.of("tissue.json")).toList()) {
      Files.copy(Path.of("../examples/synthetic-" + name), input(name));
    }
  }

  @Test
  void anImageGivesAScenarioThatNeedsNothingElse() throws IOException {
    Path out = folder.resolve("out");
    assertThat(refuse("tissue --out", out, input("cells.png"))).contains("--pixel-size");
    assertThat(refuse("run", input("cells.png"))).contains("`morphosim tissue`");
    assertThat(succeed("tissue --pixel-size 150nm --out", out, input("cells.png")).out())
        .contains("Read 389 cells", "as a label image", "0.15 µm wide", "The background is 0");
    assertThat(text(out.resolve("shapes.csv")).lines()).hasSize(390);
    Scenario inWindow = StarterScenario.of(input("cells.png"), 0.15).scenario();
    Files.delete(input("cells.png"));
    Path starter = out.resolve("scenario.json");
    assertThat(Scenarios.read(starter, List.of())).isEqualTo(inWindow);
    assertThat(refuse("tissue --force --out", out, starter)).contains("folders to be read");
  }

  @Test
  void aScenarioShowsItsRegions() {
    Path out = folder.resolve("out");
    assertThat(succeed("tissue --out", out, input("tissue.json")).out())
        .containsPattern("Source +40 .*\\RNo uptake +16 ");
    assertThat(text(out.resolve("regions.csv")).lines().filter(row -> row.startsWith("Clone,")))
        .hasSize(16);
    assertThat(out.resolve("figures/overlay.png")).isNotEmptyFile();
    assertThat(succeed("tissue dpp-combined --out", folder.resolve("row")).out())
        .contains("The row has 101 cells", "Bleach at 0 s");
  }

  @Test
  void theReportOfALargeSheetStaysSmall() throws IOException {
    Path out = folder.resolve("out");
    succeed("tissue variable-cells --set tissue.columns=80 --set tissue.rows=90 --out", out);
    assertThat(Files.size(out.resolve("figures/overlay.png"))).isGreaterThan(7_500_000);
    assertThat(Files.size(out.resolve("report.html"))).isLessThan(5_000_000);
  }

  @Test
  void aResultRunsAgainWithoutItsImageOrItsRois() throws IOException {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    succeed("run" + BRIEF + " --out", first, input("tissue.json"));
    for (String name : INPUTS) {
      Files.delete(input(name));
    }
    succeed("run --out", second, first.resolve("scenario.json"));
    for (String name : List.of("cells.csv", "tissue.geojson", "scenario.json")) {
      assertThat(second.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
    assertThat(Scenarios.read(second.resolve("scenario.json"), List.of()).tissue().raster())
        .hasValueSatisfying(raster -> assertThat(raster.width()).isEqualTo(520));
  }

  @Test
  void aSweepWithRoisResumesUnderOtherOptionsUnlessARoiChanged() throws IOException {
    String sweep = "sweep --theory-only --resume --vary model.k=0.1,0.2 --set duration=0";
    Path out = folder.resolve("out");
    succeed(sweep + " --out", out, input("tissue.json"));
    succeed(sweep + " --set replicates=9 --out", out, input("tissue.json"));
    Files.write(input("clone.roi"), Files.readAllBytes(input("source.roi")));
    assertThat(refuse(sweep + " --out", out, input("tissue.json"))).contains("clones[0].region");
  }

  private Path input(String name) {
    return folder.resolve("synthetic-" + name);
  }
}
