package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;

class TransportCommandsTest {
  @TempDir Path folder;

  @Test
  void theoryPrintsAndWritesTheModes() {
    assertThat(Commands.succeed("theory dpp-fast-diffusion --out", folder).out())
        .contains("20 µm", "does not hold", "extracellular diffusion");
    JsonNode theory = Commands.json(folder.resolve("theory.json"));
    assertThat(theory.get("modes").values())
        .extracting(mode -> mode.get("K").asDouble())
        .containsExactly(0.05, 0.0015, 6.5e-5);
    assertThat(theory.get("D2").asDouble()).isZero();
    assertThat(
            Stream.of("profiles.csv", "steady.csv", "dispersion.csv", "frap.csv", "report.html")
                .map(folder::resolve))
        .allMatch(Files::exists);
  }

  @Test
  void theoryCopesWithoutASteadyState() {
    assertThat(Commands.succeed("theory two-pool --set model.ko=0 --out", folder).out())
        .contains("never degraded");
    assertThat(Commands.json(folder.resolve("theory.json")).get("lambda").isNull()).isTrue();
  }

  @Test
  void measureGivesIntervalsBesideTheTheory() {
    Commands.succeed("measure two-pool --molecules 20000 --out", folder);
    JsonNode measured = Commands.json(folder.resolve("measured.json"));
    for (String key : List.of("K2", "D2", "lambda")) {
      assertThat(measured.get(key).propertyNames())
          .containsExactly("value", "low", "high", "theory");
    }
    assertThat(Commands.text(folder.resolve("dispersion.csv"))).hasLineCount(21);
  }

  @Test
  @Tag("slow")
  void paperMarksExactlyTheMisprints() {
    Commands.succeed("paper --molecules 20000 --replicates 2 --out", folder);
    assertThat(
            Commands.text(folder.resolve("table1.csv"))
                .lines()
                .filter(line -> line.endsWith("true"))
                .map(line -> line.replaceFirst(",[\\d.].*", "")))
        .containsExactly(
            "Transcytosis,lambdaApprox",
            "Slow diffusion,K3",
            "Fast diffusion,K2",
            "Fast diffusion,K3");
  }
}
