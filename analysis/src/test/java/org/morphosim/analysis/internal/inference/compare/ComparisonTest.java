package org.morphosim.analysis.internal.inference.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class ComparisonTest {
  private static final Scenario COMBINED = Scenarios.load("dpp-combined", List.of());
  private static final Scenario SLOW = Scenarios.load("dpp-slow-diffusion", List.of());

  @Test
  void nothingSeparatesAScenarioFromItself() {
    assertThat(ranking(COMBINED, COMBINED, 0.05))
        .hasSize(10)
        .allMatch(each -> Double.isInfinite(each.samples()));
  }

  @Test
  void theExtracellularFractionSeparatesSlowDiffusionAndTheProfileHardlyDoes() {
    List<Comparison.Contrast> ranking = ranking(COMBINED, SLOW, 0.05);
    assertThat(ranking.subList(0, 2))
        .map(Comparison.Contrast::assay)
        .containsExactly(Assay.UPTAKE, Assay.EXTRACELLULAR);
    assertThat(ranking.get(1).secondValue())
        .isCloseTo(SteadyState.of(SLOW).orElseThrow().extracellularFraction(), within(1e-12));
    assertThat(samples(ranking, Assay.STEADY_PROFILE)).isGreaterThan(20 * ranking.get(1).samples());
  }

  /** Both sources of noise enter as variances, so the samples follow them in proportion. */
  @Test
  void samplesFollowTheMeasurementErrorAndTheMoleculeNumbers() {
    Comparison.Contrast best = ranking(COMBINED, SLOW, 0.5).get(0);
    assertThat(best.samples())
        .isCloseTo(
            10.508 * Math.pow(0.5 / (best.firstValue() - best.secondValue()), 2),
            withinPercentage(0.1));
    UnaryOperator<Scenario> dim =
        bright ->
            bright.withKinetics(
                bright
                    .kinetics()
                    .after(new Action.SetRates(Map.of("nu", bright.kinetics().value("nu") / 100))));
    assertThat(samples(ranking(dim.apply(COMBINED), dim.apply(SLOW), 0), Assay.FRAP_1H))
        .isCloseTo(
            100 * samples(ranking(COMBINED, SLOW, 0), Assay.FRAP_1H), withinPercentage(0.001));
  }

  @Test
  void blockingEndocytosisStopsUptakeAlone() {
    Scenario blocked =
        COMBINED.withEvents(List.of(new Event(0, new Action.SetRates(Map.of("k", 0.0)))));
    SiteSum watched = SiteSum.total(COMBINED.sites(), new Cells(6, 9));
    TimeCourse course = new TimeCourse(blocked);
    double before = course.at(0).mean(watched);
    assertThat(Assay.ENDOCYTOSIS_BLOCKED.run(COMBINED, 0).get(60).value())
        .isCloseTo(course.at(3600).mean(watched) / before, within(1e-9));
  }

  @Test
  void eightHoursOfFrapAreNeverWorseThanTheirFirstHour() {
    for (List<Comparison.Contrast> ranking : tableOne(50).rankings()) {
      assertThat(samples(ranking, Assay.FRAP_8H))
          .isLessThanOrEqualTo(samples(ranking, Assay.FRAP_1H));
    }
  }

  @Test
  void exactlyTheResultsThatChangeInAWideTissueAreMarked() {
    Comparison narrow = tableOne(50);
    Comparison wide = tableOne(1000);
    for (int pair = 0; pair < narrow.rankings().size(); pair++) {
      for (Comparison.Contrast each : narrow.rankings().get(pair)) {
        assertThat(narrow.withoutEnds(each).samples())
            .isCloseTo(samples(wide.rankings().get(pair), each.assay()), withinPercentage(0.01));
        assertThat(narrow.withoutEnds(each).differs())
            .as(each.toString())
            .isEqualTo(each.assay() == Assay.ENDOCYTOSIS_BLOCKED);
      }
      assertThat(wide.rankings().get(pair)).noneMatch(each -> wide.withoutEnds(each).differs());
    }
  }

  @Test
  void burstsRaiseTheNoiseOfTheWideTissueToo() {
    Scenario bursty =
        Scenarios.load("two-pool", List.of("source.burst=50", "tissue.from=-12", "tissue.to=12"));
    Scenario wider =
        bursty.withTissue(new Row(new Cells(-60, 60), bursty.tissue().cellSize()).build());
    assertThat(Assay.FRAP_1H.runWithoutEnds(bursty, 0.2).get(60).deviation())
        .isCloseTo(Assay.FRAP_1H.run(wider, 0.2).get(60).deviation(), withinPercentage(5));
  }

  private static Comparison tableOne(int half) {
    return new Comparison(
        Stream.of("dpp-combined", "dpp-transcytosis", "dpp-fast-diffusion")
            .map(name -> Scenarios.load(name, List.of("tissue.from=" + -half, "tissue.to=" + half)))
            .toList(),
        0.05);
  }

  private static List<Comparison.Contrast> ranking(Scenario first, Scenario second, double error) {
    return new Comparison(List.of(first, second), error).rankings().get(0);
  }

  private static double samples(List<Comparison.Contrast> ranking, Assay assay) {
    return ranking.stream()
        .filter(each -> each.assay() == assay)
        .findFirst()
        .orElseThrow()
        .samples();
  }

  @Test
  void uptakeIsReadAsAShareOfItsLastValue() {
    double p = 2.4e-3 + 2.5e-4;
    DoubleUnaryOperator dye =
        t -> 1 + 0.5 * (2.5e-4 / p * t - 2.4e-3 / (p * p) * Math.expm1(-p * t));
    assertThat(Assay.UPTAKE.run(COMBINED, 0).get(10).value())
        .isCloseTo(dye.applyAsDouble(600) / dye.applyAsDouble(3600), within(1e-6));
  }

  /**
   * Without degradation, what a bleach takes from its cells is what a conversion leaves in them.
   */
  @Test
  void convertedMoleculesThatLeaveAreThoseThatABleachLoses() {
    Scenario lasting = Scenarios.load("dpp-combined", List.of("model.ko=1e-9", "model.ki=0"));
    assertThat(Assay.PHOTOCONVERSION.run(lasting, 0).get(0).value()).isCloseTo(0, within(1e-9));
    assertThat(Assay.PHOTOCONVERSION.run(lasting, 0).get(60).value())
        .isCloseTo(Assay.FRAP_1H.run(lasting, 0).get(60).value(), within(0.005));
  }

  @Test
  void aCloneWithoutUptakeStopsTranscytosisButNotDiffusion() {
    assertThat(
            Assay.SHADOW
                .run(Scenarios.load("dpp-transcytosis", List.of("model.D=0")), 0)
                .get(0)
                .value())
        .isZero();
    assertThat(Assay.SHADOW.run(Scenarios.load("dpp-fast-diffusion", List.of()), 0).get(0).value())
        .isBetween(0.9, 1.3);
  }
}
