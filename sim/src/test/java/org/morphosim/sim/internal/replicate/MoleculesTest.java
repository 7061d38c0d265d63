package org.morphosim.sim.internal.replicate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.apache.commons.statistics.distribution.GammaDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.morphosim.sim.internal.engine.DirectEngine;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.engine.Molecules;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;

/** The engines that move individual molecules. */
class MoleculesTest {
  private static final String EVENTS =
      """
      events=[{"at": 4, "bleach": {"from": 0, "to": 2, "b": 0.3}},
              {"at": 7.5, "release": {"pool": "L", "n": -4, "count": 700}},
              {"at": 11, "set": {"k": 2, "ko": 0.5}}]\
      """;

  @ParameterizedTest
  @EnumSource(names = {"GILLESPIE", "DIRECT"})
  void aSampleEqualsAReplayOfTheTracks(EngineKind engine) {
    Scenario scenario = Runs.small("start=steady", EVENTS);
    long[][] samples = Runs.samples(scenario, engine);
    Deque<Runs.Move> moves = new ArrayDeque<>(Runs.moves(scenario, engine));
    Map<Long, Runs.Move> latest = new HashMap<>();
    for (int sample = 0; sample < samples.length; sample++) {
      while (!moves.isEmpty() && moves.getFirst().time() <= scenario.sampling().time(sample)) {
        latest.put(moves.getFirst().id(), moves.removeFirst());
      }
      long[] replayed = new long[samples[0].length + 1];
      latest.values().stream().filter(Runs.Move::visible).forEach(move -> replayed[move.site()]++);
      assertThat(samples[sample]).isEqualTo(Arrays.copyOf(replayed, replayed.length - 1));
    }
  }

  @Test
  void theDirectEngineKnowsEveryMoleculesSiteWithoutTracks() {
    Replicate replicate =
        new Replicate(
            new Simulation(Runs.small("start=steady", EVENTS), EngineKind.DIRECT),
            0,
            Observers.sampling((i, counts) -> {}));
    replicate.start();
    DirectEngine engine = (DirectEngine) replicate.engine();
    for (int frame = 1; frame <= 200; frame++) {
      replicate.advanceTo(frame / 10.0);
      Molecules molecules = engine.molecules();
      int[] alive = IntStream.range(0, molecules.slots()).filter(molecules::isAlive).toArray();
      long[] visible = new long[engine.visibleCounts().length];
      IntStream.of(alive)
          .filter(molecules::isVisible)
          .forEach(slot -> visible[molecules.site(slot)]++);
      assertThat(visible).isEqualTo(engine.visibleCounts());
      assertThat(molecules.count()).isEqualTo(alive.length);
    }
  }

  /** A run is stopped through its heartbeat, so that must go on even if nothing happens. */
  @Test
  void aRunWhoseBindingsAreAllRefusedCanBeStopped() {
    Scenario stuck =
        Scenarios.load(
            "few-receptors",
            List.of(
                "model.receptors=0",
                "model.D=0",
                "source.nu=0",
                "duration=1e4",
                "sampleEvery=1e4",
                "events=[{\"at\": 0, \"release\": {\"pool\": \"L\", \"n\": 0, \"count\": 100}}]"));
    List<Long> beats = new ArrayList<>();
    new Simulation(stuck, EngineKind.DIRECT)
        .run(0, Observers.sampling((i, counts) -> {}).withHeartbeat(beats::add));

    assertThat(beats).hasSizeGreaterThan(10).containsOnly(0L);
  }

  /** The lists of the direct engine grow, hand the batch on and shrink to nothing. */
  @ParameterizedTest
  @EnumSource(names = {"GILLESPIE", "DIRECT"})
  void aLargeBatchThatIsAllDegradedLeavesNothing(EngineKind engine) {
    long[][] samples =
        Runs.samples(
            Runs.small(
                "source.nu=0",
                "duration=1e4",
                "sampleEvery=5e3",
                "events=[{\"at\": 0, \"release\": {\"pool\": \"L\", \"n\": 0, \"count\": 50000}}]"),
            engine);
    assertThat(Arrays.stream(samples[0]).sum()).isEqualTo(50_000);
    assertThat(samples[2]).containsOnly(0);
  }

  /** Nine tests at 1e-5 each, so a false alarm has a chance of 1e-4 per engine. */
  @ParameterizedTest
  @EnumSource(names = {"GILLESPIE", "DIRECT"})
  void aLoneMoleculeDwellsAndBranchesAtItsRates(EngineKind engine) {
    Scenario scenario =
        Runs.small(
            "source.nu=0",
            "model.ko=0",
            "model.k=1",
            "model.kr=0.5",
            "duration=2e5",
            "sampleEvery=1e4",
            "events=[{\"at\": 0, \"release\": {\"pool\": \"S\", \"n\": 0, \"count\": 1}}]");
    Sites sites = scenario.sites();
    List<Runs.Move> path = Runs.moves(scenario, engine);
    int cell = sites.at(sites.compartment("S"), -3);
    int endGap = sites.at(sites.compartment("L"), -4);
    int innerGap = sites.at(sites.compartment("L"), -3);

    assertThat(leavingP(path, cell, 0.5, endGap, 0.5)).isGreaterThan(1e-5);
    assertThat(leavingP(path, endGap, 3, cell, 1 / 3.0)).isGreaterThan(1e-5);
    assertThat(leavingP(path, innerGap, 3, cell, 1 / 6.0)).isGreaterThan(1e-5);
    assertThat(leavingP(path, endGap, 1.5, cell, 1 / 3.0)).as("a whole end gap").isLessThan(1e-5);
    assertThat(leavingP(path, innerGap, 3, cell, 1 / 5.0)).as("wrong branching").isLessThan(1e-5);
  }

  /** The smallest p of three tests: the mean dwell, the share of long dwells, and the branching. */
  private static double leavingP(
      List<Runs.Move> path, int site, double rate, int target, double share) {
    int[] visits =
        IntStream.range(0, path.size() - 1).filter(i -> path.get(i).site() == site).toArray();
    double[] dwells =
        IntStream.of(visits)
            .mapToDouble(i -> rate * (path.get(i + 1).time() - path.get(i).time()))
            .toArray();
    double total =
        GammaDistribution.of(visits.length, 1).cumulativeProbability(DoubleStream.of(dwells).sum());
    double tail =
        BinomialDistribution.of(visits.length, Math.exp(-3))
            .cumulativeProbability((int) DoubleStream.of(dwells).filter(d -> d > 3).count());
    double branch =
        BinomialDistribution.of(visits.length, share)
            .cumulativeProbability(
                (int) IntStream.of(visits).filter(i -> path.get(i + 1).site() == target).count());
    return DoubleStream.of(total, tail, branch)
        .map(p -> 2 * Math.min(p, 1 - p))
        .min()
        .orElseThrow();
  }

  @Test
  void watchingAndInterveningByHandIsTheSameAsRunningTheSavedScenario() {
    Scenario scenario = Runs.small("start=steady", EVENTS);
    long[][] watched = new long[scenario.sampling().count()][];
    Replicate live =
        new Replicate(
            new Simulation(scenario, EngineKind.DIRECT),
            0,
            Observers.sampling((i, counts) -> watched[i] = counts));
    live.start();
    for (int frame = 0; frame <= 1600; frame++) {
      live.advanceTo(frame / 80.0);
      switch (frame) {
        case 0 -> live.intervene(new Action.Release("S", 1, 50));
        case 320 -> live.intervene(new Action.Bleach(new Cells(-2, 0), 0.5));
        case 777 -> live.intervene(new Action.SetRates(Map.of("D", 3.0, "nu", 1.0)));
        default -> assertThat(live.time()).isEqualTo(frame / 80.0);
      }
    }
    Scenario saved = Scenarios.parse(ScenarioWriter.format(live.asScenario()), "saved", List.of());
    assertThat(saved.events()).hasSize(6);
    assertThat(Runs.samples(saved, EngineKind.DIRECT)).isDeepEqualTo(watched);
  }
}
