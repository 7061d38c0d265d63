package org.morphosim.analysis.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tag;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.files.lab.FrapFile;
import org.morphosim.analysis.internal.files.lab.LabFile;
import org.morphosim.analysis.internal.files.lab.ProfileFile;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.job.sweep.Variation;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Whatever a reader is given, it ends in a result or in a message for the user. */
@Tag("slow")
class MangledInputTest {
  private static final List<String> SCRAPS =
      List.of(
          "",
          "-",
          "−",
          "0",
          "1e400",
          "1e-400",
          "1e999999999",
          "99999999999999999999",
          "NaN",
          "null",
          "true",
          "[",
          "]",
          "{",
          "}",
          "[]",
          "{}",
          "\"",
          "\"\"",
          ",",
          ";",
          ":",
          ".",
          "\t",
          "\n",
          "\r",
          " ",
          "\0",
          "\\",
          "/*",
          "//",
          "µ",
          "²",
          "^9",
          "/",
          "min",
          "%",
          "(",
          "\uD800",
          "\uFEFF",
          "1,500",
          "=1+1",
          "<script>",
          "\"L\"",
          "\"k\"",
          "9".repeat(2000),
          "[".repeat(2000),
          " a".repeat(2000));

  private static final Pattern TOKEN = Pattern.compile("\"[^\"\n]*\"|[\\w.+-]+|.", Pattern.DOTALL);

  @Property(tries = 4000, seed = "1")
  void scenarios(@ForAll("scenarioTexts") String text) {
    survive(
        () -> {
          Scenario scenario = Scenarios.parse(text, "mangled", List.of());
          assertThat(
                  ScenarioWriter.format(
                      Scenarios.parse(ScenarioWriter.format(scenario), "written", List.of())))
              .isEqualTo(ScenarioWriter.format(scenario));
          new Budget(scenario).threads(EngineKind.GILLESPIE, 1, 0);
        });
  }

  @Property(tries = 3000, seed = "1")
  void optionsAndUnits(@ForAll("optionTexts") String text) {
    survive(() -> Scenarios.load("dpp-combined", List.of(text)));
    survive(() -> Variation.parse(text));
    survive(() -> Target.parse(text));
  }

  @Property(tries = 3000, seed = "1")
  void tables(@ForAll("tableTexts") String text) throws IOException {
    Path file = Files.write(Path.of("target/mangled.csv"), text.getBytes(StandardCharsets.UTF_8));
    survive(() -> assertIsFinite(FrapFile.read(new LabFile(file, Map.of()))));
    survive(() -> assertIsFinite(ProfileFile.read(new LabFile(file, Map.of("--pixel-size", "1")))));
  }

  @Provide
  Arbitrary<String> scenarioTexts() {
    return mangled(
        Presets.NAMES.stream()
            .map(name -> Presets.text(name).replaceAll("//.*", "").replaceAll("\\s+", " "))
            .toList());
  }

  @Provide
  Arbitrary<String> optionTexts() {
    return mangled(
        List.of(
            "model.D=20 µm^2/s",
            "model.kr=0.15 / min",
            "duration=8 h",
            "events[0].bleach={\"from\":1,\"to\":2,\"b\":0.1}",
            "model.k=1e-4:1:5:log",
            "duration=1 min:1 h:3",
            "start=empty,steady",
            "D2=0.1 ± 0.05"));
  }

  @Provide
  Arbitrary<String> tableTexts() {
    return mangled(
        List.of(
            "t (s),I,sd\n0,0.2,0.01\n1,0.3,0.01\n2,0.4,0.02\n3,0.5,0.02\n",
            "Title\nTime;Disc 1;Disc 2\nmin;;\n-1;100,5;90\n0;20,5;10\n1;30;\n2;40;35,5\n",
            "0 1\n1 1\n2 0.2\n3 0.4\n",
            "t/s\tI\n0\t5\n1\t5\n2\t1\n3\t2\n4\t2.5\n"));
  }

  /** Replaces up to three words of a sound text with scraps, or puts scraps before them. */
  private static Arbitrary<String> mangled(List<String> sound) {
    return Combinators.combine(Arbitraries.of(sound), Arbitraries.randomValue(Random::nextLong))
        .as(
            (text, seed) -> {
              Random random = new Random(seed);
              List<String> tokens =
                  new ArrayList<>(TOKEN.matcher(text).results().map(MatchResult::group).toList());
              for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                int place = random.nextInt(tokens.size());
                String scrap =
                    random.nextInt(3) == 0
                        ? tokens.get(random.nextInt(tokens.size()))
                        : SCRAPS.get(random.nextInt(SCRAPS.size()));
                tokens.set(place, random.nextInt(3) == 0 ? scrap + tokens.get(place) : scrap);
              }
              return String.join("", tokens);
            });
  }

  /** The time limit only turns a hang into a failure. */
  private static void survive(Runnable reading) {
    assertTimeoutPreemptively(
        Duration.ofMinutes(2),
        () -> {
          try {
            reading.run();
          } catch (InputException refusal) {
            assertThat(refusal.getMessage()).isNotBlank().doesNotContain("Exception");
          }
        });
  }

  private static void assertIsFinite(Curve curve) {
    assertThat(DoubleStream.concat(Arrays.stream(curve.xs()), Arrays.stream(curve.means())))
        .allMatch(Double::isFinite);
  }
}
