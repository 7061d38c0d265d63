package org.morphosim.analysis.internal.report;

import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.HeatMap;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Glossary;

/** Figures of a time course: the theory, with an ensemble over it where there is one. */
public final class ProfileFigures {
  /** More dots than this along a curve would hide it. */
  static final int MOST_DOTS = 150;

  private final Prediction theory;
  private final @Nullable Profiles ensemble;
  private final Scenario scenario;
  private final PoolProfile total;
  private final double[] times;
  private final TimeScale unit;

  public ProfileFigures(Prediction theory, @Nullable Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    scenario = theory.scenario();
    total = theory.observables().total();
    times = scenario.sampling().times();
    unit = TimeScale.forSpan(scenario.sampling().duration());
  }

  /** The axis of a profile. */
  public static Axis position(Scenario scenario) {
    return scenario.tissue().isRow() ? Axis.position() : Axis.distanceFromSource();
  }

  /** Shades the source on a plot along that axis, and in a row also the clones. */
  public static Plot markSource(Plot plot, Scenario scenario) {
    Tissue tissue = scenario.tissue();
    if (!tissue.isRow()) {
      return plot.shade("Source", Palette.GREY, 0, tissue.cellSize() / 2);
    }
    if (scenario.totalSecretion() > 0) {
      shade(plot, "Source", Palette.GREY, tissue, scenario.kinetics().source().region().in(tissue));
    }
    shade(
        plot,
        "Clone",
        Palette.distinct(1),
        tissue,
        scenario.kinetics().clones().stream()
            .map(clone -> clone.region().in(tissue))
            .reduce(cell -> false, IntPredicate::or));
    return plot;
  }

  private static void shade(Plot plot, String label, Color colour, Tissue row, IntPredicate cells) {
    List<int[]> runs = Distances.patches(row, cells, Integer.MAX_VALUE);
    for (int i = 0; i < Math.min(MOST_DOTS, runs.size()); i++) {
      int[] run = runs.get(i);
      plot.shade(
          i == 0 ? label : "",
          colour,
          row.gap(run[0]).middle().x(),
          row.gap(run[run.length - 1] + 1).middle().x());
    }
  }

  /** Adds an ensemble's values, thinned so that they do not hide a curve. */
  public static Plot dots(Plot plot, Color colour, double[] xs, double[] values) {
    return plot.points("", colour, Series.thin(xs, MOST_DOTS), Series.thin(values, MOST_DOTS));
  }

  /** What a profile's values are. */
  public static String placeNote(Scenario scenario) {
    return scenario.tissue().isRow()
        ? "An end gap is a half gap, and holds half as many molecules."
        : "Each value is the average over the cells at one distance from the source, with gaps and"
            + " faces counted into their cells.";
  }

  public static String poolLabel(Scenario scenario) {
    return scenario.tissue().isRow() ? "Molecules per site" : "Molecules per cell";
  }

  /** A pool in a legend, such as "internal, S". */
  public static String legend(Scenario scenario, String pool) {
    return new Glossary(scenario.kinetics().model().table()).poolLabel(pool);
  }

  /** Draws an ensemble's means as dots, in a band of one standard deviation. */
  public static void overlay(
      Plot plot, Color colour, double[] xs, double[] means, double[] deviations) {
    dots(plot.band(colour, xs, means, deviations), colour, xs, means);
  }

  public Figure profiles() {
    return new Figure(
        "profiles",
        "The gradient",
        "The total number of molecules per cell, C, on linear and logarithmic axes. "
            + (scenario.tissue().isRow() ? "" : placeNote(scenario) + " ")
            + key(ensemble),
        () ->
            List.of(
                profile(Axis.linear("Molecules per cell").from(0)),
                profile(logAxis("Molecules per cell", List.of(total)))));
  }

  public Figure pools() {
    int last = times.length - 1;
    return new Figure(
        "pools",
        "Pools",
        "Each pool along the tissue at "
            + Words.time(times[last])
            + (last == 0 ? "" : ", and its total over time")
            + ". "
            + placeNote(scenario)
            + " "
            + key(ensemble),
        () -> {
          Plot along =
              new Plot(
                  position(scenario),
                  logAxis(poolLabel(scenario), theory.observables().compartments()));
          Plot course =
              new Plot(unit.axis().from(0), Axis.linear("Molecules in the tissue").from(0));
          List<PoolProfile> rows = theory.observables().compartments();
          for (int i = 0; i < rows.size(); i++) {
            PoolProfile row = rows.get(i);
            Color colour = Palette.distinct(i);
            draw(along, legend(scenario, row.name()), colour, row, last);
            course.line(
                legend(scenario, row.name()),
                colour,
                unit.convert(times),
                sums(theory.profiles(), row));
            if (ensemble != null) {
              dots(course, colour, unit.convert(times), sums(ensemble, row));
            }
          }
          markSource(along, scenario);
          return last == 0 ? List.of(along) : List.of(along, course);
        });
  }

  /** The kymograph, unless there is only one sample. */
  public Optional<Figure> kymograph() {
    return times.length == 1
        ? Optional.empty()
        : Optional.of(
            new Figure(
                "kymograph",
                "Kymograph",
                "The mean total per cell, over position and time.",
                () ->
                    ensemble == null
                        ? List.of(kymograph("Theory", theory.profiles()))
                        : List.of(
                            kymograph("Ensemble", ensemble),
                            kymograph("Theory", theory.profiles()))));
  }

  /** The recovery curve, if something was bleached. */
  public Optional<Figure> recovery() {
    return scenario
        .firstBleach()
        .filter(bleach -> theory.beforeBleach() > 0 && times.length > 1)
        .map(
            bleach ->
                new Figure(
                    "recovery",
                    "Recovery after the bleach",
                    "The visible molecules in "
                        + bleachedCells(bleach)
                        + ", as a share of those expected there just before the bleach. "
                        + key(ensemble),
                    () -> {
                      Plot plot =
                          new Plot(unit.axis().from(0), Axis.linear("Recovery (fraction)").from(0))
                              .level(1);
                      if (ensemble != null) {
                        overlay(
                            plot,
                            Palette.distinct(0),
                            unit.convert(times),
                            theory.recovery(ensemble),
                            theory.recoveryDeviation(ensemble));
                      }
                      return List.of(
                          plot.line(
                              "",
                              Palette.INK,
                              unit.convert(times),
                              theory.recovery(theory.profiles())));
                    }));
  }

  private String bleachedCells(Action.Bleach bleach) {
    return bleach.region() instanceof Cells cells
        ? "cells " + cells.from() + " to " + cells.to()
        : "the bleached region of "
            + Words.count(scenario.tissue().cellsIn(bleach.region()).length, "cell");
  }

  static String key(@Nullable Profiles ensemble) {
    return ensemble == null
        ? ""
        : "Lines are the theory, dots the ensemble's means, and bands one standard deviation over"
            + " replicates.";
  }

  private Plot profile(Axis vertical) {
    Plot plot = new Plot(position(scenario), vertical);
    int[] shown =
        DoubleStream.of(0, 0.1, 0.35, 1)
            .mapToInt(share -> (int) Math.ceil(share * (times.length - 1)))
            .distinct()
            .filter(sample -> sample > 0 || Series.max(theory.profiles().means(0)) > 0)
            .toArray();
    for (int i = 0; i < shown.length; i++) {
      draw(
          plot,
          Words.time(times[shown[i]]),
          Palette.step(shown.length - 1 - i, shown.length),
          total,
          shown[i]);
    }
    return markSource(plot, scenario);
  }

  private void draw(Plot plot, String label, Color colour, PoolProfile row, int sample) {
    if (ensemble != null) {
      overlay(
          plot,
          colour,
          row.positions(),
          row.pick(ensemble.means(sample)),
          row.pick(ensemble.deviations(sample)));
    }
    plot.line(label, colour, row.positions(), row.pick(theory.profiles().means(sample)));
  }

  /** Goes no lower than half of one molecule in the whole ensemble. */
  private Axis logAxis(String label, List<PoolProfile> rows) {
    double least =
        rows.stream()
            .flatMapToDouble(
                row -> Arrays.stream(row.pick(theory.profiles().means(times.length - 1))))
            .filter(mean -> mean > 0)
            .min()
            .orElse(0);
    return Axis.log(label).from(Math.max(least / 3, 0.5 / scenario.replicates()));
  }

  private Plot kymograph(String title, Profiles profiles) {

    return new Plot(position(scenario), unit.axis())
        .titled(title)
        .heatMap(
            HeatMap.of(
                    "Molecules per cell", total.positions(), unit.convert(times), totals(profiles))
                .colouredLike(totals(theory.profiles())));
  }

  private double[][] totals(Profiles profiles) {
    return IntStream.range(0, times.length)
        .mapToObj(i -> total.pick(profiles.means(i)))
        .toArray(double[][]::new);
  }

  private double[] sums(Profiles profiles, PoolProfile row) {
    return IntStream.range(0, times.length).mapToDouble(i -> row.sum(profiles.means(i))).toArray();
  }
}
