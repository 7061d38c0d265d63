package org.morphosim.visualizer.internal.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class CellColouringTest {
  private static final Scenario VARIABLE = Scenarios.load("variable-cells", List.of());

  private final List<Snapshot> snapshots = new ArrayList<>();

  private static double[] all(CellColouring.Values values) {
    return IntStream.range(0, VARIABLE.tissue().cellCount()).mapToDouble(values::inCell).toArray();
  }

  private double meanSquareResidual(Scenario theory) {
    Experiment experiment = new Experiment(VARIABLE, snapshots::add);
    Comparison comparison = new History(theory).add(snapshots.get(0));
    return Arrays.stream(all(new CellColouring(experiment).residuals("C", comparison)))
        .map(residual -> residual * residual)
        .average()
        .orElseThrow();
  }

  /** The mean of 420 squares has a deviation of 0.07, so one seed in 10⁴ would fail. */
  @Test
  void residualsAreThoseOfTheTissueThatRuns() {
    assertThat(meanSquareResidual(VARIABLE)).isCloseTo(1, within(0.28));
    assertThat(meanSquareResidual(VARIABLE.onTissue(1))).isGreaterThan(5);
  }

  @Test
  void thePoolsOfTheCellsAddUpToAllMolecules() {
    Experiment experiment = new Experiment(VARIABLE, snapshots::add);
    CellColouring colouring = new CellColouring(experiment);
    double[] pools = new double[VARIABLE.tissue().cellCount()];
    for (String pool : List.of("L", "S", "I")) {
      pools = Series.zip(pools, all(colouring.counts(pool, false)), Double::sum);
    }
    assertThat(pools).isEqualTo(all(colouring.counts("C", false)));
    assertThat(Arrays.stream(pools).sum()).isEqualTo(experiment.molecules().count());
  }

  @Test
  void aMeanFieldGivesNoResiduals() {
    Scenario scenario = Scenarios.load("few-receptors", List.of());
    Experiment experiment = new Experiment(scenario, snapshots::add);
    CellColouring.Values values =
        new CellColouring(experiment).residuals("C", new History(scenario).add(snapshots.get(0)));
    assertThat(values.inCell(0)).isNaN();
    assertThat(values.caption()).contains("finite receptors");
  }
}
