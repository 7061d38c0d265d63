package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Scenario;

/** Cases of the SBML stochastic test suite (Evans, Gillespie and Wilkinson, 2008). */
@Tag("slow")
class StochasticTestSuiteTest {
  private static final Path CASES = Path.of("../../shared/data/dsmts");
  private static final int RUNS = 10_000;

  static Stream<Arguments> cases() {
    return Stream.of(EngineKind.values())
        .flatMap(
            engine ->
                Stream.of(
                    Arguments.of(engine, "00020", 1, 0.1, 1),
                    Arguments.of(engine, "00023", 1000, 0.1, 1),
                    Arguments.of(engine, "00025", 10, 0.1, 1),
                    Arguments.of(engine, "00037", 1, 0.2, 5),
                    Arguments.of(engine, "00039", 1, 4, 100)));
  }

  /**
   * The suite's limits are ±3 for a mean and ±5 for a variance, with a miss or two expected. The 50
   * times are correlated, so a correct engine has more than two misses in about 1.5% of the series
   * of case 00025, and other cases are likely to be similar. The limit on variances assumes normal
   * counts, so its statistic is scaled by the counts' kurtosis.
   */
  @ParameterizedTest
  @MethodSource("cases")
  void meansAndDeviationsAreWithinTheSuitesLimits(
      EngineKind engine, String name, int arrivals, double decay, int burst) throws IOException {
    assumeTrue(Files.isDirectory(CASES), "the suite's expected values are not at " + CASES);
    boolean collected = name.equals("00025");
    Scenario scenario =
        References.scenario(
            "two-pool",
            "tissue.from=0",
            "tissue.to=0",
            "source.from=0",
            "source.to=0",
            "source.nu=" + arrivals * burst,
            "source.burst=" + burst,
            "duration=50",
            "sampleEvery=1",
            "replicates=" + RUNS,
            "model={\"type\": \"custom\", \"pools\": {\"X\": {\"place\": \"gap\"}, \"Sink\":"
                + " {\"place\": \"cell\"}}, \"transitions\": [{\"from\": \"X\", "
                + (collected ? "\"to\": \"Sink\", " : "")
                + "\"rate\": "
                + decay
                + "}]}");
    Simulation simulation = new Simulation(scenario, engine);
    Map<String, SiteSum> pools =
        simulation.sites().compartments().stream()
            .collect(
                Collectors.toMap(
                    Compartment::name, pool -> SiteSum.of(simulation.sites().along(pool))));
    long[][][] runs = new long[51][RUNS][];
    IntStream.range(0, RUNS)
        .parallel()
        .forEach(
            run ->
                simulation.run(
                    run, Observers.sampling((time, counts) -> runs[time][run] = counts)));

    List<List<String>> table =
        Files.readAllLines(CASES.resolve(name + "-results.csv")).stream()
            .map(line -> List.of(line.split(",")))
            .toList();
    for (String pool : collected ? List.of("X", "Sink") : List.of("X")) {
      TimeCourse theory = new TimeCourse(scenario);
      int meanMisses = 0;
      int varianceMisses = 0;
      for (int time = 1; time <= 50; time++) {
        double mean =
            Double.parseDouble(table.get(time + 1).get(table.get(0).indexOf(pool + "-mean")));
        double deviation =
            Double.parseDouble(table.get(time + 1).get(table.get(0).indexOf(pool + "-sd")));
        assertThat(theory.at(time).deviation(pools.get(pool)))
            .isCloseTo(deviation, withinPercentage(0.01));
        double[] scores =
            Stream.of(runs[time])
                .mapToDouble(
                    counts ->
                        (pools.get(pool).over(Arrays.stream(counts).asDoubleStream().toArray())
                                - mean)
                            / deviation)
                .toArray();
        meanMisses += Math.abs(moment(scores, 1)) * Math.sqrt(RUNS) < 3 ? 0 : 1;
        varianceMisses +=
            Math.abs(moment(scores, 2) - 1)
                        * Math.sqrt(RUNS / (name.equals("00039") ? moment(scores, 4) - 1 : 2))
                    < 5
                ? 0
                : 1;
      }
      assertThat(meanMisses).isLessThanOrEqualTo(2);
      assertThat(varianceMisses).isLessThanOrEqualTo(2);
    }
  }

  private static double moment(double[] values, int order) {
    return DoubleStream.of(values).map(value -> Math.pow(value, order)).average().orElseThrow();
  }
}
