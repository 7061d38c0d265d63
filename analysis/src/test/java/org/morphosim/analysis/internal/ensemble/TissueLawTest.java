package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.replicate.Leaping;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Scenario;

/** Ensembles on sheets, clones and variable cells. Each verdict has a false-alarm rate of 0.1%. */
class TissueLawTest {
  private static final String EVENTS =
      "events=[{'at': 9, 'release': {'pool': 'B', 'cell': 3, 'count': 500}}, {'at': 9, 'release':"
          + " {'pool': 'L', 'cell': 12, 'count': 500}}, {'at': 19.9, 'release': {'pool': 'B',"
          + " 'cell': 8, 'count': 500}}, {'at': 25, 'region': {'x': [4, 9]}, 'set': {'koff': 2,"
          + " 'D': 0}}]";

  private static Scenario scenario(String name, String... changes) {
    return References.scenario(
        name, Stream.of(changes).map(change -> change.replace('\'', '"')).toArray(String[]::new));
  }

  private static Profiles simulate(Scenario scenario, EngineKind engine) {
    return Ensemble.run(scenario, engine, 2, Progress.SILENT).profiles();
  }

  static Stream<Arguments> cases() {
    return Stream.of(EngineKind.values())
        .flatMap(
            engine ->
                Stream.of(
                        EVENTS,
                        "source.burst=4",
                        "variability={'cv': {'k': 0.5, 'D': 0.5, 'nu': 0.5}, 'tissues': 3}")
                    .map(change -> Arguments.of(engine, change)));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void everyEngineAgreesWithTheTheoryAndNotWithAWrongOne(EngineKind engine, String change) {
    Scenario scenario = scenario("sheet-irregular", change);
    Profiles ensemble = simulate(scenario, engine);
    Validation validation = Validator.validate(scenario, ensemble);
    assertThat(validation.verdict()).as(validation.describe().toString()).isEqualTo(Verdict.PASS);
    assertThat(
            Validator.validate(scenario("sheet-irregular", change, "model.kon=0.36"), ensemble)
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void manyReceptorsOnASheetFollowTheMeanField() {
    String[] crowded = {"model.receptors=100", "source.nu=100", "replicates=20"};
    Scenario scenario = scenario("sheet-irregular", crowded);
    Profiles ensemble = simulate(scenario, EngineKind.GILLESPIE);
    assertThat(Validator.validate(scenario, ensemble).verdict()).isEqualTo(Verdict.PASS);
    assertThat(Validator.validate(scenario.linearised(), ensemble).verdict())
        .isEqualTo(Verdict.FAIL);
  }

  @Test
  void theEnsemblesScatterIncludesThatBetweenTissues() {
    Scenario scenario =
        scenario("row-clone", "variability={'cv': {'ko': 0.3}, 'tissues': 50}", "replicates=400");
    Prediction theory = Prediction.of(scenario);
    int at = theory.observables().total().observable(1);
    double seen = simulate(scenario, EngineKind.GILLESPIE).deviations(0)[at];
    // Given the tissues, the molecules move this deviation by less than 1%.
    assertThat(seen).isCloseTo(theory.profiles().deviations(0)[at], withinPercentage(5));
    assertThat(seen).isGreaterThan(2 * theory.givenTissue().deviations(0)[at]);
  }

  /** The theory is not told of the clone, so only the patches of neighbours can find it. */
  @Test
  void aSmallCloneWithAWrongRateIsFoundThoughNoCellAloneShowsIt() {
    String[] sparse = {
      "tissue.columns=24",
      "tissue.rows=16",
      "source={'region': {'x': [0, 99]}, 'nu': 0.002}",
      "events=[]",
      "duration=0",
      "replicates=40",
      "clones=[]"
    };
    Scenario plain = scenario("sheet-hexagonal", sparse);
    Region disc = new Region.Disc(new Point(25, 12), 5.5);
    Scenario cloned =
        plain.withKinetics(
            plain.kinetics().withClones(List.of(new Clone("Slow", disc, Map.of("k2", 0.0012)))));
    Profiles ensemble = simulate(cloned, EngineKind.GILLESPIE);
    assertThat(Validator.validate(cloned, ensemble).verdict()).isEqualTo(Verdict.PASS);

    Validation wrong = Validator.validate(plain, ensemble);
    assertThat(wrong.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(wrong.worst().orElseThrow().what()).startsWith("I in cells");
    assertThat(wrong.failingCells())
        .hasSizeLessThan(100)
        .containsAnyElementsOf(plain.tissue().numbers(plain.tissue().cellsIn(disc)));
  }

  /** If p is honest, more than 25 of 200 fall below 0.05 less than once in 100,000 tries. */
  @Test
  @Tag("slow")
  void theVerdictOnASheetIsCalibrated() {
    Scenario scenario =
        scenario("sheet-hexagonal", "source.nu=0.02", "replicates=4", "sampleEvery=60");
    assertThat(
            LongStream.range(0, 200)
                .mapToObj(scenario::withSeed)
                .filter(
                    run -> Validator.validate(run, simulate(run, EngineKind.GILLESPIE)).p() < 0.05)
                .count())
        .isLessThanOrEqualTo(25);
  }

  @Test
  void aLargeSheetWithBurstsPassesWithoutTheirExactVariance() {
    Scenario large =
        scenario(
            "sheet-hexagonal",
            "tissue.columns=30",
            "tissue.rows=10",
            "source.burst=3",
            "source.nu=0.05",
            "replicates=20");
    assertThat(Prediction.of(large).profiles().deviations(1)[0]).isNaN();
    assertThat(Validator.validate(large, simulate(large, EngineKind.LEAP)).verdict())
        .isEqualTo(Verdict.PASS);
  }

  /**
   * The sheet is too large for a matrix. Its events leave leaps of a few steps, and of hundreds.
   */
  @ParameterizedTest
  @CsvSource({"3, 20", "100, 3"})
  void leapsWithoutAMatrixAgreeWithTheTheoryAndNotWithAWrongOne(int secretion, int replicates) {
    Function<String, Scenario> sheet =
        rate ->
            scenario(
                "sheet-hexagonal",
                "tissue.columns=30",
                "tissue.rows=10",
                "source.nu=" + secretion,
                "replicates=" + replicates,
                "start=steady",
                "duration=60",
                "sampleEvery=20",
                "model.k=" + rate,
                "events=[{'at': 0, 'bleach': {'region': {'x': [4, 20]}, 'b': 0.2}}, {'at': 19.7,"
                    + " 'release': {'pool': 'L', 'cell': 70, 'count': 50000}}, {'at': 39,"
                    + " 'convert': {'region': {'x': [0, 12]}, 'p': 0.9}}]");
    Scenario scenario = sheet.apply("0.5");
    assertThat(Leaping.byMatrix(scenario)).isFalse();
    Profiles ensemble = simulate(scenario, EngineKind.LEAP);
    Validation validation = Validator.validate(scenario, ensemble);
    assertThat(validation.verdict()).as(validation.describe().toString()).isEqualTo(Verdict.PASS);
    assertThat(Validator.validate(sheet.apply("0.53"), ensemble).verdict()).isEqualTo(Verdict.FAIL);
  }
}
