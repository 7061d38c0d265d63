package org.morphosim.sim.internal.scenario;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.scheme.Place;

class TissuesTest {
  private static double[] rates(Scenario scenario, Kinetics kinetics, String name) {
    return new CellRates(scenario.tissue(), kinetics).value(name);
  }

  @Test
  void hexagonsLieWhereTheManualSaysAndHopAtSixteenDOverASquared() {
    Scenario scenario = Sheets.with();
    assertThat(scenario.tissue().cell(8).centre().distanceTo(new Point(5, Math.sqrt(3))))
        .isLessThan(1e-12);
    Sites sites = scenario.sites();
    JumpNetwork network = new JumpNetwork(sites, scenario.kinetics());
    for (int site : sites.around(8, sites.compartment("L"))) {
      assertThat(Jump.totalRate(network.jumpsFrom(site))).isCloseTo(16 / 4.0 + 0.1, within(1e-12));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1})
  void voronoiCellsFillTheirRectangleWithoutASeam(double disorder) {
    Tissue tissue =
        Sheets.with(
                "tissue.type=voronoi",
                "tissue.disorder=" + disorder,
                "source.region={'cells': [0]}")
            .tissue();
    assertThat(tissue.cellCount()).isEqualTo(24);
    assertThat(
            IntStream.range(0, tissue.count(Place.GAP))
                .mapToObj(tissue::gap)
                .filter(gap -> gap.cells().count() == 1)
                .mapToDouble(Tissue.Gap::length)
                .sum())
        .isCloseTo(2 * (13 + 2 + 3 * Math.sqrt(3)), within(0.01));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "{'x': [2, 3]} | 1 7 13 19",
        "{'x': ['2000 nm', 3], 'y': [0, 2]} | 1 7",
        "{'centre': [5, 1.7320508075688772], 'radius': 2} | 2 3 7 8 9 14 15",
        "{'polygon': [[0, 0], [4, 0], [1, 2]]} | 0 1 2 6",
        "{'cells': [9, 3, 9, 20], 'from': 4, 'to': 23} | 9 20"
      })
  void aRegionIsTheCellsThatMeetAllItsConditionsLimitsIncluded(String region, String cells) {
    Scenario scenario = Sheets.with("source.region=" + region);
    assertThat(scenario.tissue().cellsIn(scenario.kinetics().source().region()))
        .containsExactly(Stream.of(cells.split(" ")).mapToInt(Integer::parseInt).toArray());
    assertThat(Scenarios.parse(ScenarioWriter.format(scenario), "again", List.of()))
        .isEqualTo(scenario);
  }

  @Test
  void clonesApplyInOrderAndATimedSetReachesThem() {
    Scenario scenario =
        Sheets.with(
            "clones=[{'region': {'cells': [0, 1, 2]}, 'set': {'k': 1, 'nu': 5}}, {'region':"
                + " {'cells': [2, 3]}, 'set': {'k': 2}}]",
            "events=[{'at': 1, 'region': {'cells': [3, 4]}, 'set': {'k': 3}}, {'at': 2, 'set':"
                + " {'k': 4}}]");
    Kinetics start = scenario.kinetics();
    Kinetics first = start.after((Action.SetRates) scenario.events().get(0).action());
    Kinetics second = first.after((Action.SetRates) scenario.events().get(1).action());
    assertThat(rates(scenario, start, "k")).startsWith(1, 1, 2, 2, 0.1);
    assertThat(rates(scenario, first, "k")).startsWith(1, 1, 2, 3, 3, 0.1);
    assertThat(rates(scenario, second, "k")).containsOnly(4);
    assertThat(rates(scenario, second, "nu")).startsWith(5, 0, 0, 0, 0, 0, 2);
    assertThat(Scenarios.parse(ScenarioWriter.format(scenario), "again", List.of()))
        .isEqualTo(scenario);
  }

  /**
   * Each of the three limits is five standard errors, so this fails by chance twice in a million.
   */
  @Test
  void factorsHaveMeanOneAndTheirCvAndThatOfKoScalesKi() {
    Scenario scenario =
        Sheets.with(
            "tissue.columns=100",
            "tissue.rows=100",
            "variability={'cv': {'k': 0.5, 'ko': 0.5}, 'tissues': 2}");
    double[] k = rates(scenario, scenario.kinetics(), "k");
    double[] ko = rates(scenario, scenario.kinetics(), "ko");
    double[] ki = rates(scenario, scenario.kinetics(), "ki");
    assertThat(Arrays.stream(k).average().orElseThrow()).isCloseTo(0.1, within(0.0025));
    assertThat(
            Math.sqrt(
                Arrays.stream(k).map(rate -> Math.pow(rate / 0.1 - 1, 2)).average().orElseThrow()))
        .isCloseTo(0.5, within(0.033));
    assertThat(
            IntStream.range(0, k.length)
                .mapToDouble(i -> (k[i] / 0.1 - 1) * (ko[i] / 0.01 - 1))
                .average()
                .orElseThrow())
        .isCloseTo(0, within(0.0125));
    assertThat(ki[17] / ko[17]).isCloseTo(0.4, within(1e-12));
    assertThat(rates(scenario, scenario.kinetics().onTissue(1), "k")).isNotEqualTo(k);
  }

  @Test
  void onlyWhatNeedsItIsWrittenAsFormatTwo() {
    assertThat(Scenarios.load("two-pool", List.of()).format()).isEqualTo(1);
    assertThat(Scenarios.load("two-pool", List.of("variability.cv.k=0")).format()).isEqualTo(2);
    assertThat(ScenarioWriter.tree(Sheets.with()).get("format").asInt()).isEqualTo(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "source.region.x=[50, 60] | no cell meets",
        "source.region.x=[3, 1] | lower limit must come first",
        "source.region={'radius': 3} | is missing",
        "source.region={} | say which cells",
        "source.from=0 | but not both",
        "tissue={'type': 'voronoi', 'columns': 999, 'rows': 99};sampleEvery=0.01 | too many to"
            + " record",
        "tissue.rows=100000 | 600,000 cells are too many",
        "tissue={'type': 'polygons', 'file': 'absent.geojson'} | no such file",
        "clones=[{'region': {'cells': [5]}, 'set': {'ko': 0.001}}] | in cell 5, ki = 0.004 exceeds"
            + " ko",
        "clones=[{'region': {'cells': [5]}, 'set': {'nu': 1}}] | only cells of the source secrete",
        "variability={'cv': {'ki': 2}, 'tissues': 9} | Vary the total alone",
        "variability.cv.k=30 | write 0.3 for 30%",
        "events=[{'at': 0, 'region': {'cells': [1]}, 'bleach': {'b': 0}}] | within its own braces",
        "events=[{'at': 0, 'release': {'pool': 'S', 'n': 1, 'count': 1}}] | unknown field"
      })
  void mistakesAreRefusedWithTheirCause(String change, String message) {
    assertThatThrownBy(() -> Sheets.with(change.split(";")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
