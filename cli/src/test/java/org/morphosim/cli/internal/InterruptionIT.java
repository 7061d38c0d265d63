package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Really kills morphosim, at moments chosen by what it has written and not by the clock. */
@Timeout(600)
class InterruptionIT {
  private static final String RUN =
      "run two-pool --set duration=200 --set replicates=40 --tracks 2 --resume";

  @TempDir Path folder;

  @Test
  @Tag("slow")
  void aRunKilledAtEveryStageResumesToTheSameBytes() throws Exception {
    Path killed = folder.resolve("killed");
    // Interpreted code is slow enough to be caught between saves on any machine.
    List<String> slow = Jar.command("-Xint", RUN + " --engine direct", killed);
    List<String> fast = Jar.command("", RUN + " --engine direct", killed);
    killWhen(fast, () -> Files.exists(killed.resolve(".lock")));
    killWhen(slow, () -> Files.exists(killed.resolve("tracks.partial")));
    long empty = killed.resolve("sums.bin").toFile().length();
    killWhen(slow, () -> killed.resolve("sums.bin").toFile().length() > empty + 500);
    assertThat(Commands.refuse("validate", killed)).contains("no finished run", "--resume");
    assertThat(Commands.refuse("merge --out", folder.resolve("merged"), killed))
        .contains("Unfinished");
    assertThat(killed.toFile().list()).doesNotContain("profiles.csv", "tracks.csv", "report.html");
    assertThat(killWhen(fast, () -> Files.exists(killed.resolve("tracks.csv"))))
        .containsPattern("Resuming after [1-3]?\\d of 40");
    killWhen(fast, () -> Files.exists(killed.resolve("figures")));
    assertThat(killed.resolve("summary.json")).doesNotExist();

    Commands.succeed(RUN + " --engine direct --out", killed);
    Commands.succeed(RUN + " --engine direct --out", folder.resolve("whole"));
    assertSame("profiles.csv", killed);
    assertSame("tracks.csv", killed);
  }

  @Test
  void aSweepKeepsASecondProcessOutAndResumesAfterBeingKilled() throws Exception {
    String sweep =
        "sweep two-pool --set duration=100 --set replicates=10 --vary model.k=0.1:0.5:8 --resume";
    Path killed = folder.resolve("killed");
    killWhen(
        Jar.command("-Xint", sweep, killed),
        () -> {
          boolean started = Files.exists(killed.resolve("sweep.json"));
          if (started) {
            assertThat(Commands.refuse(sweep + " --out", killed)).contains("another morphosim");
          }
          return started;
        });
    killWhen(
        Jar.command("", sweep, killed),
        () -> Files.exists(killed.resolve("points/00002/sums.bin")));
    assertThat(killed.resolve("sweep.csv")).doesNotExist();

    Commands.succeed(sweep + " --out", killed);
    Commands.succeed(sweep + " --out", folder.resolve("whole"));
    assertSame("sweep.csv", killed);
    assertSame("points/00002/profiles.csv", killed);
  }

  /**
   * A limit on the size of files makes writes fail just as a full disk does. On a slow machine a
   * checkpoint meets the smaller limit before the tracks do.
   */
  @ParameterizedTest
  @CsvSource({"8, tracks.partial|sums.bin", "300, profiles.csv"})
  @DisabledOnOs(OS.WINDOWS)
  @Tag("slow")
  void aFailedWriteIsReportedAndResumed(int kilobytes, String file) throws Exception {
    Path full = folder.resolve("full");
    List<String> limited =
        new ArrayList<>(List.of("bash", "-c", "ulimit -f " + kilobytes + "; exec \"$@\"", "bash"));
    limited.addAll(Jar.command("-XX:-UsePerfData", RUN, full));
    Commands.Outcome outcome = Jar.finish(Jar.start(limited));
    assertThat(outcome.code()).isEqualTo(3);
    assertThat(outcome.err())
        .containsPattern("(" + file + "): could not be written")
        .doesNotContain("Exception");
    assertThat(full.toFile().list())
        .doesNotContain("profiles.csv", "summary.json")
        .noneMatch(name -> name.endsWith(".draft"));

    Commands.succeed(RUN + " --out", full);
    Commands.succeed(RUN + " --out", folder.resolve("whole"));
    assertSame("profiles.csv", full);
    assertSame("tracks.csv", full);
  }

  /** Returns what the process had written to standard error. */
  private String killWhen(List<String> command, BooleanSupplier moment) throws Exception {
    Path log = folder.resolve("log");
    Process process = new ProcessBuilder(command).redirectError(log.toFile()).start();
    try {
      while (!moment.getAsBoolean()) {
        assertThat(process.waitFor(1, TimeUnit.MILLISECONDS)).as("it ended too soon").isFalse();
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    return Files.readString(log);
  }

  private void assertSame(String file, Path result) {
    assertThat(result.resolve(file)).hasSameBinaryContentAs(folder.resolve("whole").resolve(file));
  }
}
