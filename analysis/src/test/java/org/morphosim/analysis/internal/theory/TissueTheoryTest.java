package org.morphosim.analysis.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import tools.jackson.databind.JsonNode;

class TissueTheoryTest {
  /** A clone that changes nothing, so that the same row is solved site by site. */
  private static Scenario siteBySite(Scenario row) {
    Clone same =
        new Clone("same", row.tissue().everywhere(), Map.of("k", row.kinetics().value("k")));
    return row.withKinetics(row.kinetics().withClones(List.of(same)));
  }

  private static void assertSame(double[] found, double[] expected, double share) {
    assertThat(
            Arrays.stream(Series.zip(found, expected, (x, y) -> Math.abs(x - y)))
                .max()
                .orElseThrow())
        .isLessThanOrEqualTo(share * Series.max(expected));
  }

  @ParameterizedTest
  @ValueSource(strings = {"row-clone", "sheet-hexagonal", "sheet-irregular"})
  void matchesTheReference(String name) {
    Scenario scenario = References.scenario(name);
    Sites sites = scenario.sites();
    TimeCourse course = new TimeCourse(scenario);
    List<String[]> rows = References.rows(name + ".cells.csv");
    assertThat(rows).hasSizeGreaterThan(100);
    for (String[] row : rows) {
      List<Compartment> pool =
          sites.compartments().stream()
              .filter(each -> row[2].equals("C") || each.name().equals(row[2]))
              .toList();
      int[] cell = {scenario.tissue().indexOf(Integer.parseInt(row[1]))};
      double expected = Double.parseDouble(row[3]);
      assertThat(course.at(Double.parseDouble(row[0])).mean(SiteSum.inCells(sites, cell, pool)))
          .as(String.join(",", row))
          .isCloseTo(expected, within(1e-8 * expected + 1e-10));
    }
  }

  static Stream<Scenario> rows() {
    return Stream.of(
        References.scenario("events"),
        References.scenario("equal-rates"),
        References.scenario("five-pool-edge-source"),
        References.scenario("frap-combined"),
        References.scenario(
            "frap-transcytosis", "start=empty", "duration=100 h", "sampleEvery=1 h"),
        References.scenario("events", "model.D=1e10"),
        References.scenario("events", "source.burst=5"),
        References.scenario(
            "two-pool",
            "model={'type': 'custom', 'pools': {'L': {'place': 'gap', 'D': 0.1}, 'A': {'place': 'cell'}, 'B': {'place': 'face'}}, 'transitions': [{'from': 'L', 'to': 'A', 'rate': 'k'}, {'from': 'A', 'to': 'B', 'rate': 'k'}, {'from': 'B', 'to': 'L', 'rate': 'k'}], 'rates': {'k': 0.02}}"
                .replace('\'', '"')));
  }

  @ParameterizedTest
  @MethodSource("rows")
  void theSparseEquationsAgreeWithTheModeSum(Scenario row) {
    Profiles modes = Prediction.of(row).profiles();
    Profiles sparse = Prediction.of(siteBySite(row)).profiles();
    for (int sample = 0; sample < row.sampling().count(); sample++) {
      assertSame(sparse.means(sample), modes.means(sample), 1e-9);
      assertSame(
          Series.map(sparse.deviations(sample), sd -> sd * sd),
          Series.map(modes.deviations(sample), sd -> sd * sd),
          1e-8);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"combined", "transcytosis", "two-pool"})
  void anEndlessHexagonalSheetMatchesTheReference(String name) {
    JsonNode set = Json.parse(References.text("hexagonal.json"), "hexagonal").get(name);
    Scenario sheet =
        References.scenario(
                "two-pool",
                Stream.of("D", "k", "kr", "ko")
                    .map(rate -> "model." + rate + "=" + set.get(rate))
                    .toArray(String[]::new))
            .withTissue(new Hexagonal(3, 3, 2.6).build());
    Mode slow = Spectrum.of(sheet).slowMode();
    DecayLength length = DecayLength.of(sheet);
    // The reference has six digits.
    Map.of(
            "K2",
            slow.rate(),
            "D2",
            slow.diffusion(),
            "lambda",
            length.exact(),
            "lambdaApprox",
            length.approximate())
        .forEach(
            (key, value) ->
                assertThat(Double.parseDouble(Words.number(value, 6)))
                    .as(key)
                    .isEqualTo(set.get(key).asDouble()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-pool", "five-pool-edge-source"})
  void theSheetsDecayLengthIsThatOfItsSteadyState(String name) {
    Scenario row = References.scenario(name, "model.D=0.05", "source.from=0", "source.to=0");
    Scenario tube = row.withTissue(new Hexagonal(300, 2, row.tissue().cellSize(), true).build());
    double[] means = SteadyState.of(tube).orElseThrow().means();
    IntToDoubleFunction total = n -> SiteSum.total(tube.sites(), new Cells(n, n)).over(means);
    assertThat(
            tube.tissue().cellSize()
                / Math.log(total.applyAsDouble(100) / total.applyAsDouble(101)))
        .isCloseTo(DecayLength.of(tube).exact(), withinPercentage(1e-7));
  }

  @Test
  void theMeanFieldOfASheetTendsToTheLinearTheory() {
    String events =
        "events=[{'at': 9, 'release': {'pool': 'B', 'cell': 3, 'count': 50}}, {'at': 25, 'bleach': {'region': {'x': [0, 4]}, 'b': 0.2}}]"
            .replace('\'', '"');
    assertSame(
        new TimeCourse(References.scenario("sheet-irregular", events, "model.receptors=1e12"))
            .at(60)
            .means(),
        new TimeCourse(References.scenario("sheet-irregular", events)).at(60).means(),
        1e-6);
  }

  @Test
  void variabilityAveragesOverTheReplicatesTissues() {
    Scenario scenario =
        References.scenario(
            "sheet-hexagonal", "variability.cv.k=0.4", "variability.tissues=3", "replicates=5");
    int site = scenario.sites().of(1, 9);
    double[] byReplicate =
        IntStream.range(0, 5)
            .mapToDouble(r -> new TimeCourse(scenario.onTissue(r % 3)).at(60).means()[site])
            .toArray();
    double mean = Arrays.stream(byReplicate).average().orElseThrow();
    double between =
        Arrays.stream(byReplicate).map(x -> (x - mean) * (x - mean)).average().orElseThrow();
    Prediction theory = Prediction.of(scenario);
    assertThat(theory.profiles().means(3)[site]).isCloseTo(mean, withinPercentage(1e-6));
    assertThat(theory.profiles().deviations(3)[site])
        .isCloseTo(Math.sqrt(mean + between), withinPercentage(1e-6));
    assertThat(theory.givenTissue().deviations(3)[site])
        .isCloseTo(Math.sqrt(mean), withinPercentage(1e-6));
  }

  @Test
  void aCloneThatTrapsMoleculesLeavesNoSteadyState() {
    Scenario trapped = References.scenario("row-clone", "clones[0].set.k2=0");
    assertThat(SteadyState.of(trapped)).isEmpty();
    assertThatThrownBy(() -> Prediction.of(trapped)).hasMessageContaining("no steady state");
    assertThat(
            SteadyState.of(
                References.scenario("row-clone", "clones[0].set.k2=0", "clones[0].set.k=0")))
        .isPresent();
  }

  /**
   * Vetter and Iber (2022). With 2,000 tissues a CV is known to 1.6% of itself and the stated value
   * to 2%, so a margin of 10% is missed by chance about once in ten thousand.
   */
  @ParameterizedTest
  @CsvSource({"20, 0.050", "82, 0.026"})
  void reproducesThePublishedSpreadOfDecayLengths(int cellsBeyond, double cv) {
    double[] lengths =
        GradientFits.of(
                References.scenario(
                    "two-pool",
                    "tissue={\"from\": -4, \"to\": " + cellsBeyond + ", \"cellSize\": 4.9}",
                    "source={\"from\": -4, \"to\": 0, \"nu\": 1}",
                    "model={\"type\": \"two-pool\", \"D\": 0.033, \"k\": "
                        + 0.033 / (19.26 * 19.26)
                        + ", \"kr\": 0, \"ko\": 1000}",
                    "variability={\"cv\": {\"nu\": 0.3, \"k\": 0.3, \"D\": 0.3}, \"tissues\":"
                        + " 2000}"))
            .stream()
            .mapToDouble(GradientFits.Gradient::length)
            .toArray();
    double mean = Arrays.stream(lengths).average().orElseThrow();
    assertThat(mean).isCloseTo(18.6, within(0.2));
    assertThat(
            Math.sqrt(
                Arrays.stream(lengths).map(x -> Math.pow(x / mean - 1, 2)).average().orElseThrow()))
        .isCloseTo(cv, withinPercentage(10));
  }

  @Test
  void theFitFindsTheDecayLengthOfIdenticalCellsOnBothSidesOfASource() {
    Scenario row = References.scenario("two-pool", "tissue.to=20", "variability.cv.k=0");
    assertThat(GradientFits.of(row).get(0).length())
        .isCloseTo(DecayLength.of(row).exact(), withinPercentage(5));
  }

  @Test
  void aCloneWithoutUptakeCastsAShadowOnlyUnderTranscytosis() {
    ToDoubleFunction<String> depth =
        preset -> {
          Prediction theory = Prediction.of(Scenarios.load(preset, List.of("sampleEvery=4 h")));
          return Shadow.of(theory, 0).orElseThrow().depth(theory.profiles())[1];
        };
    assertThat(depth.applyAsDouble("clone-transcytosis")).isGreaterThan(0.3);
    assertThat(depth.applyAsDouble("clone-diffusion")).isLessThan(-0.1);
  }
}
