package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.ejml.simple.SimpleMatrix;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.validation.Departure;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class ReceptorsTest {
  /** Three molecules in a tissue of one cell, which has one receptor on each face. */
  private static final Scenario TINY =
      References.scenario(
          "five-pool-edge-source",
          "tissue.to=0",
          "source.to=0",
          "source.nu=0",
          "model={\"type\": \"five-pool\", \"D\": 0.3, \"kon\": 2, \"koff\": 0.3, \"k\": 0.5,"
              + " \"kr\": 0.4, \"ko\": 0, \"ki\": 0, \"k2\": 0, \"receptors\": 1}",
          "duration=1.5",
          "sampleEvery=1.5",
          "replicates=20000",
          "events=[{\"at\": 0, \"release\": {\"pool\": \"L\", \"n\": -1, \"count\": 1}}, {\"at\":"
              + " 0, \"bleach\": {\"from\": 0, \"to\": 0, \"b\": 0}}, {\"at\": 0, \"release\":"
              + " {\"pool\": \"L\", \"n\": -1, \"count\": 2}}]");

  /** The places in a row: left gap, left face, cell, right face, right gap. */
  private static final double[][] RATES = {
    {0, 2, 0, 0, 0.6},
    {0.3, 0, 0.5, 0, 0},
    {0, 0.2, 0, 0.2, 0},
    {0, 0, 0.5, 0, 0.3},
    {0.6, 0, 0, 2, 0}
  };

  /** The exact law of the two visible molecules' places, from all 5³ states of the three. */
  private static Map<List<Integer>, Double> masterEquation(boolean bleachedOneBlocks) {
    SimpleMatrix generator = new SimpleMatrix(125, 125);
    int[] strides = {1, 5, 25};
    for (int state = 0; state < 125; state++) {
      int[] places = {state % 5, state / 5 % 5, state / 25};
      for (int molecule = 0; molecule < 3; molecule++) {
        for (int to = 0; to < 5; to++) {
          int from = places[molecule];
          boolean taken =
              places[0] == to || places[1] == to || (bleachedOneBlocks && places[2] == to);
          double rate = from % 4 == 0 && to % 2 == 1 && taken ? 0 : RATES[from][to];
          int next = state + (to - from) * strides[molecule];
          generator.set(next, state, generator.get(next, state) + rate);
          generator.set(state, state, generator.get(state, state) - rate);
        }
      }
    }
    SimpleMatrix evolution = SimpleMatrix.identity(125).plus(1.5 * 0x1p-28, generator);
    for (int i = 0; i < 28; i++) {
      evolution = evolution.mult(evolution);
    }
    Map<List<Integer>, Double> law = new HashMap<>();
    for (int state = 0; state < 125; state++) {
      law.merge(
          Stream.of(state % 5, state / 5 % 5).sorted().toList(),
          evolution.get(state, 0),
          Double::sum);
    }
    return law;
  }

  /** Pearson's test over 15 outcomes, with a false-alarm rate of 1e-4. */
  @Test
  void theEngineFollowsTheMasterEquation() {
    Sites sites = TINY.sites();
    int[] row = {
      sites.at(sites.compartment("L"), -1),
      sites.at(sites.compartment("B_left"), 0),
      sites.at(sites.compartment("S"), 0),
      sites.at(sites.compartment("B_right"), 0),
      sites.at(sites.compartment("L"), 0)
    };
    Simulation simulation = new Simulation(TINY, EngineKind.GILLESPIE);
    Map<List<Integer>, Long> seen =
        IntStream.range(0, TINY.replicates())
            .parallel()
            .mapToObj(
                index ->
                    simulation
                        .run(index, Observers.sampling((i, counts) -> {}))
                        .engine()
                        .visibleCounts())
            .map(
                counts ->
                    IntStream.range(0, 5)
                        .boxed()
                        .flatMap(
                            place -> Collections.nCopies((int) counts[row[place]], place).stream())
                        .toList())
            .collect(Collectors.groupingBy(Function.identity(), Collectors.counting()));
    ToDoubleFunction<Map<List<Integer>, Double>> fit =
        law ->
            ChiSquaredDistribution.of(14)
                .survivalProbability(
                    law.entrySet().stream()
                        .mapToDouble(
                            outcome -> {
                              double expected = TINY.replicates() * outcome.getValue();
                              return Math.pow(seen.getOrDefault(outcome.getKey(), 0L) - expected, 2)
                                  / expected;
                            })
                        .sum());
    assertThat(fit.applyAsDouble(masterEquation(true))).isGreaterThan(1e-4);
    assertThat(fit.applyAsDouble(masterEquation(false)))
        .as("if bleached molecules took no receptor")
        .isLessThan(1e-4);
  }

  /**
   * With thousands of molecules, most proposals are carried out as they were drawn ahead. Binding
   * alone obeys detailed balance, which gives the exact law of the bound molecules. Samples are
   * over ten relaxation times apart. Each case has a false-alarm rate of 1e-4.
   *
   * @param koff at 4, bound molecules are in the same rate group as free ones
   */
  @ParameterizedTest
  @Tag("slow")
  @CsvSource({"1, 0", "4, 0", "1, 1000"})
  void aCrowdBindsAsDetailedBalanceSays(double koff, int bleached) {
    Scenario scenario =
        References.scenario(
            "five-pool-edge-source",
            "tissue={\"from\": 0, \"to\": 1, \"cellSize\": 1}",
            "source={\"from\": 0, \"to\": 0, \"nu\": 0}",
            "model={\"type\": \"five-pool\", \"D\": 2, \"kon\": 2, \"koff\": %s, \"k\": 0, \"kr\": 0, \"ko\": 0, \"ki\": 0, \"k2\": 0, \"receptors\": 300}"
                .formatted(koff),
            "duration=10000",
            "sampleEvery=10",
            """
            events=[{"at": 0, "release": {"pool": "L", "n": 0, "count": %d}},
                    {"at": 0, "bleach": {"from": 0, "to": 1, "b": 0}},
                    {"at": 0, "release": {"pool": "L", "n": 0, "count": %d}}]\
            """
                .formatted(bleached + 1, 1999 - bleached));
    Sites sites = scenario.sites();
    int visible = 1999 - bleached;
    LongSummaryStatistics bound = new LongSummaryStatistics();
    new Simulation(scenario, EngineKind.GILLESPIE)
        .run(
            0,
            Observers.sampling(
                (sample, counts) -> {
                  if (sample > 1) {
                    bound.accept(
                        visible
                            - IntStream.rangeClosed(-1, 1)
                                .mapToLong(gap -> counts[sites.at(sites.compartment("L"), gap)])
                                .sum());
                  }
                }));
    assertThat(boundP(bound, 300, koff, visible)).isGreaterThan(1e-4);
    assertThat(boundP(bound, 309, koff, visible)).as("3% more receptors").isLessThan(1e-4);
  }

  /** Tests the mean of the visible bound molecules, of 2,000 in all, on the faces of two cells. */
  private static double boundP(
      LongSummaryStatistics seen, int receptors, double koff, int visible) {
    double[] logWeights = new double[4 * receptors + 1];
    for (int n = 0; n < 4 * receptors; n++) {
      // A free molecule meets each face at kon / 4, which is 0.5 per second.
      double binding = (2000 - n) * 0.5 * (4 - (double) n / receptors);
      logWeights[n + 1] = logWeights[n] + Math.log(binding / (koff * (n + 1)));
    }
    double top = Series.max(logWeights);
    double share = visible / 2000.0;
    double[] moments = new double[3];
    for (int n = 0; n < logWeights.length; n++) {
      double weight = Math.exp(logWeights[n] - top);
      moments[0] += weight;
      moments[1] += weight * n * share;
      moments[2] += weight * n * share * (n * share + (1 - share) * (2000 - n) / 1999);
    }
    double mean = moments[1] / moments[0];
    double variance = (moments[2] / moments[0] - mean * mean) / seen.getCount();
    return ChiSquaredDistribution.of(1)
        .survivalProbability(Math.pow(seen.getAverage() - mean, 2) / variance);
  }

  @Test
  void plentifulReceptorsGiveTheLinearModel() {
    Scenario scenario =
        References.scenario(
            "five-pool-edge-source",
            "model.receptors=1e12",
            "events=[{\"at\": 30, \"bleach\": {\"from\": 1, \"to\": 3, \"b\": 0.2}}, {\"at\": 60,"
                + " \"set\": {\"kon\": 1}}, {\"at\": 70, \"release\": {\"pool\": \"B_left\", \"n\":"
                + " 7, \"count\": 40}}]");
    assertThat(new TimeCourse(scenario).at(75).means())
        .containsExactly(new TimeCourse(scenario.linearised()).at(75).means(), within(1e-5));
    assertThat(
            Validator.validate(
                    scenario.linearised(),
                    Ensemble.run(scenario, EngineKind.GILLESPIE, 2, Progress.SILENT).profiles())
                .verdict())
        .isEqualTo(Verdict.PASS);
  }

  @Test
  void theMeanFieldCopesWithRatesTenDecadesApart() {
    Scenario scenario =
        References.scenario(
            "five-pool-edge-source",
            "model.receptors=1e15",
            "model.D=1e4",
            "model.k2=1e-6",
            "duration=1e6",
            "sampleEvery=1e6");
    double[] exact = new TimeCourse(scenario.linearised()).at(1e6).means();
    assertThat(new TimeCourse(scenario).at(1e6).means())
        .containsExactly(exact, within(1e-5 * Series.max(exact)));
  }

  @ParameterizedTest
  @CsvSource({"many-receptors, 12, PASS", "few-receptors, 6000, FAIL"})
  void thePresetsShowTheMeanFieldHoldingAndFailing(String preset, int replicates, Verdict verdict) {
    Scenario scenario = Scenarios.load(preset, List.of("duration=100", "replicates=" + replicates));
    Profiles ensemble = Ensemble.run(scenario, EngineKind.GILLESPIE, 2, Progress.SILENT).profiles();
    assertThat(Validator.validate(scenario, ensemble).verdict()).isEqualTo(verdict);
    assertThat(Departure.of(ensemble, Prediction.of(scenario)).significant() > 0)
        .isEqualTo(verdict == Verdict.FAIL);
    assertThat(Departure.of(ensemble, Prediction.of(scenario.linearised())).significant())
        .isPositive();
  }

  @Test
  void nothingBindsWithoutReceptors() {
    Scenario scenario =
        Scenarios.load("few-receptors", List.of("model.receptors=0", "replicates=5"));
    Profiles ensemble = Ensemble.run(scenario, EngineKind.GILLESPIE, 1, Progress.SILENT).profiles();
    assertThat(new Observables(scenario).compartments())
        .filteredOn(
            row ->
                Arrays.stream(row.pick(ensemble.means(scenario.sampling().count() - 1))).sum() > 0)
        .map(PoolProfile::name)
        .containsExactly("L");
  }
}
