package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.LongStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.hipparchus.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Mode;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.Start;

/** Custom schemes and bursts. Each validation has its false-alarm rate of 0.1%. */
class BeyondPoissonTest {
  /** Two diffusing pools, two kinds of face pool, and a one-way cycle. */
  private static final String CYCLE =
      """
      model={"type": "custom",
        "pools": {"L": {"place": "gap", "D": 1}, "M": {"place": "gap", "D": 0.2}, "B": {"place": "face"}, "E": {"place": "face"}, "S": {"place": "cell"}},
        "rates": {"k": 0.3},
        "transitions": [{"from": "L", "to": "B", "rate": "k"}, {"from": "B", "to": "E", "rate": "k"}, {"from": "E", "to": "S", "rate": "k"},
          {"from": "E", "to": "L", "rate": 0.05}, {"from": "S", "to": "M", "rate": "k"}, {"from": "M", "to": "L", "rate": "k"}, {"from": "M", "rate": 0.05}]}\
      """;

  private static Validation validate(Scenario truth, EngineKind engine, Scenario theory) {
    return Validator.validate(theory, Ensemble.run(truth, engine, 2, Progress.SILENT).profiles());
  }

  @Test
  void theFivePoolModelWrittenOutGivesTheSameTheory() {
    Scenario custom = Scenarios.load("leaky-gaps", List.of("model.rates.leak=0"));
    Scenario builtIn = Scenarios.load("five-pool", List.of("tissue.from=-40", "tissue.to=40"));
    assertThat(new TimeCourse(custom).at(77).means())
        .containsExactly(new TimeCourse(builtIn).at(77).means(), within(1e-11));
    assertThat(Spectrum.of(custom).modes()).isEqualTo(Spectrum.of(builtIn).modes());
    assertThat(DecayLength.of(custom)).isEqualTo(DecayLength.of(builtIn));
  }

  @ParameterizedTest
  @EnumSource
  void aCycleWithTwoDiffusingPoolsAgreesWithItsTheory(EngineKind engine) {
    Scenario scenario = References.scenario("five-pool-edge-source", CYCLE);
    assertThat(validate(scenario, engine, scenario).verdict()).isEqualTo(Verdict.PASS);
  }

  @Test
  void aCycleOscillatesAndItsDecayLengthIsThatOfItsTail() {
    Scenario scenario = References.scenario("five-pool-edge-source", CYCLE, "tissue.to=60");
    Spectrum spectrum = Spectrum.of(scenario);
    assertThat(spectrum.modes())
        .anyMatch(mode -> mode.frequency() > 0.1)
        .anyMatch(mode -> mode.frequency() < -0.1);
    Complex[][] nearZero = spectrum.dispersion(new double[] {1e-4});
    for (int i = 0; i < nearZero.length; i++) {
      Mode mode = spectrum.modes().get(i);
      assertThat((nearZero[i][0].getReal() - mode.rate()) / 1e-8)
          .isCloseTo(mode.diffusion(), within(1e-5));
    }
    Sites sites = scenario.sites();
    double[] steady = SteadyState.of(scenario).orElseThrow().means();
    assertThat(
            1
                / Math.log(
                    steady[sites.at(sites.compartment("S"), 20)]
                        / steady[sites.at(sites.compartment("S"), 21)]))
        .isCloseTo(DecayLength.of(scenario).exact(), withinPercentage(1e-3));
  }

  /** In one well-mixed pool, the stationary variance is the mean times (B + 1)/2. */
  @Test
  void burstVarianceHasItsClosedForm() {
    Scenario scenario =
        References.scenario(
            "two-pool",
            "source.burst=7",
            "start=steady",
            "model={\"type\": \"custom\", \"pools\": {\"L\": {\"place\": \"gap\", \"D\": 3}},"
                + " \"transitions\": [{\"from\": \"L\", \"rate\": 0.02}]}");
    SiteSum all = SiteSum.total(scenario.sites(), scenario.tissue().everywhere());
    assertThat(new TimeCourse(scenario).at(33).variance(all))
        .isCloseTo(250 * 4, withinPercentage(1e-7));
    assertThat(new TimeCourse(scenario.withStart(Start.EMPTY)).at(50).variance(all))
        .isCloseTo(250 * (-Math.expm1(-1) - 3 * Math.expm1(-2)), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @EnumSource
  void burstsFromASteadyStartFollowTheirOwnLawAndNotPoissons(EngineKind engine) {
    Scenario scenario =
        References.scenario(
            "events",
            "source.burst=8",
            "model.ko=0.1",
            "model.k2=0.02",
            "model.D=0.2",
            "replicates=3000");
    Profiles ensemble = Ensemble.run(scenario, engine, 2, Progress.SILENT).profiles();
    Validation validation = Validator.validate(scenario, ensemble);
    assertThat(validation.verdict())
        .as(validation.explanation().toString())
        .isEqualTo(Verdict.PASS);
    assertThat(validation.families()).allMatch(family -> family.tests() > 0);
    assertThat(Validator.validate(scenario.linearised(), ensemble).verdict())
        .isEqualTo(Verdict.FAIL);

    // The start alone: the variance of S in a source cell at time zero, to 4.5 standard errors.
    Prediction theory = Prediction.of(scenario);
    int source = scenario.sites().at(scenario.sites().compartment("S"), 0);
    double ratio =
        Math.pow(ensemble.deviations(0)[source] / theory.profiles().deviations(0)[source], 2);
    assertThat(ratio).isCloseTo(1, within(4.5 * Math.sqrt(2.3 / 3000)));
    assertThat(Math.pow(ensemble.deviations(0)[source], 2) / ensemble.means(0)[source])
        .as("against a Poisson start")
        .isGreaterThan(1 + 4.5 * Math.sqrt(2.3 / 3000));
  }

  /** The counts are at most binomial; the three bounds are each passed once in 10⁵. */
  @Test
  void validationKeepsItsFalseAlarmRateUnderBursts() {
    Scenario scenario =
        References.scenario("equal-rates", "source.burst=6", "source.nu=12", "replicates=16");
    List<Double> ps =
        LongStream.range(0, 300)
            .mapToObj(scenario::withSeed)
            .map(seeded -> validate(seeded, EngineKind.GILLESPIE, seeded).p())
            .toList();
    for (double level : new double[] {0.001, 0.02, 0.2}) {
      assertThat(ps.stream().filter(p -> p < level).count())
          .isLessThanOrEqualTo(
              BinomialDistribution.of(300, level).inverseSurvivalProbability(1e-5));
    }
  }
}
