package org.morphosim.analysis.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.StationaryMeans;
import org.morphosim.sim.internal.scenario.Scenario;

class TimeCourseTest {
  @ParameterizedTest
  @ValueSource(strings = {"two-pool", "equal-rates", "events", "five-pool-edge-source"})
  void matchesTheReferenceMeans(String name) {
    Scenario scenario = References.scenario(name);
    Sites sites = scenario.sites();
    TimeCourse course = new TimeCourse(scenario);
    List<String[]> rows = References.rows(name + ".means.csv");
    assertThat(rows).hasSize(sites.count() * scenario.sampling().count());
    for (String[] row : rows) {
      double[] means = course.at(Double.parseDouble(row[0])).means();
      double expected = Double.parseDouble(row[3]);
      assertThat(means[sites.at(sites.compartment(row[1]), Integer.parseInt(row[2]))])
          .as(String.join(",", row))
          .isCloseTo(expected, within(1e-8 * Math.abs(expected) + 1e-12 * Series.max(means)));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "frap-transcytosis",
        "frap-slow-diffusion",
        "frap-fast-diffusion",
        "frap-combined"
      })
  void matchesTheReferenceRecovery(String name) {
    Prediction theory = Prediction.of(References.scenario(name));
    double[] recovery = theory.recovery(theory.profiles());
    assertThat(References.rows("frap.csv"))
        .filteredOn(row -> row[0].equals(name))
        .isNotEmpty()
        .allSatisfy(
            row ->
                assertThat(recovery[Integer.parseInt(row[1]) / 600])
                    .isCloseTo(Double.parseDouble(row[2]), withinPercentage(1e-6)));
  }

  @ParameterizedTest
  @CsvSource({"bench-combined, 6328341, 104072", "bench-transcytosis, 16276938, 104311"})
  void predictsTheWorkload(String name, double events, double molecules) {
    Workload workload = Workload.of(References.scenario(name));
    assertThat(workload.events()).isCloseTo(events, within(1.0));
    assertThat(workload.peakMolecules()).isCloseTo(molecules, within(1.0));
  }

  @Test
  void conservesMoleculesWhenNothingIsDegraded() {
    Scenario scenario = References.scenario("five-pool-edge-source", "model.ko=0", "model.ki=0");
    assertThat(DoubleStream.of(new TimeCourse(scenario).at(1e6).means()).sum())
        .isCloseTo(2 * 2 * 1e6, withinPercentage(1e-7));
  }

  @Test
  void keepsASlowRateBesideOneTwelveDecadesFaster() {
    Scenario scenario =
        References.scenario(
            "two-pool",
            "model.k=1e6",
            "model.kr=0",
            "model.ko=1e-6",
            "duration=1e6",
            "sampleEvery=1e6");
    assertThat(DoubleStream.of(new TimeCourse(scenario).at(1e6).means()).sum())
        .isCloseTo(5e6 * -Math.expm1(-1), withinPercentage(1e-7));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 9, 9999})
  void theSteadyStateAgreesWithTheJumpNetworks(int lastCell) {
    Scenario scenario =
        References.scenario(
            "five-pool-edge-source", "start=steady", "source.to=0", "tissue.to=" + lastCell);
    double[] expected = StationaryMeans.of(new JumpNetwork(scenario.sites(), scenario.kinetics()));
    assertThat(new TimeCourse(scenario).at(50).means())
        .containsExactly(expected, within(1e-11 * Series.max(expected)));
  }

  @Test
  void theTotalPerCellHasAQuarterOfEachInnerGapsVariance() {
    Scenario scenario = References.scenario("two-pool");
    Sites sites = scenario.sites();
    Expectation theory = new TimeCourse(scenario).at(60);
    double[] means = theory.means();
    Compartment gaps = sites.compartment("L");
    assertThat(theory.variance(SiteSum.total(sites, new Cells(6, 6))))
        .isCloseTo(
            means[sites.at(sites.compartment("S"), 6)]
                + means[sites.at(gaps, 5)] / 4
                + means[sites.at(gaps, 6)],
            within(1e-12));
  }
}
