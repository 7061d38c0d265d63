package org.morphosim.visualizer.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class ExperimentTest {
  private static final Scenario SMALL =
      Scenarios.load("five-pool", List.of("duration=60", "tissue.from=-10", "tissue.to=10"));

  @Test
  void aStepIsExactlyOneEvent() {
    Experiment experiment = new Experiment(SMALL, snapshot -> {});
    assertThat(experiment.step()).contains("molecule 0 was secreted: L in gap");
    for (int events = 2; events < 500; events++) {
      experiment.step();
      assertThat(experiment.replicate().engine().events()).isEqualTo(events);
    }
    experiment.intervene(
        new Action.SetRates(
            SMALL.kinetics().names().stream()
                .collect(Collectors.toMap(name -> name, name -> 0.0))));
    assertThat(experiment.step()).contains("Nothing more happens");
  }

  @Test
  void theTheoryFollowsChangesMadeByHandBeyondTheDuration() {
    History history = new History(SMALL);
    List<Comparison> seen = new ArrayList<>();
    Experiment experiment = new Experiment(SMALL, snapshot -> seen.add(history.add(snapshot)));
    experiment.advanceTowards(30, () -> true);
    experiment.intervene(new Action.SetRates(Map.of("kon", 2.0)));
    experiment.advanceTowards(47, () -> true);
    experiment.intervene(new Action.Bleach(new Cells(0, 5), 0.1));
    experiment.advanceTowards(71, () -> true);
    experiment.show();
    Scenario saved = experiment.asScenario();
    assertThat(saved.sampling().duration()).isEqualTo(71);
    assertThat(seen.get(seen.size() - 1).expected().means())
        .containsExactly(new TimeCourse(saved).at(71).means(), within(1e-9));
    assertThat(
            new Simulation(saved, EngineKind.DIRECT)
                .run(0, Observers.sampling((i, counts) -> {}))
                .engine()
                .visibleCounts())
        .isEqualTo(experiment.replicate().engine().visibleCounts());
  }

  @Test
  void theTheoryFollowsAHandMadeCloneInARowAndOnAVariableSheet() {
    for (Scenario scenario : List.of(SMALL, Scenarios.load("variable-cells", List.of()))) {
      List<Snapshot> snapshots = new ArrayList<>();
      Experiment experiment = new Experiment(scenario, snapshots::add);
      History history = new History(scenario);
      Region region = new Cells(1, 4);
      experiment.intervene(new Action.SetRates(Map.of("nu", 3.0)));
      experiment.advanceTowards(10, () -> true);
      experiment.intervene(new Action.Bleach(region, 0.5));
      experiment.advanceTowards(20, () -> true);
      experiment.show();
      snapshots.forEach(history::add);
      snapshots.clear();
      experiment.intervene(new Action.SetRates(Map.of("kr", 0.3), Optional.of(region)));
      experiment.advanceTowards(33, () -> true);
      experiment.intervene(new Action.Convert(new Cells(0, 6), 0.8));
      experiment.advanceTowards(41, () -> true);
      experiment.show();
      Snapshot last = snapshots.remove(snapshots.size() - 1);
      snapshots.forEach(history::addWithoutTheory);
      assertThat(history.add(last).expected().means())
          .containsExactly(new TimeCourse(experiment.asScenario()).at(41).means(), within(1e-6));
    }
  }

  @Test
  void theRatesShownAreThoseInForce() {
    Experiment experiment =
        new Experiment(Scenarios.load("clone-transcytosis", List.of()), any -> {});
    Region everywhere = experiment.sites().tissue().everywhere();
    Region noUptake = experiment.clones().all().get(0).region();
    Region overlapping = new Region.Strip(true, 22, 40);
    assertThat(experiment.rates().values("k", noUptake)).containsExactly(0.0);
    assertThat(experiment.rates().values("nu", noUptake)).isEmpty();
    assertThat(experiment.rates().changedIn(everywhere)).containsExactly("k");

    experiment.intervene(new Action.SetRates(Map.of("k", 2.0), Optional.of(overlapping)));
    assertThat(experiment.rates().values("k", noUptake)).containsExactlyInAnyOrder(0.0, 2.0);
    assertThat(experiment.clones().all())
        .extracting(Clones.Entry::name)
        .containsExactly("No uptake", "Clone 2");

    experiment.intervene(new Action.SetRates(Map.of("k", 1.0)));
    assertThat(experiment.rates().values("k", noUptake)).containsExactly(1.0);
    assertThat(experiment.rates().changedIn(everywhere)).isEmpty();
  }

  @Test
  void aRefusedChangeLeavesNoTrace() {
    Experiment experiment = new Experiment(SMALL, snapshot -> {});
    assertThatThrownBy(() -> experiment.intervene(new Action.SetRates(Map.of("ki", 5.0))))
        .hasMessageContaining("exceeds ko");
    assertThatThrownBy(() -> experiment.intervene(new Action.Release("S", 0, Integer.MAX_VALUE)))
        .hasMessageContaining("memory");
    assertThat(experiment.asScenario()).isEqualTo(SMALL);
  }
}
