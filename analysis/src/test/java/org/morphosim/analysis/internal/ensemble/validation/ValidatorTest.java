package org.morphosim.analysis.internal.ensemble.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.LongUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.PoissonDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class ValidatorTest {
  private static Profiles simulate(Scenario scenario) {
    return Ensemble.run(scenario, EngineKind.GILLESPIE, 2, Progress.SILENT).profiles();
  }

  private static Map<String, Double> familyP(Validation validation) {
    return validation.families().stream().collect(Collectors.toMap(Family::name, Family::p));
  }

  /**
   * If p is honest, the number of ensembles below a level is at most binomial. Twelve comparisons
   * at 1e-5 give each case a false-alarm rate of about 1e-4.
   */
  @ParameterizedTest
  @CsvSource({"events, 0.3, 8", "five-pool-edge-source, 1, 3", "equal-rates, 0.02, 30"})
  @Tag("slow")
  void correctEnsemblesGiveNoExcessOfSmallP(String name, String nu, int replicates) {
    Scenario scenario = References.scenario(name, "source.nu=" + nu).withReplicates(replicates);
    List<Validation> results =
        LongStream.range(0, 400)
            .mapToObj(scenario::withSeed)
            .map(seeded -> Validator.validate(seeded, simulate(seeded)))
            .toList();
    for (double level : new double[] {0.001, 0.02, 0.2}) {
      long most = BinomialDistribution.of(results.size(), level).inverseSurvivalProbability(1e-5);
      assertThat(results.stream().filter(result -> result.p() < level).count())
          .isLessThanOrEqualTo(most);
      for (String family : List.of("means", "totals", "variances")) {
        assertThat(results.stream().filter(result -> familyP(result).get(family) < level).count())
            .as(family)
            .isLessThanOrEqualTo(most);
      }
    }
    assertThat(results).as("p is not merely always large").anyMatch(result -> result.p() < 0.2);
  }

  @Test
  void failsWhenKoIsWrongByThreePercent() {
    Validation validation =
        Validator.validate(
            References.scenario("two-pool", "model.ko=0.0103"),
            simulate(References.scenario("two-pool")));
    assertThat(validation.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(validation.worst().orElseThrow().score()).isPositive();
  }

  @Test
  void failsWhenEndGapsAreTakenForWholeGaps() {
    Scenario scenario = References.scenario("two-pool");
    Sites sites = scenario.sites();
    Profiles ensemble = simulate(scenario);
    double[] means = new TimeCourse(scenario).at(300).means();
    means[sites.at(sites.compartment("L"), -7)] *= 2;
    means[sites.at(sites.compartment("L"), 6)] *= 2;
    Validator validator = new Validator(scenario, sites);
    validator.add(300, ensemble.means(5), ensemble.deviations(5), Expectation.poisson(means));
    Validation validation = validator.conclude();
    assertThat(validation.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(validation.worst().orElseThrow().describe())
        .containsPattern("L in gap (-7|6) at 5 min");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.8, 1.25})
  void failsOnRightMeansWithWrongVariance(double factor) {
    Scenario scenario = References.scenario("two-pool");
    Profiles right = simulate(scenario);
    Profiles wrong =
        new Profiles(
            IntStream.range(0, 6).mapToObj(right::means).toArray(double[][]::new),
            IntStream.range(0, 6)
                .mapToObj(i -> Series.map(right.deviations(i), sd -> sd * Math.sqrt(factor)))
                .toArray(double[][]::new));
    Validation validation = Validator.validate(scenario, wrong);
    assertThat(validation.verdict()).isEqualTo(Verdict.FAIL);
    assertThat(familyP(validation).get("means")).isGreaterThan(0.001);
    assertThat(validation.worst().orElseThrow().what()).contains("variance");
  }

  /** At 90% power or more, fewer than 75 catches in 100 have a chance below 1e-5. */
  @Test
  void catchesAnErrorOfTheSizeThatItClaimsTo() {
    Scenario scenario = References.scenario("two-pool", "replicates=4", "sampleEvery=300");
    double claimed = Validator.validate(scenario, simulate(scenario)).detectableInTotal();
    LongUnaryOperator catches =
        share -> {
          Scenario wrong =
              References.scenario(
                  "two-pool",
                  "replicates=4",
                  "sampleEvery=300",
                  "source.nu=" + (1 + claimed / share));
          return LongStream.range(0, 100)
              .filter(
                  seed ->
                      Validator.validate(scenario, simulate(wrong.withSeed(seed))).verdict()
                          == Verdict.FAIL)
              .count();
        };
    assertThat(catches.applyAsLong(1)).isGreaterThanOrEqualTo(75);
    assertThat(catches.applyAsLong(3)).as("a third of that error").isLessThan(25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0.01"})
  void tooFewMoleculesAreInconclusive(String nu) {
    Scenario scenario = References.scenario("two-pool", "source.nu=" + nu, "replicates=2");
    assertThat(Validator.validate(scenario, simulate(scenario)).verdict())
        .isEqualTo(Verdict.INCONCLUSIVE);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.3, 7, 400})
  void thePoissonTailLiesBetweenItsBounds(double mean) {
    PoissonDistribution exact = PoissonDistribution.of(mean);
    for (int count = 0; count < 2 * mean + 20; count++) {
      double p = Tails.poisson(count, mean);
      double score = Tails.score(count - mean, mean);
      assertThat(p)
          .isCloseTo(
              Math.min(
                  1,
                  2
                      * (count > mean
                          ? exact.survivalProbability(count - 1)
                          : exact.cumulativeProbability(count))),
              withinPercentage(1e-8));
      assertThat(Tails.normalScore(p)).isLessThanOrEqualTo(Math.abs(score) + 1e-9);
      assertThat(p).isLessThanOrEqualTo(Tails.bound(score) * (1 + 1e-9));
    }
  }

  /** Each case has the validation's false-alarm rate of 0.1%. */
  @ParameterizedTest
  @ValueSource(doubles = {1e11, 1e12})
  void hugeCountsPassAndStillCatchAnErrorOfAMillionth(double nu) {
    Scenario scenario =
        Scenarios.load("two-pool", List.of("source.nu=" + nu, "duration=60", "replicates=20"));
    Profiles ensemble = Ensemble.run(scenario, EngineKind.LEAP, 2, Progress.SILENT).profiles();
    assertThat(Validator.validate(scenario, ensemble).verdict()).isEqualTo(Verdict.PASS);
    Scenario wrong =
        Scenarios.load(
            "two-pool", List.of("source.nu=" + nu * 1.000001, "duration=60", "replicates=20"));
    assertThat(Validator.validate(wrong, ensemble).verdict()).isEqualTo(Verdict.FAIL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e4, 1e4 - 1e-7})
  void aReleaseThatVanishesBetweenSamplesIsInconclusive(double at) {
    Function<String, Scenario> pulse =
        change ->
            References.scenario(
                "two-pool",
                "source.nu=0",
                "duration=2e4",
                "sampleEvery=1e4",
                "events=[{\"at\": "
                    + at
                    + ", \"release\": {\"pool\": \"S\", \"n\": 0, \"count\": 1000}}]",
                change);
    Validation validation =
        Validator.validate(pulse.apply("model.ko=1"), simulate(pulse.apply("model.ko=0.01")));
    assertThat(validation.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(validation.explanation()).anyMatch(line -> line.contains("lower sampleEvery"));
    Scenario watched = pulse.apply("sampleEvery=100");
    assertThat(Validator.validate(watched, simulate(watched)).verdict()).isEqualTo(Verdict.PASS);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-7, -1, 2, 6})
  void theTailsOfAHugeMeanAreRight(double score) {
    double shape = 2e8;
    double x = shape + score * Math.sqrt(shape);
    assertThat(Tails.gammaBelow(shape, x))
        .isCloseTo(RegularizedGamma.P.value(shape, x), withinPercentage(1e-3));
    assertThat(Tails.gammaAbove(shape, x))
        .isCloseTo(RegularizedGamma.Q.value(shape, x), withinPercentage(1e-3));
    assertThat(Tails.normalScore(Tails.poisson(1e18 + score * 1e9, 1e18)))
        .isCloseTo(Math.abs(score), withinPercentage(1e-3));
  }
}
