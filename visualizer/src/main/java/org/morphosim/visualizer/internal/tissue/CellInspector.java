package org.morphosim.visualizer.internal.tissue;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.visualizer.internal.live.CellSums;
import org.morphosim.visualizer.internal.live.Experiment;
import org.morphosim.visualizer.internal.live.RatesInForce;

/** Lists one cell's visible molecules and its rates, as they change. */
@SuppressWarnings("serial") // Never serialised.
final class CellInspector extends TextInspector {
  /** Keeps a name, its value and its unit on one line. */
  private static final String SPACE = "\u00a0";

  private final Experiment experiment;
  private final int cell;
  private final String heading;

  CellInspector(Experiment experiment, int cell) {
    super("cell");
    this.experiment = experiment;
    this.cell = cell;
    Tissue tissue = experiment.sites().tissue();
    boolean secreting = experiment.scenario().kinetics().source().region().in(tissue).test(cell);
    heading =
        "Cell "
            + tissue.cell(cell).number()
            + (secreting ? ", in the source, has " : " has ")
            + Words.count(Arrays.stream(tissue.neighbours(cell)).distinct().count(), "neighbour")
            + ".";
    updateInspector();
  }

  @Override
  public void updateInspector() {
    double[] counts = experiment.visibleCounts();
    CellSums sums = experiment.cellSums();
    RatesInForce rates = experiment.rates();
    setText(
        heading
            + "\nVisible: "
            + list(sums.names(), name -> Words.number(sums.inCell(name, cell).over(counts), 10))
            + "\nRates: "
            + list(
                rates.kinetics().names(),
                name -> Words.number(rates.inCell(name, cell), 3) + SPACE + rates.unit(name)));
  }

  private static String list(List<String> names, UnaryOperator<String> value) {
    return names.stream()
        .map(name -> name + SPACE + "=" + SPACE + value.apply(name))
        .collect(Collectors.joining(", "));
  }
}
