package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands on sheets, clones and variable cells. */
class TissueCommandsTest {
  private static final Path REFERENCE = Path.of("../analysis/src/test/resources/reference");
  private static final String SMALL =
      " --set replicates=6 --set variability.cv.k=0.3 --set variability.tissues=4";

  @TempDir Path folder;

  private Path irregular() throws IOException {
    Path input = Files.createDirectories(folder.resolve("input"));
    Files.copy(
        REFERENCE.resolve("sheet-irregular.geojson"), input.resolve("sheet-irregular.geojson"));
    return Files.copy(REFERENCE.resolve("sheet-irregular.json"), input.resolve("disc.json"));
  }

  private String header(String file) {
    return Commands.text(folder.resolve(file)).lines().findFirst().orElseThrow();
  }

  @Test
  void aSheetsFolderHasTheDocumentedFilesAndNeedsNothingOutsideItself() throws IOException {
    Path scenario = irregular();
    Path out = folder.resolve("out");
    Commands.succeed(
        "run --tracks 2" + SMALL, scenario, "--set", "clones[0].name==<b>", "--out", out);
    Files.delete(scenario.resolveSibling("sheet-irregular.geojson"));

    assertThat(header("out/cells.csv"))
        .isEqualTo("time_s,cell,x_um,y_um,pool,mean,sd,theory,theory_sd");
    assertThat(header("out/profiles.csv")).isEqualTo("time_s,pool,n,x_um,mean,sd,theory,theory_sd");
    assertThat(header("out/rates.csv")).isEqualTo("tissue,cell,rate,value");
    assertThat(header("out/tissues.csv")).isEqualTo("tissue,lambda,amplitude");
    assertThat(header("out/tracks.csv")).endsWith("visible,x_um,y_um");
    assertThat(Commands.text(out.resolve("shadows.csv"))).contains("'=<b>");
    assertThat(Commands.report(out)).contains("=&lt;b&gt;").doesNotContain("=<b>");
    Stream.of("maps", "shadow-1", "variability")
        .forEach(name -> assertThat(out.resolve("figures/" + name + ".svg")).isNotEmptyFile());

    assertThat(Commands.run("validate", out).code()).isZero();
    assertThat(Commands.run("validate --set clones[0].set.kon=0.1", out).out())
        .contains("Verdict: fail", "It fails in or beside cell");
    Commands.succeed(
        "run --threads 1", out.resolve("scenario.json"), "--out", folder.resolve("again"));
    assertThat(folder.resolve("again/cells.csv")).hasSameBinaryContentAs(out.resolve("cells.csv"));
  }

  @Test
  void shardsAndResumingGiveTheBytesOfOneRun() throws IOException {
    Path scenario = irregular();
    Commands.succeed("run" + SMALL, scenario, "--out", folder.resolve("whole"));
    Commands.succeed(
        "run" + SMALL + " --set replicates=3", scenario, "--out", folder.resolve("resumed"));
    Commands.succeed("run --resume" + SMALL, scenario, "--out", folder.resolve("resumed"));
    for (int shard = 0; shard < 2; shard++) {
      Commands.succeed(
          "run --shard " + shard + "/2" + SMALL, scenario, "--out", folder.resolve("part" + shard));
    }
    Path polygons = scenario.resolveSibling("sheet-irregular.geojson");
    Files.writeString(polygons, Commands.text(polygons).replace("0.756400483", "0.7"));
    assertThat(
            Commands.refuse("run --resume" + SMALL, scenario, "--out", folder.resolve("resumed")))
        .contains("another job");
    Commands.succeed(
        "merge",
        folder.resolve("part0"),
        folder.resolve("part1"),
        "--out",
        folder.resolve("merged"));
    for (String other : List.of("resumed", "merged")) {
      assertThat(folder.resolve(other + "/cells.csv"))
          .hasSameBinaryContentAs(folder.resolve("whole/cells.csv"));
    }
  }

  @Test
  void aSweepVariesAClonesRateAndACv() throws IOException {
    Path scenario = irregular();
    for (int shard = 0; shard < 2; shard++) {
      Commands.succeed(
          "sweep --theory-only --vary clones[0].set.kon=0.3,3 --vary variability.cv.k=0,0.3 --shard"
              + " "
              + shard
              + "/2"
              + SMALL,
          scenario,
          "--out",
          folder.resolve("part" + shard));
    }
    Files.delete(scenario.resolveSibling("sheet-irregular.geojson"));
    Commands.succeed(
        "merge", folder.resolve("part0"), folder.resolve("part1"), "--out", folder.resolve("all"));
    List<String> columns = List.of(header("all/sweep.csv").split(","));
    BiFunction<Integer, String, Double> value =
        (point, column) ->
            Double.valueOf(
                Commands.text(folder.resolve("all/sweep.csv"))
                    .lines()
                    .toList()
                    .get(point + 1)
                    .split(",", -1)[columns.indexOf(column)]);
    assertThat(value.apply(2, "shadow_theory")).isGreaterThan(value.apply(0, "shadow_theory"));
    assertThat(value.apply(0, "amplitude_cv")).isLessThan(1e-9);
    assertThat(value.apply(1, "amplitude_cv")).isGreaterThan(1e-3);
  }

  @Test
  void theoryGivesModesOnlyWhereTheyHaveAMeaning() {
    Commands.succeed("theory wing-disc --set duration=0 --out", folder.resolve("regular"));
    assertThat(Commands.json(folder.resolve("regular/theory.json")).get("lambda").asDouble())
        .isCloseTo(20.7907, within(1e-4));
    assertThat(
            Commands.succeed(
                    "theory clone-diffusion --set duration=0 --out", folder.resolve("clone"))
                .out())
        .contains("K₂, because the cells do not all have the same rates");
    assertThat(Commands.json(folder.resolve("clone/theory.json")).get("K2").isNull()).isTrue();
  }

  @Test
  void aTrappingCloneIsRefusedBeforeAnythingIsWritten() {
    assertThat(
            Commands.refuse(
                "run --set clones[0].set.k2=0",
                REFERENCE.resolve("row-clone.json"),
                "--out",
                folder.resolve("out")))
        .contains("no steady state");
    assertThat(folder.resolve("out")).doesNotExist();
  }

  @Test
  void commandsForARowRefuseOtherTissues() {
    assertThat(Commands.refuse("compare dpp-combined wing-disc --out", folder))
        .contains("row of identical cells");
    assertThat(Commands.refuse("fit variable-cells --free k --target lambda=20 --out", folder))
        .contains("cannot use variability");
    assertThat(
            Commands.refuse(
                "fit ../examples/synthetic-tissue.json --free k --target lambda=20 --out", folder))
        .contains("only for a row or a hexagonal sheet");
  }
}
