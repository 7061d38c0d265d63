package org.morphosim.analysis.internal.inference.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.scenario.Scenario;

class MeasurerTest {
  private static List<Measurer.Result> headline(Measurer measurer) {
    int slow = measurer.spectrum().slowIndex();
    return List.of(
        measurer.rate(slow),
        measurer.diffusion(slow),
        measurer.decayLength(),
        measurer.freeDiffusion());
  }

  /** Three half-widths of a 95% interval from 20 batches are missed five times in a million. */
  private static boolean agrees(Measurer.Result result) {
    Estimate measured = result.measured();
    return Math.abs(measured.value() - result.theory()) <= 3 * (measured.high() - measured.value());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "two-pool",
        "five-pool-edge-source",
        "frap-transcytosis",
        "frap-slow-diffusion",
        "frap-fast-diffusion",
        "frap-combined"
      })
  void agreesWithTheTheory(String name) {
    assertThat(headline(new Measurer(References.scenario(name), 100_000, 2)))
        .allSatisfy(
            result -> {
              assertThat(agrees(result)).as(result.toString()).isTrue();
              assertThat(result.measured().high() - result.measured().value())
                  .isLessThanOrEqualTo(0.06 * result.theory());
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-pool", "five-pool-edge-source"})
  void findsTheNumbersOfAHexagonalSheetAndNotThoseOfARow(String name) {
    Scenario row = References.scenario(name, "model.D=0.02");
    Scenario sheet = row.withTissue(new Hexagonal(3, 3, row.tissue().cellSize()).build());
    Measurer measurer = new Measurer(sheet, 200_000, 2);
    assertThat(headline(measurer)).allMatch(MeasurerTest::agrees);
    assertThat(measurer.dispersion(measurer.spectrum().slowIndex(), new double[] {0.5, 2}))
        .allMatch(point -> agrees(point.result()));
    assertThat(
            agrees(
                new Measurer.Result(
                    measurer.decayLength().measured(), DecayLength.of(row).exact())))
        .isFalse();
  }

  @Test
  void refusesATissueWithoutModes() {
    assertThatThrownBy(() -> new Measurer(References.scenario("row-clone"), 1000, 1))
        .hasMessageContaining("do not all have the same rates");
  }

  @Test
  void findsTheFastModesOfFivePools() {
    Measurer measurer = new Measurer(References.scenario("five-pool-edge-source"), 800_000, 2);
    for (int mode = 0; mode < 5; mode++) {
      assertThat(measurer.dispersion(mode, new double[] {0.3, 2}))
          .allMatch(point -> agrees(point.result()));
    }
  }

  /** Of 150 honest intervals, fewer than 129 cover less than once in 10⁵ tries. */
  @Test
  @Tag("slow")
  void intervalsCoverTheTruthAndNotAWrongValue() {
    Scenario scenario = References.scenario("two-pool", "model.ko=0.1");
    List<List<Measurer.Result>> runs =
        LongStream.range(0, 150)
            .parallel()
            .mapToObj(seed -> headline(new Measurer(scenario.withSeed(seed), 20_000, 1)))
            .toList();
    long covered = 0;
    for (int quantity = 0; quantity < 4; quantity++) {
      int index = quantity;
      List<Measurer.Result> results = runs.stream().map(run -> run.get(index)).toList();
      long hits =
          results.stream().filter(result -> result.measured().covers(result.theory())).count();
      assertThat(hits).isGreaterThanOrEqualTo(129);
      assertThat(
              results.stream()
                  .filter(result -> result.measured().covers(1.1 * result.theory()))
                  .count())
          .isLessThan(30);
      covered += hits;
    }
    assertThat(covered)
        .as("fewer than ten misses in 600 would mean intervals that are too wide")
        .isLessThanOrEqualTo(590);
  }
}
