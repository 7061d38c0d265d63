package org.morphosim.sim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.sim.internal.input.InputException;

class ScenariosTest {
  private static final String TEXT =
      Presets.text("dpp-combined").replace("\"D\": 20", "\"D\": \"20 µm²/s\"");

  @TempDir Path folder;

  static List<String> presets() {
    return Presets.NAMES;
  }

  @ParameterizedTest
  @MethodSource("presets")
  void aWrittenScenarioReadsBackEqual(String preset) {
    Scenario scenario = Scenarios.load(preset.toUpperCase(Locale.ROOT), List.of());
    assertThat(Scenarios.parse(ScenarioWriter.format(scenario), "copy", List.of()))
        .isEqualTo(scenario);
  }

  @Test
  void everyFileInConfigsIsAPreset() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("../configs"))) {
      assertThat(files.map(file -> Scenarios.stem(file.toString())))
          .containsExactlyInAnyOrderElementsOf(Presets.NAMES);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void encodingsAndLineEndsMakeNoDifference(String charset, boolean marked) throws IOException {
    Path file = folder.resolve("my scenario.json");
    Files.write(file, ((marked ? "\uFEFF" : "") + TEXT.replace("\n", "\r\n")).getBytes(charset));
    assertThat(Scenarios.load(file.toString(), List.of()))
        .isEqualTo(Scenarios.load("dpp-combined", List.of()));
  }

  @Test
  void letterCaseAndQuotedNumbersMakeNoDifference() {
    String sloppy =
        TEXT.replace("\"tissue\"", "\"Tissue\"")
            .replace("cellSize\": 2.6", "cellsize\": \"2.6\"")
            .replace("-50", "\"−50\"")
            .replace("three-pool", "Three-Pool");
    assertThat(Scenarios.parse(sloppy, "x", List.of()))
        .isEqualTo(Scenarios.parse(TEXT, "x", List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "model.krr=1 | model.krr | Did you mean \"kr\"",
        "model.k=-1 | model.k = \"-1\" | must not be negative",
        "model.k=1e999 | model.k | not a finite number",
        "model.ki=1 | ki = 1 exceeds ko | Lower ki or raise ko",
        "model.K2=1 | model.K2 | write k2",
        "model.kon=1 | model.kon | five-pool",
        "model.k2=0 | start | pool I are never degraded",
        "source.to=51 | source.to | from -5 to 50",
        "events[0].bleach.b=1.5 | events[0].bleach.b | from 0 to 1",
        "events[0].at=2 h | events[0].at | the run ends before then",
        "replicates=2.5 | replicates | whole number",
        "duration=1,500 | duration | comma",
        "sampleEvery=1e-6 | sampleEvery | samples",
        "format=3 | format | newer release"
      })
  void anErrorNamesTheFileTheFieldAndTheFix(String change, String field, String fix) {
    assertThatThrownBy(() -> Scenarios.parse(TEXT, "mine.json", List.of(change)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("mine.json", field, fix);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"k\": 0.5, \"k\": 1 | Keep one",
        "\"k\": 0.5, \"K\": 1 | given twice",
        "\"k\": NaN | not a finite",
        "\"k\" 0.5 | line"
      })
  void refusesAmbiguousOrBrokenJson(String replacement, String cause) {
    assertThatThrownBy(
            () -> Scenarios.parse(TEXT.replace("\"k\": 0.5", replacement), "x", List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void samplesFallOnTheGridAndAtTheEnd() {
    assertThat(new Sampling(1, 0.3).times()).containsExactly(0, 0.3, 0.6, 0.9, 1);
    assertThat(new Sampling(0.9, 0.3).times()).containsExactly(0, 0.3, 0.6, 0.9);
    assertThat(new Sampling(1, 5).times()).containsExactly(0, 1);
  }
}
