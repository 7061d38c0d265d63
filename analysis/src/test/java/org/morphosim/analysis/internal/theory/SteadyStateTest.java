package org.morphosim.analysis.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;

class SteadyStateTest {
  @Test
  void matchesTheClosedFormForACentredSource() {
    Scenario scenario = References.scenario("two-pool");
    Sites sites = scenario.sites();
    double[] means = SteadyState.of(scenario).orElseThrow().means();
    double sigma = 1 / DecayLength.of(scenario).exact();
    for (int n = -7; n <= 6; n++) {
      double x = Math.abs(n + 0.5);
      double shape =
          x >= 2.5
              ? Math.sinh(2.5 * sigma) * Math.cosh(sigma * (6.5 - x)) / Math.sinh(6.5 * sigma)
              : 1 - Math.sinh(4 * sigma) * Math.cosh(sigma * x) / Math.sinh(6.5 * sigma);
      assertThat(means[sites.at(sites.compartment("L"), n)])
          .isCloseTo(110 * shape * (x == 6.5 ? 0.5 : 1), withinPercentage(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"two-pool", "events", "five-pool-edge-source"})
  void productionAndTransportBalanceDegradationInEveryCell(String name) {
    Scenario scenario = References.scenario(name);
    Currents steady = new Currents(scenario, SteadyState.of(scenario).orElseThrow());
    assertThat(scenario.tissue().everywhere().numbers())
        .allSatisfy(
            n ->
                assertThat(steady.production(n) + steady.transport(n))
                    .isCloseTo(steady.degradation(n), withinPercentage(1e-8)));
    assertThat(steady.diffusiveCurrent(4)).isPositive();
    assertThat(steady.recyclingCurrent(4)).isPositive();
  }

  @Test
  void fractionsFollowTheTimeSpentInEachPool() {
    SteadyState steady = SteadyState.of(References.scenario("frap-fast-diffusion")).orElseThrow();
    double lifetime = 1 / 0.05 + 1 / 0.0015 + 0.2 / 6.5e-5;
    assertThat(steady.extracellularFraction()).isCloseTo(20 / lifetime, withinPercentage(1e-8));
    assertThat(steady.immobileFraction())
        .isCloseTo(0.2 / 6.5e-5 / lifetime, withinPercentage(1e-8));
  }

  @Test
  void anEmptyTissueIsNinetyPercentFullAtTheStatedTime() {
    Scenario scenario = References.scenario("five-pool-edge-source");
    SteadyState steady = SteadyState.of(scenario).orElseThrow();
    assertThat(DoubleStream.of(new TimeCourse(scenario).at(steady.timeToReach(0.9)).means()).sum())
        .isCloseTo(0.9 * DoubleStream.of(steady.means()).sum(), withinPercentage(1e-4));
  }
}
