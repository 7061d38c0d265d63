package org.morphosim.analysis.internal.report.tissue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.Shadow;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Clone;

/** The shadows of a scenario's clones, in words, a table and figures. */
final class ShadowOutput {
  /** Each shadow costs one more solution of the scenario. */
  private static final int MOST_CLONES = 4;

  /** With fewer molecules than this in the whole ensemble, a simulated depth is mostly noise. */
  private static final double FEWEST_MOLECULES = 25;

  private final Prediction theory;
  private final @Nullable Profiles ensemble;
  private final double[] times;
  private final List<Shadow> shadows = new ArrayList<>();
  private final List<String> lines = new ArrayList<>();

  ShadowOutput(Prediction theory, @Nullable Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    times = theory.scenario().sampling().times();
    List<Clone> clones = theory.scenario().kinetics().clones();
    for (int index = 0; index < Math.min(MOST_CLONES, clones.size()); index++) {
      Optional<Shadow> shadow = Shadow.of(theory, index);
      shadow.ifPresent(shadows::add);
      lines.add(
          "Clone \""
              + clones.get(index).name()
              + "\": "
              + shadow
                  .map(this::describe)
                  .orElse(
                      "no shadow is given, because it is in several pieces or lies in or around the"
                          + " source, or the scenario has no solution without it."));
    }
    if (clones.size() > MOST_CLONES) {
      lines.add("Shadows are given for the first " + MOST_CLONES + " clones only.");
    }
  }

  List<String> describe() {
    return lines;
  }

  /** The depth of the first shadow at the last sample, in theory and in the ensemble. */
  Map<String, Double> numbers() {
    return shadows.isEmpty()
        ? Map.of()
        : Map.of(
            "shadow_theory",
            last(shadows.get(0).depth(theory.profiles())),
            "shadow",
            last(simulated(shadows.get(0))));
  }

  void write(ResultFolder folder) {
    if (!shadows.isEmpty()) {
      folder.write(
          "shadows.csv",
          Csv.table(
              "time_s,clone,mean,theory",
              csv -> {
                for (Shadow shadow : shadows) {
                  double[] mean = simulated(shadow);
                  double[] expected = shadow.depth(theory.profiles());
                  IntStream.range(0, times.length)
                      .forEach(i -> csv.row(times[i], shadow.name(), mean[i], expected[i]));
                }
              }));
    }
  }

  List<Figure> figures() {
    return IntStream.range(0, shadows.size()).mapToObj(this::figure).toList();
  }

  private String describe(Shadow shadow) {
    double depth = last(shadow.depth(theory.profiles()));
    return Double.isNaN(depth)
        ? "its shadow has no depth, because no cell lies behind it or next to no molecule gets"
            + " there."
        : "in theory, the cells just behind it hold "
            + Words.percent(Math.rint(1e4 * Math.abs(depth)) / 1e4)
            + (depth < 0 ? " more" : " fewer")
            + (theory.scenario().hidesMolecules() ? " visible" : "")
            + " molecules"
            + " at "
            + Words.time(last(times))
            + " than they would without it.";
  }

  private Figure figure(int index) {
    Shadow shadow = shadows.get(index);
    return new Figure(
        "shadow-" + (index + 1),
        "The shadow of the clone \"" + shadow.name() + "\"",
        "(a) The visible total per cell at "
            + Words.time(last(times))
            + ", along a line from the source through the clone. (b) The share that is missing"
            + " from the cells up to two cell sizes behind the clone, compared with the theory"
            + " without it. A negative depth is a gain."
            + (ensemble == null
                ? ""
                : " Lines are the theory, and dots the ensemble. Where there is a band, about 95%"
                    + " of the dots should lie in it."),
        () -> times.length == 1 ? List.of(line(shadow)) : List.of(line(shadow), depth(shadow)));
  }

  private Plot line(Shadow shadow) {
    double[] xs = shadow.positions();
    double half = theory.scenario().tissue().cellSize() / 2;
    Plot plot =
        new Plot(Axis.distanceFromSource(), Axis.linear("Molecules per cell").from(0))
            .shade(
                "Clone",
                Palette.distinct(1),
                shadow.extent().getMin() - half,
                shadow.extent().getMax() + half)
            .dashed("Without the clone", Palette.INK, xs, shadow.onLineWithout())
            .line("With it", Palette.distinct(0), xs, shadow.onLine(theory.profiles()));
    return ensemble == null
        ? plot
        : ProfileFigures.dots(plot, Palette.distinct(0), xs, shadow.onLine(ensemble));
  }

  private Plot depth(Shadow shadow) {
    TimeScale unit = TimeScale.forSpan(last(times));
    double[] percent = Series.map(shadow.depth(theory.profiles()), share -> 100 * share);
    Plot plot =
        new Plot(unit.axis().from(0), Axis.linear("Depth of the shadow (%)"))
            .level(0)
            .line("", Palette.distinct(0), unit.convert(times), percent);
    plot.band(
        Palette.distinct(0),
        unit.convert(times),
        percent,
        Series.zip(
            shadow.standardError(),
            simulated(shadow),
            (error, seen) -> Double.isNaN(seen) ? seen : 196 * error));
    return ProfileFigures.dots(
        plot,
        Palette.distinct(0),
        unit.convert(times),
        Series.map(simulated(shadow), share -> 100 * share));
  }

  private double[] simulated(Shadow shadow) {
    int replicates = ensemble == null ? 0 : theory.scenario().replicates();
    return Series.zip(
        shadow.depth(ensemble == null ? theory.profiles() : ensemble),
        shadow.behindWithout(),
        (depth, expected) -> replicates * expected >= FEWEST_MOLECULES ? depth : Double.NaN);
  }

  private static double last(double[] values) {
    return values[values.length - 1];
  }
}
