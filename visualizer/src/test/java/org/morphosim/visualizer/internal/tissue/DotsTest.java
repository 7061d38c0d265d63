package org.morphosim.visualizer.internal.tissue;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.morphosim.sim.internal.engine.Molecules;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;
import org.morphosim.visualizer.internal.live.Experiment;

class DotsTest {
  @Test
  void positionsKeptFromTheLastFrameAreStillRight() {
    Scenario scenario =
        Scenarios.load(
            "variable-cells", List.of("source.nu=0.02", "model.ko=0.02", "model.k2=0.02"));
    Experiment experiment = new Experiment(scenario, snapshot -> {});
    Molecules molecules = experiment.molecules();
    DotLayout layout = new DotLayout(experiment.sites(), new CellShapes(scenario.tissue()));
    Dots dots = Dots.NONE;
    for (int frame = 1; frame <= 20; frame++) {
      experiment.advanceTowards(10 * frame, () -> true);
      dots = dots.next(molecules, frame < 10 ? 1 : 2, layout);
      assertThat(dots.count()).isPositive();
      for (int dot = 0; dot < dots.count(); dot++) {
        int slot = dots.slot(dot);
        assertThat(new Point(dots.x(dot), dots.y(dot)))
            .isEqualTo(layout.of(molecules.id(slot), molecules.site(slot)));
      }
    }
  }
}
