package org.morphosim.visualizer.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Cells;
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
    Experiment experiment = new Experiment(SMALL, history::add);
    experiment.advanceTowards(30, () -> true);
    experiment.intervene(new Action.SetRates(Map.of("kon", 2.0)));
    experiment.advanceTowards(47, () -> true);
    experiment.intervene(new Action.Bleach(new Cells(0, 5), 0.1));
    experiment.advanceTowards(71, () -> true);
    experiment.show();
    Scenario saved = experiment.asScenario();
    assertThat(saved.sampling().duration()).isEqualTo(71);
    assertThat(history.expected().means())
        .containsExactly(new TimeCourse(saved).at(71).means(), within(1e-9));
    assertThat(
            new Simulation(saved, EngineKind.DIRECT)
                .run(0, Observers.sampling((i, counts) -> {}))
                .engine()
                .visibleCounts())
        .isEqualTo(experiment.replicate().engine().visibleCounts());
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
