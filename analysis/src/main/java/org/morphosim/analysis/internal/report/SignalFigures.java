package org.morphosim.analysis.internal.report;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;

/** Figures of the signals that an experiment follows over time: readouts and photoconversion. */
public final class SignalFigures {
  private final Prediction theory;
  private final @Nullable Profiles ensemble;
  private final Scenario scenario;
  private final TimeScale unit;
  private final double[] times;

  public SignalFigures(Prediction theory, @Nullable Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    scenario = theory.scenario();
    unit = TimeScale.forSpan(scenario.sampling().duration());
    times = unit.convert(scenario.sampling().times());
  }

  /** Those that the scenario has, unless it has only one sample. */
  public List<Figure> all() {
    List<Figure> figures = new ArrayList<>();
    if (times.length > 1) {
      if (!scenario.readouts().isEmpty()) {
        figures.add(readouts());
      }
      scenario.first(Action.Convert.class).map(this::conversion).ifPresent(figures::add);
    }
    return figures;
  }

  private Figure readouts() {
    return new Figure(
        "readouts",
        "Readouts",
        "The visible molecules of each readout's pools in its region. "
            + ProfileFigures.key(ensemble),
        () -> IntStream.range(0, scenario.readouts().size()).mapToObj(this::readout).toList());
  }

  private Plot readout(int index) {
    int at = theory.observables().readout(index);
    Readout readout = scenario.readouts().get(index);
    Plot plot =
        plot()
            .titled(
                Words.abbreviate(readout.name())
                    + " ("
                    + String.join(" + ", readout.pools())
                    + ")");
    if (ensemble != null) {
      ProfileFigures.overlay(
          plot, Palette.distinct(0), times, ensemble.meanCourse(at), ensemble.deviationCourse(at));
    }
    return plot.line("", Palette.INK, times, theory.profiles().meanCourse(at));
  }

  private Figure conversion(Action.Convert convert) {
    return new Figure(
        "conversion",
        "Photoconversion",
        "The visible molecules in the cells that the first photoconversion lit, and in the rest of"
            + " the tissue. After it, only converted molecules are visible."
            + (ensemble == null ? "" : " Lines are the theory, and dots the ensemble's means."),
        () -> {
          IntPredicate lit = convert.region().in(scenario.tissue());
          Plot plot = plot();
          addCells(plot, "In the lit cells", Palette.distinct(0), lit);
          addCells(plot, "Elsewhere", Palette.distinct(1), lit.negate());
          return List.of(plot);
        });
  }

  private void addCells(Plot plot, String label, Color colour, IntPredicate cells) {
    PoolProfile total = theory.observables().totalByCell();
    int[] chosen = IntStream.range(0, total.length()).filter(cells).toArray();
    Function<Profiles, double[]> course =
        profiles ->
            IntStream.range(0, times.length)
                .mapToDouble(
                    sample ->
                        Arrays.stream(chosen)
                            .mapToDouble(cell -> total.pick(profiles.means(sample), cell))
                            .sum())
                .toArray();
    plot.line(label, colour, times, course.apply(theory.profiles()));
    if (ensemble != null) {
      ProfileFigures.dots(plot, colour, times, course.apply(ensemble));
    }
  }

  private Plot plot() {
    return new Plot(unit.axis().from(0), Axis.linear("Visible molecules").from(0));
  }
}
