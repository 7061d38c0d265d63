package org.morphosim.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The order of a report, and the command at its end. */
class ReportsTest {
  private static final String SMALL =
      " --set tissue.from=-12 --set tissue.to=12 --set source.nu=0.02 --set duration=240 --set"
          + " replicates=3";

  @TempDir private Path folder;

  @Test
  void aRunWithoutDurationIsDescribedAsOneCount() {
    assertThat(Commands.succeed("theory dpp-combined --set duration=0 --out", folder).out())
        .contains("counted once in the steady state after a bleach.");
  }

  @Test
  void aRunGivesItsAnswerBeforeItsStatistics() {
    String printed = Commands.succeed("run dpp-combined" + SMALL + " --out", folder).out();
    assertThat(printed)
        .containsSubsequence(
            "3 simulations of the three-pool model in a row of 25 cells",
            "recycling",
            "Decay length, λ",
            "21 µm",
            "Verdict: pass",
            "Worst deviation");
    assertThat(Commands.report(folder))
        .containsSubsequence(
            "3 simulations of",
            "Figure 1. The three-pool model",
            "Decay length, λ",
            "Figure 2. Recovery",
            "Verdict: pass",
            "Figure 3",
            "Worst deviation",
            "<h2>Methods",
            "kr = 0.0024 /s (recycling)",
            "3 replicates from seed 1",
            "arXiv:1909.13280");
  }

  @Test
  void aFailedVerdictComesFirst() {
    String printed =
        Commands.succeed("run few-receptors --set replicates=1500 --out", folder).out();
    assertThat(printed).startsWith("Verdict: fail");
    assertThat(Commands.report(folder))
        .containsSubsequence("Verdict: fail", "1,500 simulations of");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "profiles.csv | run dpp-combined --engine direct --tracks 2 --set seed=null" + SMALL,
        "profiles.csv | theory dpp-combined" + SMALL,
        "measured.json | measure two-pool --molecules 20000 --set seed=null",
        "sweep.csv | sweep dpp-combined --vary model.kr=1e-3:1e-1:3:log --vary model.D=1um^2/s,7"
            + " --engine leap --set seed=null"
            + SMALL,
        "assays.csv | compare dpp-combined dpp-transcytosis --error 0.2 --force --set"
            + " events[0].bleach.b=0.3"
            + SMALL,
        "shapes.csv | tissue ../examples/synthetic-cells.png --pixel-size 0.15",
        "fit.json | fit two-pool --free ko --target K2=2e-3+-1e-4"
      })
  @Tag("slow")
  void theCommandInTheReportReproducesTheResult(String file, String line) {
    Path first = folder.resolve("first");
    Path second = folder.resolve("second");
    Commands.succeed(line + " --out", first);
    Matcher command =
        Pattern.compile("<code>morphosim (\\w+) (.*) --out repeat</code>")
            .matcher(Commands.report(first));
    assertThat(command.find()).isTrue();
    Stream<Object> words =
        Pattern.compile("'([^']*)'|\\S+")
            .matcher(command.group(2))
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : word.group())
            .map(word -> word.equals("scenario.json") ? first.resolve(word) : word);
    Commands.succeed(command.group(1), Stream.concat(words, Stream.of("--out", second)).toArray());
    assertThat(second.resolve(file)).hasSameBinaryContentAs(first.resolve(file));
  }
}
