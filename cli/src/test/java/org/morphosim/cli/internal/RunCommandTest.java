package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.JsonNode;

class RunCommandTest {
  private static final String SMALL =
      "run dpp-combined --set duration=600 --set source.nu=0.1 --set replicates=9 --set"
          + " sampleEvery=200";

  @TempDir Path folder;

  static List<String> presets() {
    return Presets.NAMES.stream().filter(name -> !name.endsWith("receptors")).toList();
  }

  /** Each preset has the validation's false-alarm rate of 0.1%. */
  @ParameterizedTest
  @MethodSource("presets")
  @Tag("slow")
  void everyPresetPassesItsOwnValidation(String preset) {
    Scenario scenario = Scenarios.load(preset, List.of("replicates=4"));
    Profiles ensemble = Ensemble.run(scenario, EngineKind.GILLESPIE, 2, Progress.SILENT).profiles();
    assertThat(Validator.validate(scenario, ensemble).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void writesTheDocumentedFiles() {
    Commands.Outcome outcome = Commands.succeed(SMALL + " --set name=<script>x --out", folder);
    assertThat(outcome.out()).contains("Verdict: pass").doesNotContain("Simulating");
    assertThat(outcome.err()).contains("Simulating");
    assertThat(Commands.text(folder.resolve("profiles.csv")))
        .startsWith("time_s,pool,n,x_um,mean,sd,theory,theory_sd\n0,L,-51,-131.3,")
        .hasLineCount(1 + 4 * 405);
    assertThat(Commands.text(folder.resolve("frap.csv")))
        .startsWith("time_s,mean,sd,theory\n")
        .hasLineCount(5);
    JsonNode summary = Commands.json(folder.resolve("summary.json"));
    assertThat(summary.propertyNames())
        .contains("format", "version", "engine", "replicates", "events", "seconds");
    assertThat(summary.at("/validation/verdict").asString()).isEqualTo("pass");
    assertThat(Commands.report(folder))
        .containsSubsequence("&lt;script&gt;x", "Verdict: pass", "data:image/png")
        .doesNotContain("<script");
    for (String figure : List.of("profiles", "kymograph", "residuals", "variance", "recovery")) {
      assertThat(folder.resolve("figures/" + figure + ".png")).isNotEmptyFile();
      assertThat(folder.resolve("figures/" + figure + ".svg")).isNotEmptyFile();
    }
  }

  @Test
  void theSameBytesOnAnyThreadsWithTracksAndFromTheStoredScenario() {
    Path first = folder.resolve("first");
    Commands.succeed(SMALL + " --set seed=null --threads 1 --tracks 3 --out", first);
    for (int threads : new int[] {2, 7}) {
      Path again = folder.resolve("on " + threads);
      Commands.succeed(
          "run",
          first.resolve("scenario.json"),
          "--threads",
          threads,
          "--tracks",
          threads == 2 ? 0 : 3,
          "--out",
          again);
      assertThat(again.resolve("profiles.csv"))
          .hasSameBinaryContentAs(first.resolve("profiles.csv"));
    }
    assertThat(folder.resolve("on 7/tracks.csv"))
        .hasSameBinaryContentAs(first.resolve("tracks.csv"));
    assertThat(
            Commands.text(first.resolve("tracks.csv"))
                .lines()
                .skip(1)
                .map(line -> List.of(line.split(",")).subList(0, 2))
                .distinct())
        .hasSize(27);
  }

  @Test
  void validateTestsStoredResultsAgainstOtherParameters() throws IOException {
    Commands.succeed(SMALL + " --out", folder);
    assertThat(Commands.succeed("validate", folder).out()).contains("Verdict: pass");
    Commands.Outcome wrong = Commands.run("validate --set model.k2=7e-5", folder);
    assertThat(wrong.code()).isEqualTo(1);
    assertThat(wrong.out()).contains("Verdict: fail", "Worst deviation");
    assertThat(Commands.refuse("validate --set replicates=10", folder)).contains("stored data fix");
    Path profiles = folder.resolve("profiles.csv");
    Files.write(profiles, Files.readAllLines(profiles).subList(0, 1000));
    assertThat(Commands.refuse("validate", folder)).contains("999 of the 1,620 rows");
  }

  @Test
  void onlyForceReplacesResultsAndItSparesOtherFiles() throws IOException {
    Files.writeString(folder.resolve("profiles.csv"), "measured");
    Commands.succeed(SMALL + " --force --out", folder);
    assertThat(folder.resolve("profiles.csv.bak")).hasContent("measured");
    Files.writeString(folder.resolve("notes.txt"), "mine");
    assertThat(Commands.refuse(SMALL + " --out", folder)).contains("--force");
    Commands.refuse(SMALL + " --set model.k=-1 --force --out", folder);
    assertThat(folder.resolve("frap.csv")).exists();
    Commands.succeed(SMALL + " --set events=[] --force --out", folder);
    assertThat(folder.resolve("frap.csv")).doesNotExist();
    assertThat(folder.resolve("figures/recovery.png")).doesNotExist();
    assertThat(folder.resolve("notes.txt")).hasContent("mine");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "run dpp-combnied | Did you mean \"dpp-combined\"",
        "run two-pool --set model.kp=1 | model.kp",
        "run two-pool --engine gilespie | Did you mean \"gillespie\"",
        "run two-pool --threads 0 | --threads 0",
        "run two-pool --engine leap --tracks 1 | no --tracks",
        "run few-receptors --engine leap | model.receptors",
        "measure few-receptors | needs a linear model",
        "run two-pool --set source.nu=1e12 | source.nu",
        "run two-pool --set model.ko=1e-20 | within a factor of 1e14",
        "run few-receptors --set model.receptors=0.5 | at least 1",
        "run two-pool --set tissue.to=200000 | at most 100,000",
        "run two-pool --set sampleEvery=1e-3 | 100,000 samples",
        "run two-pool --trakcs 2 | --tracks"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String line, String cause) {
    assertThat(Commands.refuse(line + " --out", folder.resolve("new"))).contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "replicates=1",
        "source.nu=0",
        "tissue.from=0 --set tissue.to=0 --set source.from=0 --set source.to=0"
      })
  void degenerateRunsStillGetAReport(String change) {
    Commands.succeed(
        "run two-pool --set duration=20 --set replicates=3 --set " + change + " --out", folder);
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
  }

  @Test
  void aDurationOfZeroIsASnapshot() {
    assertThat(
            Commands.succeed(
                    "run two-pool --set duration=0 --set sampleEvery=null --set start=steady --out",
                    folder)
                .out())
        .contains("Verdict: pass");
    assertThat(Commands.text(folder.resolve("profiles.csv")).lines().skip(1))
        .hasSize(102 + 101 + 101)
        .allMatch(line -> line.matches("0(\\.0)?,.*"));
    assertThat(Commands.run("validate", folder).code()).isZero();
  }
}
