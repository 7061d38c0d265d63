package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.analysis.api.Fit;
import org.morphosim.analysis.api.Study;
import tools.jackson.databind.JsonNode;

class StudyCommandTest {
  private static final Path EXAMPLE = Path.of("../examples/simulated-study");

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void theExampleFindsTheChangedRateAndSavesEachCondition() {
    String out =
        Commands.succeed("fit --study", EXAMPLE.resolve("study.json"), "--out", folder).out();
    assertThat(out).contains("In mutant, recycling (kr) is higher.\n");
    JsonNode fit = Commands.json(folder.resolve("fit.json"));
    JsonNode ratios = fit.get("ratios");
    assertThat(2.5)
        .isBetween(
            ratios.at("/kr[mutant]/low").asDouble(), ratios.at("/kr[mutant]/high").asDouble());
    assertThat(
            Stream.of("kr", "ko", "ki")
                .map(rate -> ratios.get(rate + "[mutant]").get("differs").asBoolean()))
        .containsExactly(true, false, false);
    assertThat(fit.get("experiments"))
        .hasSize(4)
        .allMatch(each -> each.get("adequate").asBoolean());
    assertThat(fit.get("derived").propertyNames()).contains("lambda[control]", "K2[mutant]");
    assertThat(Commands.report(folder))
        .containsSubsequence(
            "scheme.png",
            "recycling (kr) is higher",
            "ratios.png",
            "fit-1.png",
            "The model fits",
            "Needed for",
            "<h2>Methods")
        .doesNotContainPattern("<figcaption>[^\n]*?frap\\.csv");

    Commands.succeed(
        "theory", folder.resolve("scenario-mutant.json"), "--out", folder.resolve("theory"));
    assertThat(Commands.json(folder.resolve("theory/theory.json")).get("lambda").asDouble())
        .isEqualTo(fit.at("/derived/lambda[mutant]/value").asDouble());
  }

  @Test
  void thePrintedStudyNeedsOnlyItsFiles() throws IOException {
    Path study =
        Files.writeString(folder.resolve("study.json"), Commands.succeed("init --study").out());
    assertThat(Commands.refuse("fit --study", study))
        .contains("experiments[0].data[0]", "frap-a.csv");
    Files.createDirectory(folder.resolve("mutant"));
    List<String> files =
        List.of("frap-a.csv", "frap-b.csv", "profiles.csv", "mutant/1.txt", "block.csv");
    for (String file : files) {
      String header =
          file.startsWith("frap")
              ? "time (min),value"
              : file.startsWith("profiles") ? "position (um),value" : "time (s),value";
      Files.writeString(
          folder.resolve(file),
          IntStream.range(0, 12)
              .mapToObj(i -> i + "," + (0.2 + 0.01 * (i + files.indexOf(file))))
              .collect(Collectors.joining("\n", header + "\n", "\n")));
    }
    assertThat(Study.load(study).experiments())
        .containsExactly(
            "control frap",
            "control profile",
            "mutant uptake",
            "mutant timecourse",
            "control target");
  }

  @Test
  void namesStayTextAndTheApiGivesTheSameRatio() throws IOException {
    Path study =
        Files.writeString(
            folder.resolve("study.json"),
            """
            {"scenario": "two-pool",
             "conditions": {"=a/b": {"free": ["ko"]}, "<a b>": {"free": ["ko"]}},
             "experiments": [{"condition": "=a/b", "assay": "target", "targets": ["K2=1e-3"]},
                             {"condition": "<a b>", "assay": "target", "targets": ["K2=2e-3"]}]}
            """);
    Path out = folder.resolve("out");
    Commands.succeed("fit --threads 1 --study", study, "--out", out);
    assertThat(out.toFile().list()).contains("scenario-a-b_1.json", "scenario-a-b_2.json");
    assertThat(Commands.report(out)).contains("&lt;a b&gt;").doesNotContain("<a b>");
    Fit fit = Study.load(study).fit();
    assertThat(fit.ratio("ko[<a b>]").estimate().high())
        .isEqualTo(
            Commands.json(out.resolve("fit.json"))
                .get("ratios")
                .get("ko[<a b>]")
                .get("high")
                .asDouble());
    assertThat(fit.ratio("K2[<a b>]").estimate().value()).isCloseTo(2, within(1e-3));
    assertThat(fit.scenario("<a b>").toJson())
        .contains(String.valueOf(fit.parameter("ko[<a b>]").value()));
  }

  @Test
  void aStudyIsNotMixedWithOptions() {
    assertThat(Commands.refuse("fit --free kr --study study.json"))
        .contains("Put those in study.json");
    assertThat(Commands.refuse("fit dpp-combined")).contains("--free", "--study");
    assertThat(Commands.refuse("fit --study", EXAMPLE.resolve("disc.json")))
        .contains("not a study");
  }
}
