package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.morphosim.analysis.api.Ensemble;

/**
 * The folders under {@code stored} were written when their format was new. Never change them: every
 * later release must open them.
 */
class StoredFormatTest {
  private static final Path STORED = Path.of("src/test/resources/stored/format-1");

  private static final double[] MEANS = {458.5, 267.5, 471.25};

  @TempDir Path folder;

  @Test
  void aRunOpensWithItsValues() {
    Ensemble ensemble = Ensemble.open(STORED.resolve("run"));
    assertThat(ensemble.profiles().times()).containsExactly(0, 10, 20);
    assertThat(ensemble.profiles().mean("C", 2)).containsExactly(MEANS);
    assertThat(Commands.succeed("validate", STORED.resolve("run")).out()).contains("Verdict: pass");
  }

  @Test
  void itsSumsGiveTheSameProfilesAndCanBeExtended() throws IOException {
    Path run = copy("run");
    Commands.succeed("run --tracks 1 --resume --out", run, run.resolve("scenario.json"));
    assertThat(Ensemble.open(run).profiles().mean("C", 2)).containsExactly(MEANS);
    assertThat(
            Commands.succeed(
                    "run --tracks 1 --resume --set replicates=9 --out",
                    run,
                    run.resolve("scenario.json"))
                .err())
        .contains("after 4 of 9");
    assertThat(Commands.text(run.resolve("tracks.csv")))
        .startsWith(Commands.text(STORED.resolve("run/tracks.csv")));
  }

  @Test
  void aSweepOpensWithItsTable() {
    Commands.succeed("merge --out", folder, STORED.resolve("sweep"));
    assertThat(folder.resolve("sweep.csv"))
        .hasSameBinaryContentAs(STORED.resolve("sweep/sweep.csv"));
  }

  @Test
  void aSheetOpensWithItsValuesAndCanBeExtended() throws IOException {
    Path run = copy("../format-2/run");
    Ensemble ensemble = Ensemble.open(run);
    assertThat(ensemble.profiles().cells()).containsExactly(3, 5, 8);
    assertThat(ensemble.profiles().meanByCell("C", 2)).containsExactly(column(run, "20,.*,C,.*"));
    assertThat(Commands.succeed("validate", run).out()).contains("Verdict: pass");
    assertThat(
            Commands.succeed(
                    "run --resume --set replicates=9 --out", run, run.resolve("scenario.json"))
                .err())
        .contains("after 4 of 9");
  }

  private static double[] column(Path run, String rows) {
    return Commands.text(run.resolve("cells.csv"))
        .lines()
        .filter(line -> line.matches(rows))
        .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[5]))
        .toArray();
  }

  @Test
  void aLaterFormatIsRefusedByName() throws IOException {
    Path summary = copy("run").resolve("summary.json");
    Files.writeString(summary, Commands.text(summary).replace("\"format\": 1", "\"format\": 99"));
    assertThat(Commands.refuse("validate", summary.getParent())).contains("newer morphosim");
  }

  private Path copy(String name) throws IOException {
    try (Stream<Path> files = Files.list(STORED.resolve(name))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(file.getFileName()));
      }
    }
    return folder;
  }
}
