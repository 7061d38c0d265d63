package org.morphosim.analysis.internal.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class OverfillingTest {
  /**
   * The estimate is an approximation that promises a factor of 1.5. Over 200 overfilled replicates
   * are expected, whose scatter of 7% is small beside that.
   */
  @ParameterizedTest
  @CsvSource({"1, 0.1, 0.5", "20, 2, 5"})
  @Tag("slow")
  void theEstimateIsCloseToTheSimulation(int receptors, double nu, double kr) {
    Scenario scenario =
        Scenarios.load(
            "few-receptors",
            List.of(
                "model.receptors=" + receptors,
                "source.nu=" + nu,
                "model.kr=" + kr,
                "duration=100",
                "sampleEvery=100"));
    Overfilling estimate = Overfilling.of(scenario).orElseThrow();
    Sites sites = scenario.sites();
    int face =
        IntStream.range(0, sites.count())
            .filter(site -> sites.describe(site).equals(estimate.where()))
            .findFirst()
            .orElseThrow();
    Simulation simulation = new Simulation(scenario, EngineKind.DIRECT);
    AtomicInteger overfilled = new AtomicInteger();
    for (int replicate = 0; replicate < 2000; replicate++) {
      simulation.run(
          replicate,
          Observers.sampling(
              (sample, counts) -> overfilled.addAndGet(counts[face] > receptors ? 1 : 0)));
    }
    assertThat(overfilled.get() / 2000.0)
        .isBetween(estimate.chance() / 1.5, estimate.chance() * 1.5);
  }

  @Test
  void nothingIsOverfilledWithoutRecycling() {
    assertThat(Overfilling.of(Scenarios.load("few-receptors", List.of("model.kr=0")))).isEmpty();
  }
}
