package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** However a run is divided, its files have the same bytes. */
class DividedRunTest {
  private static final String RUN = "run two-pool --set duration=20 --set replicates=7 --tracks 2";

  @TempDir static Path whole;
  @TempDir Path folder;

  @BeforeAll
  static void runInOnePiece() {
    Commands.succeed(RUN + " --out", whole);
  }

  @Test
  void aFinishedRunIsExtended() throws IOException {
    // All that is left by a --force that is killed just after it has cleared the folder.
    Files.createDirectory(folder.resolve("figures"));
    Commands.succeed(RUN + " --set replicates=3 --resume --out", folder);
    assertThat(Commands.succeed(RUN + " --resume --out", folder).err()).contains("after 3 of 7");
    assertIsWhole(folder);
    assertThat(Commands.refuse(RUN + " --set replicates=3 --resume --out", folder))
        .contains("already holds 7");
  }

  @Test
  void aChosenSeedIsKeptOnResuming() {
    Commands.succeed(RUN + " --set seed=null --set replicates=1 --out", folder);
    JsonNode seed = Commands.json(folder.resolve("scenario.json")).get("seed");
    Commands.succeed(RUN + " --set seed=null --resume --out", folder);
    assertThat(Commands.json(folder.resolve("scenario.json")).get("seed")).isEqualTo(seed);
  }

  /** Six shards of five replicates leave the first one empty. */
  @ParameterizedTest
  @CsvSource({"3, 7", "6, 5"})
  void shardsMergeInAnyOrderAndTheResultExtends(int shards, int replicates) {
    List<Object> arguments = new ArrayList<>(List.of(folder.resolve("merged")));
    for (int i = shards - 1; i >= 0; i--) {
      arguments.add(shard(i + "/" + shards, "part " + i, "replicates=" + replicates));
    }
    assertThat(Commands.refuse("validate", arguments.get(1))).contains("no finished run");
    Commands.succeed("merge --out", arguments.toArray());
    Commands.succeed("validate", folder.resolve("merged"));
    Commands.succeed(RUN + " --resume --out", folder.resolve("merged"));
    assertIsWhole(folder.resolve("merged"));
  }

  @Test
  void mergeNamesEveryMissingRepeatedAndForeignShard() {
    Path first = shard("0/4", "first", "seed=1");
    String message =
        Commands.refuse(
            "merge --out",
            folder.resolve("merged"),
            shard("1/4", "other", "model.k=0.2"),
            first,
            shard("0/4", "again", "seed=1"),
            shard("2/5", "fifth", "seed=1"),
            shard("3/4", "last", "seed=1"));
    assertThat(message)
        .contains(
            "other, whose scenario.model.k is 0.2, not 0.1",
            "fifth, whose number of shards is 5, not 4",
            "Repeated: shard 0/4",
            "Missing: 1/4, 2/4.");
    assertThat(folder.resolve("merged")).doesNotExist();
    assertThat(Commands.refuse("merge --force --out", first, first)).contains("to be read");
    assertThat(Commands.refuse("merge --out", folder.resolve("merged"), first, folder))
        .contains("not a shard");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --set model.kr=0.3 | scenario.model.kr is 0.1, not 0.3
          --set seed=2       | scenario.seed
          --engine direct    | engine is "gillespie", not "direct"
          --shard 1/2        | shard is 0/1, not 1/2
          --force            | Give only one
          --shard 2/2        | I from 0 to N - 1
          --shard 0/2 --set seed=null | must share a seed
          """)
  void resumingAnotherJobIsRefusedAndChangesNothing(String change, String cause)
      throws IOException {
    byte[] before = Files.readAllBytes(whole.resolve("sums.bin"));
    assertThat(Commands.refuse(RUN + " --resume " + change + " --out", whole)).contains(cause);
    assertThat(whole.resolve("sums.bin")).hasBinaryContent(before);
    assertThat(whole.resolve("summary.json")).exists();
  }

  @Test
  void aFolderOfOtherFilesIsNotResumed() throws IOException {
    Files.writeString(folder.resolve("profiles.csv"), "mine");
    assertThat(Commands.refuse(RUN + " --resume --out", folder)).contains("nothing of this kind");
    assertThat(folder.toFile().list()).containsExactly("profiles.csv");
  }

  @Test
  void damagedSumsAreNoticed() throws IOException {
    byte[] sound = Files.readAllBytes(whole.resolve("sums.bin"));
    for (int place = 0; place < sound.length; place += sound.length / 40) {
      byte[] overwritten = sound.clone();
      Arrays.fill(overwritten, place, Math.min(sound.length, place + 32), (byte) 0x55);
      for (byte[] damaged : List.of(overwritten, Arrays.copyOf(sound, place))) {
        Files.write(folder.resolve("sums.bin"), damaged);
        assertThat(Commands.refuse(RUN + " --resume --out", folder)).contains("sums.bin");
      }
    }
  }

  private Path shard(String shard, String name, String change) {
    Commands.succeed(RUN + " --shard", shard, "--set", change, "--out", folder.resolve(name));
    return folder.resolve(name);
  }

  private static void assertIsWhole(Path result) {
    for (String file : List.of("profiles.csv", "tracks.csv", "scenario.json")) {
      assertThat(result.resolve(file)).hasSameBinaryContentAs(whole.resolve(file));
    }
    assertThat(Commands.json(result.resolve("summary.json")).get("events"))
        .isEqualTo(Commands.json(whole.resolve("summary.json")).get("events"));
  }
}
