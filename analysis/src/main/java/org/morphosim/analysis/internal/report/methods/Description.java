package org.morphosim.analysis.internal.report.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.geometry.Layout;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.geometry.Voronoi;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Model;

/** A scenario in phrases short enough for a report's first sentence. */
public final class Description {
  private Description() {}

  /** Such as "the two-pool model in a row of 101 cells, 11 of which secrete". */
  public static String system(Scenario scenario) {
    Kinetics kinetics = scenario.kinetics();
    int secreting = scenario.tissue().cellsIn(kinetics.source().region()).length;
    List<String> differences = new ArrayList<>();
    if (!kinetics.clones().isEmpty()) {
      differences.add(Words.count(kinetics.clones().size(), "clone"));
    }
    if (kinetics.variability().varies()) {
      differences.add("rates that vary between cells");
    }
    return model(kinetics.model())
        + " in "
        + tissue(scenario.tissue())
        + (scenario.totalSecretion() == 0
            ? ""
            : ", " + Words.count(secreting) + " of which secrete" + (secreting == 1 ? "s" : ""))
        + (differences.isEmpty() ? "" : ", with " + Words.list(differences));
  }

  /** The system, and then such as ", followed for 1 h from the steady state through a bleach". */
  public static String experiment(Scenario scenario) {
    List<String> events =
        scenario.events().stream()
            .collect(
                Collectors.groupingBy(
                    event -> noun(event.action()), LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                kind ->
                    kind.getValue() == 1
                        ? "a " + kind.getKey()
                        : kind.getValue() + " " + plural(kind.getKey()))
            .toList();
    double duration = scenario.sampling().duration();
    return system(scenario)
        + (duration == 0
            ? ", counted once in "
            : ", followed for " + Words.time(duration) + " from ")
        + start(scenario)
        + (events.isEmpty() ? "" : (duration == 0 ? " after " : " through ") + Words.list(events));
  }

  /** Such as "the five-pool model with 50 receptors on each cell face". */
  public static String model(Model model) {
    return "the "
        + model.table().type()
        + " model"
        + (model.isLinear()
            ? ""
            : " with "
                + Words.number(model.receptors())
                + (model.receptors() == 1 ? " receptor" : " receptors")
                + " on each cell face");
  }

  /** Such as "a sheet of 400 hexagonal cells". */
  public static String tissue(Tissue tissue) {
    Layout layout = tissue.layout();
    String shape =
        layout instanceof Hexagonal
            ? "hexagonal "
            : layout instanceof Voronoi
                ? "irregular "
                : tissue.raster().isPresent() ? "segmented " : "";
    return (tissue.isRow() ? "a row of " : "a sheet of ")
        + Words.count(tissue.cellCount(), shape + "cell");
  }

  static String start(Scenario scenario) {
    return scenario.start() == Start.STEADY ? "the steady state" : "an empty tissue";
  }

  /** A value with the unit of the rate or diffusion coefficient that has this name. */
  static String value(Model model, String name, double value, int digits) {
    return Words.number(value, digits)
        + (model.table().dimension(name) == Dimension.DIFFUSIVITY ? " µm²/s" : " /s");
  }

  private static String noun(Action action) {
    if (action instanceof Action.Light) {
      return action instanceof Action.Bleach ? "bleach" : "photoconversion";
    }
    return action instanceof Action.Release ? "release" : "rate change";
  }

  private static String plural(String noun) {
    return noun + (noun.endsWith("ch") ? "es" : "s");
  }
}
