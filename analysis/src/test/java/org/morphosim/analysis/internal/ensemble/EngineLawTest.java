package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Validator;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.sim.internal.scenario.Start;

/** One suite for all engines: the joint law of the counts, against exact values. */
class EngineLawTest {
  /** Two-sided 1e-6 for each z below. With 100 of them, an engine fails by chance once in 10⁴. */
  private static final double CRITICAL_Z = 4.9;

  static Stream<Arguments> cases() {
    return Stream.of(EngineKind.values())
        .flatMap(
            engine ->
                Stream.of(
                        "two-pool",
                        "equal-rates",
                        "events",
                        "five-pool-edge-source",
                        "row-clone",
                        "sheet-hexagonal",
                        "sheet-irregular")
                    .map(name -> Arguments.of(engine, name)));
  }

  /** Each case has the validation's false-alarm rate of 0.1%. */
  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void meansAndVariancesAgreeWithTheTheory(EngineKind engine, String name) {
    Scenario scenario = References.scenario(name, "replicates=1000");
    Profiles profiles = Ensemble.run(scenario, engine, 2, Progress.SILENT).profiles();
    Validation validation = Validator.validate(scenario, profiles);
    assertThat(validation.verdict())
        .as(validation.explanation().toString())
        .isEqualTo(Verdict.PASS);
    assertThat(validation.families()).allMatch(family -> family.tests() > 0);
    assertThat(
            Validator.validate(
                    References.scenario(name, "replicates=1000", "model.k=0.105"), profiles)
                .verdict())
        .isEqualTo(Verdict.FAIL);
  }

  /**
   * With so wide a source the clock engine sorts its molecules by site, many queues full of them.
   * The false-alarm rate is the validation's 0.1%.
   */
  @Test
  void aLargeTissueAgreesWithTheTheoryThroughABleach() {
    Scenario scenario =
        Scenarios.load(
            "two-pool",
            List.of(
                "tissue={\"from\": -1100, \"to\": 1099, \"cellSize\": 1}",
                "source={\"from\": -1090, \"to\": 1090, \"nu\": 0.5}",
                "duration=30",
                "replicates=20",
                "events=[{\"at\": 15, \"bleach\": {\"from\": 0, \"to\": 800, \"b\": 0.3}}]"));
    Profiles profiles = Ensemble.run(scenario, EngineKind.GILLESPIE, 2, Progress.SILENT).profiles();
    Scenario faster =
        Scenarios.parse(ScenarioWriter.format(scenario), "", List.of("model.k=0.105"));

    assertThat(Validator.validate(scenario, profiles).verdict()).isEqualTo(Verdict.PASS);
    assertThat(Validator.validate(faster, profiles).verdict()).isEqualTo(Verdict.FAIL);
  }

  /**
   * A site's count covaries with its own next one by the mean times the chance p that a molecule is
   * there again and visible; a release of N takes off N times the product of its two chances.
   */
  @ParameterizedTest
  @EnumSource
  void successiveSamplesAreCorrelatedExactlyThroughEveryKindOfEvent(EngineKind engine) {
    Scenario scenario =
        References.scenario(
            "events",
            "replicates=3000",
            "source.nu=0.5",
            "events[0].at=5",
            "events[0].bleach.b=0.6",
            "events[1].at=13",
            "events[2].at=23",
            "duration=40",
            "sampleEvery=4");
    Sites sites = scenario.sites();
    long[][][] runs = new long[scenario.replicates()][scenario.sampling().count()][];
    Simulation simulation = new Simulation(scenario, engine);
    IntStream.range(0, runs.length)
        .parallel()
        .forEach(r -> simulation.run(r, Observers.sampling((i, counts) -> runs[r][i] = counts)));

    Prediction all = Prediction.of(scenario);
    Prediction batch = Prediction.of(withoutSecretion(scenario, scenario.events().stream()));
    double againstIndependence = 0;
    for (int sample = 0; sample < 10; sample++) {
      for (String pool : List.of("L", "S")) {
        for (int n : new int[] {-4, -3, 0, 2, 5}) {
          int site = sites.at(sites.compartment(pool), n);
          double[] means = all.profiles().meanCourse(site);
          double[] released = batch.profiles().meanCourse(site);
          double covariance =
              means[sample] * chanceOfStaying(scenario, sample, pool, n)
                  - released[sample] * released[sample + 1] / 200;
          int first = sample;
          double[] products =
              Stream.of(runs)
                  .mapToDouble(
                      run ->
                          (run[first][site] - means[first])
                              * (run[first + 1][site] - means[first + 1]))
                  .toArray();
          assertThat(Math.abs(z(products, covariance)))
              .as("%s %d at sample %d", pool, n, sample)
              .isLessThan(CRITICAL_Z);
          againstIndependence = Math.max(againstIndependence, z(products, 0));
        }
      }
    }
    assertThat(againstIndependence).isGreaterThan(CRITICAL_Z);
  }

  private static double chanceOfStaying(Scenario scenario, int sample, String pool, int n) {
    double time = scenario.sampling().time(sample);
    Stream<Event> events =
        Stream.concat(
            scenario.events().stream().filter(event -> !(event.action() instanceof Action.Release)),
            Stream.of(new Event(time, new Action.Release(pool, n, 1))));
    Sites sites = scenario.sites();
    return new TimeCourse(withoutSecretion(scenario, events))
        .at(scenario.sampling().time(sample + 1))
        .means()[sites.at(sites.compartment(pool), n)];
  }

  private static Scenario withoutSecretion(Scenario scenario, Stream<Event> events) {
    Action off = new Action.SetRates(Map.of("nu", 0.0));
    return scenario
        .withStart(Start.EMPTY)
        .withEvents(
            Stream.concat(
                    Stream.of(new Event(0, off)),
                    events.flatMap(event -> Stream.of(event, new Event(event.time(), off))))
                .toList());
  }

  private static double z(double[] values, double expected) {
    double mean = DoubleStream.of(values).average().orElseThrow();
    double variance =
        DoubleStream.of(values).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
    return (mean - expected) / Math.sqrt(variance / values.length);
  }
}
