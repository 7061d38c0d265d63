package org.morphosim.analysis.internal.report.theory;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.Currents;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;

/** The files and figures of a steady state. */
final class SteadyOutput {
  private final Scenario scenario;
  private final Observables observables;
  private final @Nullable Currents currents;
  private final double[] means;

  SteadyOutput(Prediction theory, SteadyState steady) {
    scenario = theory.scenario();
    observables = theory.observables();
    currents =
        scenario.tissue().isRow() && scenario.kinetics().isUniform()
            ? new Currents(scenario, steady)
            : null;
    double[] bySite = steady.means();
    means = observables.map(sum -> sum.over(bySite));
  }

  void write(ResultFolder folder) {
    folder.write(
        "steady.csv",
        Csv.table(
            "pool,n,x_um,theory",
            csv -> {
              for (PoolProfile row : observables.rows()) {

                IntStream.range(0, row.length())
                    .forEach(
                        i -> csv.row(row.name(), row.n(i), row.position(i), row.pick(means, i)));
              }
            }));
    if (currents != null) {
      writeCurrents(folder, currents);
    }
  }

  void addTo(Page page) {
    page.figure(pools());
    if (currents == null) {
      page.paragraph(
          "Currents are left out, because they are defined for a row of identical cells.");
    } else {
      page.figure(currents(currents));
    }
  }

  private void writeCurrents(ResultFolder folder, Currents steady) {
    folder.write(
        "currents.csv",
        Csv.table(
            "n,x_um,J_L,J_S,production,transport,degradation",
            csv ->
                scenario
                    .tissue()
                    .everywhere()
                    .numbers()
                    .forEach(
                        n ->
                            csv.row(
                                n,
                                scenario.tissue().row().position(Place.CELL, n),
                                steady.diffusiveCurrent(n),
                                steady.recyclingCurrent(n),
                                steady.production(n),
                                steady.transport(n),
                                steady.degradation(n)))));
  }

  private Figure pools() {
    return new Figure(
        "steady",
        "Steady state",
        "Each pool and the total per cell, C, on linear and logarithmic axes. "
            + ProfileFigures.placeNote(scenario),
        () ->
            List.of(
                pools(Axis.linear(ProfileFigures.poolLabel(scenario)).from(0)),
                pools(Axis.log(ProfileFigures.poolLabel(scenario)))));
  }

  private Figure currents(Currents steady) {
    return new Figure(
        "currents",
        "Currents and balance",
        "(a) The net flow towards larger x by diffusion (J^L) and by recycling (J^S). (b) In"
            + " every cell, production and transport make up for degradation.",
        () -> {
          double[] xs = observables.total().positions();
          double[] edges = Series.map(xs, x -> x - scenario.tissue().cellSize() / 2);
          Plot flows =
              new Plot(Axis.position(), Axis.linear("Current (molecules/s)"))
                  .level(0)
                  .line("Diffusion", Palette.distinct(0), xs, along(steady::diffusiveCurrent))
                  .line("Recycling", Palette.distinct(1), edges, along(steady::recyclingCurrent));
          Plot balance =
              new Plot(Axis.position(), Axis.linear("Gain per cell (molecules/s)"))
                  .line("Production", Palette.distinct(2), xs, along(steady::production))
                  .line("Transport", Palette.distinct(0), xs, along(steady::transport))
                  .line("Degradation", Palette.distinct(1), xs, along(n -> -steady.degradation(n)))
                  .dashed(
                      "Sum",
                      Palette.INK,
                      xs,
                      along(
                          n -> steady.production(n) + steady.transport(n) - steady.degradation(n)));
          return List.of(ProfileFigures.markSource(flows, scenario), balance);
        });
  }

  private Plot pools(Axis vertical) {
    Plot plot = new Plot(ProfileFigures.position(scenario), vertical);
    List<PoolProfile> rows = observables.compartments();
    for (int i = 0; i < rows.size(); i++) {
      plot.line(
          ProfileFigures.legend(scenario, rows.get(i).name()),
          Palette.distinct(i),
          rows.get(i).positions(),
          rows.get(i).pick(means));
    }
    PoolProfile total = observables.total();
    return ProfileFigures.markSource(
        plot.dashed("total, " + total.name(), Palette.INK, total.positions(), total.pick(means)),
        scenario);
  }

  private double[] along(IntToDoubleFunction byCell) {
    return scenario.tissue().everywhere().numbers().mapToDouble(byCell).toArray();
  }
}
