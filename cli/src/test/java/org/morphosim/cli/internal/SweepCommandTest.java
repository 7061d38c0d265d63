package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.input.Json;
import tools.jackson.databind.node.ObjectNode;

class SweepCommandTest {
  private static final String SWEEP =
      "sweep two-pool --set duration=20 --set replicates=4 --vary model.kr=0.01:1:3:log --vary"
          + " model.k=0.1,-1";

  @TempDir Path folder;

  @Test
  void eachPointIsTheRunOfItsValuesAndBadOnesAreSetAside() throws IOException {
    assertThat(Commands.succeed(SWEEP + " --out", folder.resolve("sweep")).out())
        .contains("3 pass", "No results at 3");
    Commands.succeed(
        "run two-pool --set duration=20 --set replicates=4 --out", folder.resolve("run"));
    assertThat(folder.resolve("sweep/points/00002/profiles.csv"))
        .hasSameBinaryContentAs(folder.resolve("run/profiles.csv"));
    Commands.succeed("theory two-pool --out", folder.resolve("theory"));
    List<CSVRecord> rows = rows(folder.resolve("sweep"));
    assertThat(rows)
        .map(row -> row.get("model.kr"))
        .containsExactly("0.01", "0.01", "0.1", "0.1", "1", "1");
    for (String name : List.of("K2", "D2", "lambda")) {
      assertThat(Double.valueOf(rows.get(2).get(name)))
          .isEqualTo(Commands.json(folder.resolve("theory/theory.json")).get(name).asDouble());
    }
    // 25 molecules a second for 20 s, less about 5% that are degraded.
    assertThat(Double.valueOf(rows.get(2).get("molecules_theory"))).isBetween(475.0, 490.0);
    assertThat(rows.get(3).get("error")).contains("model.k", "negative");
    assertThat(rows.get(3).get("verdict")).isEmpty();
  }

  @Test
  void shardsAndExtendingGiveTheSameTable() throws IOException {
    Commands.succeed(SWEEP + " --out", folder.resolve("whole"));
    for (int i = 0; i < 3; i++) {
      Commands.succeed(
          SWEEP + " --set replicates=2 --shard " + i + "/3 --out", folder.resolve("part" + i));
    }
    Path merged = folder.resolve("merged");
    assertThat(
            Commands.refuse(
                "merge --out", merged, folder.resolve("part0"), folder.resolve("part2")))
        .contains("Missing: 1/3");
    Commands.succeed(
        "merge --out",
        merged,
        folder.resolve("part2"),
        folder.resolve("part0"),
        folder.resolve("part1"));
    Commands.succeed("validate", merged.resolve("points/00004"));
    Commands.succeed(SWEEP + " --resume --out", merged);
    assertThat(Commands.text(merged.resolve("sweep.csv")))
        .isEqualTo(Commands.text(folder.resolve("whole/sweep.csv")));
    assertThat(Commands.refuse(SWEEP + " --vary model.D=1,2 --resume --out", merged))
        .contains("another job");

    Files.delete(merged.resolve("points/00004/summary.json"));
    assertThat(Commands.refuse("merge --out", folder.resolve("again"), merged))
        .contains("Unfinished");
    Commands.succeed(SWEEP + " --resume --out", merged);
    assertThat(merged.resolve("points/00004/summary.json")).exists();

    Commands.succeed(SWEEP + " --theory-only --force --out", merged);
    assertThat(merged.resolve("points")).isEmptyDirectory();
  }

  /** The first point is the same either way, as a hundredth of its duration is one second. */
  @ParameterizedTest
  @CsvSource({"true, true", "true, false", "false, true", "false, false"})
  void aDefaultThatFollowsAVariedFieldTellsShardsApart(boolean firstKeepsText, boolean othersDo)
      throws IOException {
    Path scenario =
        Files.writeString(
            folder.resolve("small.json"),
            """
            {"tissue": {"from": -2, "to": 2, "cellSize": 2}, "source": {"from": 0, "to": 0, "nu": 1},
             "model": {"type": "two-pool", "D": 1, "k": 0.1, "kr": 0.1, "ko": 0.1},
             "duration": 100, "replicates": 2, "seed": 1}\
            """);
    String sweep = "sweep --vary duration=100,200,300 ";
    Path first = folder.resolve("first");
    Path same = folder.resolve("same");
    Path stated = folder.resolve("stated");
    Commands.succeed(sweep + "--shard 0/2 --out", first, scenario);
    Commands.succeed(sweep + "--shard 1/2 --set model.k=6/min --out", same, scenario);
    Commands.succeed(sweep + "--shard 1/2 --set sampleEvery=1 --out", stated, scenario);
    if (!firstKeepsText) {
      dropText(first);
    }
    if (!othersDo) {
      dropText(same);
      dropText(stated);
    }
    Path merged = folder.resolve("merged");
    assertThat(Commands.refuse("merge --out", merged, first, stated))
        .contains("Foreign", "whose sampleEvery is", "at duration=");
    assertThat(Commands.refuse(sweep + "--shard 1/2 --resume --out", stated, scenario))
        .contains("another job", "sampleEvery is 1.0, not 2.0, at duration=200");
    Commands.succeed("merge --out", merged, first, same);
    assertThat(Commands.succeed(sweep + "--resume --out", merged, scenario).err())
        .contains("after 3 of 3");
  }

  /** Makes a sweep's folder as release 0.1.0 wrote it. */
  private static void dropText(Path sweep) throws IOException {
    Path file = sweep.resolve("sweep.json");
    Files.writeString(file, Json.format(((ObjectNode) Commands.json(file)).without("written")));
  }

  @Test
  void aMapFromTheoryTakesUnitsAndText() throws IOException {
    Commands.succeed(
        "sweep dpp-combined --theory-only --vary duration=10min:1h:6 --vary model.D=0:30:4 --vary"
            + " start=steady,empty --out",
        folder);
    assertThat(rows(folder))
        .hasSize(48)
        .map(row -> row.get("duration"))
        .startsWith("600")
        .endsWith("3600");
    assertThat(rows(folder))
        .allMatch(row -> row.get("error").isEmpty() && row.get("molecules").isEmpty());
    assertThat(folder.resolve("figures/sweep.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          model.kp=1,2                          | Did you mean
          model.k=0:1:5:log                     | above zero
          model.k=1:2                           | FROM:TO:COUNT
          model.k=1min:2min:3                   | wrong kind of unit
          model.k=0,1,0,2                       | repeated
          model.k=1,2 --vary model.K=3          | only once
          model.k=1:2:1000 --vary model.D=1:2:1000 | the limit is 100,000
          """)
  void badGridsAreRefusedBeforeAnythingIsWritten(String variation, String cause) {
    assertThat(
            Commands.refuse("sweep two-pool --vary " + variation + " --out", folder.resolve("new")))
        .contains(cause);
    assertThat(folder).isEmptyDirectory();
  }

  private static List<CSVRecord> rows(Path sweep) throws IOException {
    return CSVParser.parse(
            Commands.text(sweep.resolve("sweep.csv")),
            CSVFormat.DEFAULT.builder().setHeader().get())
        .getRecords();
  }
}
