package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.morphosim.analysis.internal.References;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.TransitionMatrix;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;

/** Speed must not cost the rare outcomes. */
class RareEventsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1e-3", "36", "1e5"})
  @Tag("slow")
  void leapsProbabilitiesMatchTheModeSum(String time) {
    Scenario scenario =
        References.scenario(
            "five-pool-edge-source",
            "tissue.to=150",
            "model.ko=1e-4",
            "model.ki=5e-5",
            "model.k2=1e-5",
            "duration=" + time,
            "sampleEvery=" + time);
    Sites sites = scenario.sites();
    double span = scenario.sampling().duration();
    TransitionMatrix matrix =
        new TransitionMatrix(new JumpNetwork(sites, scenario.kinetics()), span);
    double[] arrivals = new TimeCourse(scenario).at(span).means();
    assertThat(matrix.arrivals()).containsExactly(arrivals, within(1e-9 * Series.max(arrivals)));
    for (int n : new int[] {0, 75, 76, 150}) {
      int site = sites.at(sites.compartment("B_right"), n);
      List<Event> one =
          List.of(
              new Event(0, new Action.SetRates(Map.of("nu", 0.0))),
              new Event(0, new Action.Release("B_right", n, 1)));
      double[] chances = new double[sites.count()];
      TransitionMatrix.Row row = matrix.from(site);
      System.arraycopy(row.chances(), 0, chances, site + row.offset(), row.chances().length);
      assertThat(chances)
          .containsExactly(
              new TimeCourse(scenario.withEvents(one)).at(span).means(), within(1e-11));
    }
  }

  /** About 500 of 10¹² molecules are immobilised. The false-alarm rate is 0.1%. */
  @Test
  void leapKeepsABranchTwoBillionTimesRarerThanItsNeighbour() {
    String[] changes = {
      "source.nu=0",
      "model.ki=5e-11",
      "model.k2=0",
      "replicates=20",
      "events=[{\"at\": 0, \"release\": {\"pool\": \"S\", \"n\": 0, \"count\": 1e12}}]"
    };
    Scenario scenario = References.scenario("equal-rates", changes);
    Profiles ensemble = Ensemble.run(scenario, EngineKind.LEAP, 2, Progress.SILENT).profiles();
    Sites sites = scenario.sites();
    int site = sites.at(sites.compartment("I"), 0);
    double expected = 500 * -Math.expm1(-4);
    assertThat(ensemble.means(4)[site]).isCloseTo(expected, within(3.3 * Math.sqrt(expected / 20)));
  }
}
