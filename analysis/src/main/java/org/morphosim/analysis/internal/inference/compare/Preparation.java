package org.morphosim.analysis.internal.inference.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;
import org.morphosim.sim.internal.scheme.Table;

/** Makes a scenario ready for the assays. */
public final class Preparation {
  /** The most cells by which an end is moved away. */
  private static final int WIDEST_MARGIN = 5000;

  private static final int WATCHED_CELLS = 4;

  private static final String UPTAKE = "uptake ";

  private Preparation() {}

  /**
   * A scenario's rates outside clones, in its own row if that has room for the assays, and else in
   * 101 cells with a source of 11.
   */
  public static Scenario inRow(Scenario scenario) {
    boolean own =
        scenario.tissue().isRow()
            && scenario.sourceSpan().to() + WATCHED_CELLS <= scenario.tissue().everywhere().to();
    Scenario cell = scenario.singleCell();
    return cell.withTissue(
            own
                ? scenario.tissue()
                : new Row(new Cells(-50, 50), scenario.tissue().cellSize()).build())
        .withKinetics(
            cell.kinetics()
                .withSource(new Source(own ? scenario.sourceSpan() : new Cells(-5, 5), 1, 1)));
  }

  /**
   * A molecule must get to an end and back to matter. That is rare beyond eight decay lengths or,
   * while nothing is taken up, beyond three standard deviations of free diffusion.
   */
  static Tissue widened(Scenario scenario, double blockedFor) {
    double diffusion =
        scenario.kinetics().scheme().pools().stream()
            .mapToDouble(Scheme.Pool::diffusion)
            .max()
            .orElseThrow();
    double reach = 8 * DecayLength.of(scenario).exact() + 3 * Math.sqrt(2 * diffusion * blockedFor);
    Row own = scenario.tissue().row();
    int margin = (int) Math.min(WIDEST_MARGIN, Math.ceil(reach / own.cellSize()));
    return new Row(
            new Cells(own.cells().from() - margin, own.cells().to() + margin), own.cellSize())
        .build();
  }

  static Cells besideSource(Scenario scenario) {
    Cells tissue = scenario.tissue().everywhere();
    Cells source = scenario.sourceSpan();
    if (source.to() + WATCHED_CELLS <= tissue.to()) {
      return new Cells(source.to() + 1, source.to() + WATCHED_CELLS);
    }
    if (source.from() - WATCHED_CELLS < tissue.from()) {
      throw new InputException(
          scenario.name()
              + ": the assays watch the "
              + WATCHED_CELLS
              + " cells beside the source, and there are not that many. Widen the tissue.");
    }
    return new Cells(source.from() - WATCHED_CELLS, source.from() - 1);
  }

  /** Gives every transition into a cell a rate of its own, so that those alone can be blocked. */
  static Scenario withNamedUptake(Scenario scenario) {
    Model model = scenario.kinetics().model();
    Scheme scheme = model.scheme();
    Map<String, Double> values = new HashMap<>(model.values());
    List<Table.TransitionRow> rows = new ArrayList<>(model.table().transitions());
    for (int i = 0; i < rows.size(); i++) {
      Scheme.Transition each = scheme.transitions().get(i);
      if (each.to() != Scheme.DEGRADED
          && scheme.pools().get(each.to()).place() == Place.CELL
          && scheme.pools().get(each.from()).place() != Place.CELL) {
        values.put(UPTAKE + i, each.rate());
        rows.set(
            i,
            new Table.TransitionRow(
                rows.get(i).from(), rows.get(i).to(), new Rate.Named(UPTAKE + i)));
      }
    }
    Table table =
        new Table(model.table().type(), List.copyOf(values.keySet()), model.table().pools(), rows);
    return scenario.withKinetics(
        new Kinetics(new Model(table, values), scenario.kinetics().source()));
  }

  /** Zero for each of those rates. */
  static Map<String, Double> blocked(Scenario withNamedUptake) {
    return withNamedUptake.kinetics().names().stream()
        .filter(name -> name.startsWith(UPTAKE))
        .collect(Collectors.toMap(name -> name, name -> 0.0));
  }
}
