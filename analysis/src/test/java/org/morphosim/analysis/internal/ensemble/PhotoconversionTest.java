package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Photoconversion and readouts. Each verdict has a false-alarm rate of 0.1%. */
class PhotoconversionTest {
  private static Scenario converted(String name, double chance, String... more) {
    Stream<String> changes =
        Stream.of(
            "events=[{'at': 30, 'convert': {'region': {'x': [1, 5]}, 'p': "
                + chance
                + "}}, {'at': 45, 'set': {'nu': 9}}]",
            "readouts=[{'name': 'Inside', 'pools': ['S', 'I'], 'region': {'x': [1, 5]}}, {'pools':"
                + " 'L', 'region': {'x': [3, 9]}}, {}]");
    return References.scenario(
        name,
        Stream.concat(changes, Stream.of(more))
            .map(change -> change.replace('\'', '"'))
            .toArray(String[]::new));
  }

  private static Profiles simulate(Scenario scenario, EngineKind engine) {
    return Ensemble.run(scenario, engine, 2, Progress.SILENT).profiles();
  }

  static Stream<Arguments> cases() {
    return Stream.of(EngineKind.values())
        .flatMap(
            engine ->
                Stream.of(
                    Arguments.of(engine, "sheet-hexagonal", "source.burst=1"),
                    Arguments.of(engine, "five-pool-edge-source", "source.burst=3")));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void everyEngineAgreesWithTheTheoryAndNotWithAnotherChance(
      EngineKind engine, String name, String burst) {
    String[] changes = {
      burst,
      "source.nu=0.5",
      "duration=60",
      "sampleEvery=20",
      "replicates=300",
      "source.from=null",
      "source.to=null",
      "source.region={'x': [0, 2]}"
    };
    Scenario scenario = converted(name, 0.8, changes);
    Profiles ensemble = simulate(scenario, engine);
    assertThat(Validator.validate(scenario, ensemble).verdict()).isEqualTo(Verdict.PASS);
    assertThat(Validator.validate(converted(name, 0.6, changes), ensemble).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void onlyTheConvertedShareStaysVisibleAndNothingIsAdded() {
    Scenario scenario = converted("row-clone", 0.8, "sampleEvery=30");
    Prediction theory = Prediction.of(scenario);
    double[] inside = theory.profiles().meanCourse(theory.observables().readout(0));
    double[] all = theory.profiles().meanCourse(theory.observables().readout(2));
    assertThat(inside[1]).isCloseTo(0.8 * inside[0], withinPercentage(1e-7));
    assertThat(all[2]).isLessThan(all[1]);
    assertThat(Scenarios.parse(ScenarioWriter.format(scenario), "again", List.of()))
        .isEqualTo(scenario);
  }

  @Test
  void invisibleMoleculesStillTakeUpReceptors() {
    Scenario scenario =
        converted(
            "sheet-irregular",
            1,
            "model.receptors=100",
            "source.nu=100",
            "events[1].set.nu=300",
            "replicates=20");
    Profiles ensemble = simulate(scenario, EngineKind.GILLESPIE);
    assertThat(Validator.validate(scenario, ensemble).verdict()).isEqualTo(Verdict.PASS);
    Scenario stopped =
        converted(
            "sheet-irregular",
            1,
            "model.receptors=100",
            "source.nu=100",
            "events[1].at=30",
            "events[1].set.nu=0",
            "replicates=20");
    assertThat(Validator.validate(stopped, ensemble).verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "readouts[0].pools=['X'] | Choose from: L, S, I, C",
        "readouts[1].name=Inside | Give each its own name",
        "events[0].convert.p=80 | fraction"
      })
  void mistakesAreRefused(String change, String message) {
    assertThatThrownBy(() -> converted("row-clone", 0.8, change)).hasMessageContaining(message);
  }
}
