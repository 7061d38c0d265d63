package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Scenario;

/** Cases of the SBML stochastic test suite (Evans, Gillespie and Wilkinson, 2008). */
@Tag("slow")
class StochasticTestSuiteTest {
  private static final Path CASES = Path.of("../../shared/data/dsmts");
  private static final int RUNS = 10_000;
  private static final int TIMES = 50;
  private static final int ALLOWED_MISSES = 2;

  /** Bursts of molecules arrive, and each molecule decays, or is collected in a second pool. */
  record Case(String name, int molecules, int burst, double decay, boolean collected) {
    List<String> pools() {
      return collected ? List.of("X", "Sink") : List.of("X");
    }

    Scenario scenario() {
      return References.scenario(
          "two-pool",
          "tissue.from=0",
          "tissue.to=0",
          "source.from=0",
          "source.to=0",
          "source.nu=" + molecules,
          "source.burst=" + burst,
          "duration=" + TIMES,
          "sampleEvery=1",
          "replicates=" + RUNS,
          "model={\"type\": \"custom\", \"pools\": {\"X\": {\"place\": \"gap\"}, \"Sink\":"
              + " {\"place\": \"cell\"}}, \"transitions\": [{\"from\": \"X\", "
              + (collected ? "\"to\": \"Sink\", " : "")
              + "\"rate\": "
              + decay
              + "}]}");
    }

    /** One of the suite's columns, by time. */
    double[] expected(String column) throws IOException {
      List<String> lines = Files.readAllLines(CASES.resolve(name + "-results.csv"));
      int index = List.of(lines.get(0).split(",")).indexOf(column);
      return lines.subList(1, TIMES + 2).stream()
          .mapToDouble(line -> Double.parseDouble(line.split(",")[index]))
          .toArray();
    }
  }

  /** At how many times a pool's mean and its variance lie beyond the suite's limits. */
  private record Misses(int means, int variances) {}

  static Stream<Case> cases() {
    return Stream.of(
        new Case("00020", 1, 1, 0.1, false),
        new Case("00023", 1000, 1, 0.1, false),
        new Case("00025", 10, 1, 0.1, true),
        new Case("00037", 5, 5, 0.2, false),
        new Case("00039", 100, 100, 4, false));
  }

  static Stream<Arguments> casesOnEngines() {
    return Stream.of(EngineKind.values())
        .flatMap(engine -> cases().map(each -> Arguments.of(engine, each)));
  }

  @BeforeEach
  void needTheSuite() {
    assumeTrue(Files.isDirectory(CASES), "the suite's expected values are not at " + CASES);
  }

  /**
   * The suite's limits are ±3 for a mean and ±5 for a variance, with a miss or two expected. The 50
   * times are correlated, so misses come together. In a Gaussian model of the means, a correct
   * engine has more than two in 1.2% to 1.6% of the series, and hardly ever in case 00039. That is
   * a false alarm for 7% of an engine's seeds, or for one in five over all three engines.
   */
  @ParameterizedTest
  @MethodSource("casesOnEngines")
  void meansAndDeviationsAreWithinTheSuitesLimits(EngineKind engine, Case each) throws IOException {
    for (Misses misses : misses(engine, each)) {
      assertThat(misses.means()).isLessThanOrEqualTo(ALLOWED_MISSES);
      assertThat(misses.variances()).isLessThanOrEqualTo(ALLOWED_MISSES);
    }
  }

  @Test
  void decayThatIsOnePercentTooFastFailsOnTheMeans() throws IOException {
    assertThat(misses(EngineKind.DIRECT, new Case("00025", 10, 1, 0.101, true)))
        .allSatisfy(misses -> assertThat(misses.means()).isGreaterThan(ALLOWED_MISSES));
  }

  @Test
  void burstsOfTheWrongSizeFailOnTheVariances() throws IOException {
    Misses misses = misses(EngineKind.GILLESPIE, new Case("00037", 5, 4, 0.2, false)).get(0);
    assertThat(misses.variances()).isGreaterThan(ALLOWED_MISSES);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void theoryGivesTheSuitesDeviations(Case each) throws IOException {
    Scenario scenario = each.scenario();
    for (String pool : each.pools()) {
      double[] deviations = each.expected(pool + "-sd");
      TimeCourse theory = new TimeCourse(scenario);
      for (int time = 1; time <= TIMES; time++) {
        assertThat(theory.at(time).deviation(sum(scenario.sites(), pool)))
            .isCloseTo(deviations[time], withinPercentage(0.01));
      }
    }
  }

  /** Simulates a case, and compares each pool with the suite's values for the case's name. */
  private static List<Misses> misses(EngineKind engine, Case each) throws IOException {
    Simulation simulation = new Simulation(each.scenario(), engine);
    double[][][] runs = new double[TIMES + 1][RUNS][];
    IntStream.range(0, RUNS)
        .parallel()
        .forEach(
            run ->
                simulation.run(
                    run,
                    Observers.sampling(
                        (time, counts) ->
                            runs[time][run] = Arrays.stream(counts).asDoubleStream().toArray())));
    List<Misses> found = new ArrayList<>();
    for (String pool : each.pools()) {
      found.add(misses(each, pool, sum(simulation.sites(), pool), runs));
    }
    return found;
  }

  private static Misses misses(Case each, String pool, SiteSum sum, double[][][] runs)
      throws IOException {
    double[] means = each.expected(pool + "-mean");
    double[] deviations = each.expected(pool + "-sd");
    int meanMisses = 0;
    int varianceMisses = 0;
    for (int time = 1; time <= TIMES; time++) {
      double mean = means[time];
      double deviation = deviations[time];
      double[] scores =
          Stream.of(runs[time])
              .mapToDouble(counts -> (sum.over(counts) - mean) / deviation)
              .toArray();
      // The suite's 2 holds for normal counts, and those of case 00039 are far from it.
      double scatter = each.name().equals("00039") ? moment(scores, 4) - 1 : 2;
      meanMisses += Math.abs(moment(scores, 1)) * Math.sqrt(RUNS) < 3 ? 0 : 1;
      varianceMisses += Math.abs(moment(scores, 2) - 1) * Math.sqrt(RUNS / scatter) < 5 ? 0 : 1;
    }
    return new Misses(meanMisses, varianceMisses);
  }

  private static SiteSum sum(Sites sites, String pool) {
    return SiteSum.of(sites.along(sites.compartment(pool)));
  }

  private static double moment(double[] values, int order) {
    return DoubleStream.of(values).map(value -> Math.pow(value, order)).average().orElseThrow();
  }
}
