package org.morphosim.analysis.internal.report.methods;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.Version;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Polygons;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.geometry.Voronoi;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scenario.Variability;
import org.morphosim.sim.internal.scheme.Glossary;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Scheme;

/** The paragraph that ends a report, written so that it can go into a paper. */
public final class Methods {
  /** Enough for any value that a person has typed. */
  private static final int DIGITS = 6;

  private static final int MOST_LISTED = 12;

  private final List<String> sentences = new ArrayList<>();
  private final List<String> references = new ArrayList<>();

  public Methods() {
    add(
        "We used morphosim "
            + Version.NUMBER
            + ", which builds on the model of morphogen transport of Aguilar-Hidalgo et al."
            + " (2019).");
    references.add(
        "Aguilar-Hidalgo D, Hadjivasiliou Z, Romanova-Michaelides M, González-Gaitán M, Jülicher F"
            + " (2019). Dynamic modes of morphogen transport. arXiv:1909.13280.");
  }

  public Methods add(String text) {
    sentences.add(text);
    return this;
  }

  /** Adds a scenario's model, rates and tissue. */
  public Methods system(Scenario scenario) {
    return model(scenario.kinetics().model()).rates("The rates were", scenario).tissue(scenario);
  }

  /** Adds the pools and what joins them. */
  public Methods model(Model model) {
    Glossary glossary = new Glossary(model.table());
    List<Scheme.Pool> pools = model.scheme().pools();
    List<String> named =
        IntStream.range(0, pools.size())
            .mapToObj(pool -> glossary.pool(pool) + " (" + pools.get(pool).name() + ")")
            .toList();
    List<String> steps =
        Arrow.of(model, false).stream()
            .map(
                arrow ->
                    arrow.meaning()
                        + (arrow.to() == Scheme.DEGRADED ? " of " : " from ")
                        + pools.get(arrow.from()).name()
                        + (arrow.to() == Scheme.DEGRADED
                            ? ""
                            : " to " + pools.get(arrow.to()).name())
                        + " ("
                        + arrow.rate()
                        + ")")
            .toList();
    return add(
        "In "
            + Description.model(model)
            + ", the "
            + (pools.size() == 1 ? "only pool is " : "pools are ")
            + Words.list(named)
            + "."
            + (steps.isEmpty() ? "" : " Molecules undergo " + Words.list(steps) + "."));
  }

  /** Adds the value of each of the model's parameters, after the first words of a sentence. */
  public Methods rates(String start, Scenario scenario) {
    Kinetics kinetics = scenario.kinetics();
    return rates(start, scenario, kinetics.model().table().parameters());
  }

  /** The same for some of them. With none, it adds nothing. */
  public Methods rates(String start, Scenario scenario, List<String> names) {
    Kinetics kinetics = scenario.kinetics();
    return names.isEmpty()
        ? this
        : add(
            start
                + " "
                + Words.list(
                    names.stream()
                        .map(name -> stated(kinetics, name, kinetics.value(name)))
                        .toList())
                + ".");
  }

  /** Adds the cells, the source, the clones and the differences between cells. */
  public Methods tissue(Scenario scenario) {
    Tissue tissue = scenario.tissue();
    Kinetics kinetics = scenario.kinetics();
    Source source = kinetics.source();
    add(
        "The tissue was "
            + Description.tissue(tissue)
            + ", each "
            + (tissue.layout() instanceof Polygons ? "about " : "")
            + Words.number(tissue.cellSize(), 3)
            + " µm across"
            + (tissue.layout() instanceof Voronoi voronoi
                ? " (Voronoi cells with disorder "
                    + Words.number(voronoi.disorder())
                    + " and seed "
                    + voronoi.seed()
                    + ")"
                : "")
            + ". The source, "
            + cells(tissue, source.region())
            + ", secreted at nu = "
            + Words.number(source.secretionRate())
            + " /s per cell"
            + (source.burst() > 1 ? " in bursts of " + Words.count(source.burst()) : "")
            + ".");
    addSome(
        "clone",
        kinetics.clones(),
        clone ->
            "The clone \""
                + clone.name()
                + "\", "
                + cells(tissue, clone.region())
                + ", had "
                + (clone.values().isEmpty() ? "the same rates" : stated(kinetics, clone.values()))
                + ".");
    Variability variability = kinetics.variability();
    if (variability.varies()) {
      add(
          "Rates varied log-normally between cells, with a coefficient of variation of "
              + Words.list(
                  variability.cv().entrySet().stream()
                      .map(
                          cv ->
                              Words.number(cv.getValue()) + " for " + kinetics.inWords(cv.getKey()))
                      .toList())
              + ", in "
              + Words.count(variability.tissues(), "tissue")
              + " drawn with seed "
              + variability.seed()
              + ".");
    }
    return this;
  }

  /** Adds the start, the events and the samples. */
  public Methods protocol(Scenario scenario) {
    Sampling sampling = scenario.sampling();
    add(
        "The experiment started from "
            + Description.start(scenario)
            + (sampling.count() == 1
                ? ", and was sampled once."
                : ", and was sampled every "
                    + Words.time(sampling.interval())
                    + " for "
                    + Words.time(sampling.duration())
                    + "."));
    return events(scenario);
  }

  public Methods events(Scenario scenario) {
    addSome(
        "event",
        scenario.events(),
        event -> "At " + Words.time(event.time()) + ", " + action(scenario, event.action()) + ".");
    return this;
  }

  /** Adds how the replicates were simulated. */
  public Methods simulation(Scenario scenario, EngineKind engine) {
    references.add(
        "Luke S, Cioffi-Revilla C, Panait L, Sullivan K, Balan G (2005). MASON: a multiagent"
            + " simulation environment. Simulation 81, 517–527.");
    if (engine.drawsJumps()) {
      references.add(
          "Gillespie DT (1977). Exact stochastic simulation of coupled chemical reactions. J. Phys."
              + " Chem. 81, 2340–2361.");
    }
    return add(
        "We simulated "
            + Words.count(scenario.replicates(), "replicate")
            + " from seed "
            + scenario.seed()
            + " in MASON (Luke et al. 2005) with the exact "
            + engine.label()
            + " engine, which draws "
            + (engine.drawsJumps()
                ? "every jump of every molecule (Gillespie 1977)."
                : "the molecules' places at each sample without the jumps in between."));
  }

  /** Ends a page with the paragraph, its references and the command. */
  public Page addTo(Page page, Reproduction reproduction) {
    page.heading("Methods").paragraph(String.join(" ", sentences));
    references.stream().sorted().forEach(page::note);
    return page.paragraph(
            "To reproduce this result, give this command " + reproduction.where() + ":")
        .code(reproduction.line());
  }

  private <T> void addSome(String noun, List<T> items, Function<T, String> sentence) {
    items.stream().limit(MOST_LISTED).map(sentence).forEach(this::add);
    if (items.size() > MOST_LISTED) {
      add("The scenario lists " + Words.count(items.size() - MOST_LISTED, "further " + noun) + ".");
    }
  }

  private static String action(Scenario scenario, Action action) {
    Tissue tissue = scenario.tissue();
    if (action instanceof Action.Light light) {
      String share =
          Words.percent(light.survival(), Arrow.DIGITS)
              + " of the molecules in "
              + cells(tissue, light.region());
      return light.hidesTheRest()
          ? "light converted " + share
          : "a bleach left " + share + " visible";
    }
    if (action instanceof Action.Release release) {
      return "we released "
          + Words.count(release.count(), "molecule")
          + " into "
          + release.compartment()
          + " at "
          + (release.aroundCell() ? "cell " : "site ")
          + release.n();
    }
    Action.SetRates change = (Action.SetRates) action;
    return "we set "
        + stated(scenario.kinetics(), change.values())
        + change.region().map(region -> " in " + cells(tissue, region)).orElse("");
  }

  private static String cells(Tissue tissue, Region region) {
    int count = tissue.cellsIn(region).length;
    if (count > 0 && tissue.isRow() && tissue.span(region).count() == count) {
      Cells span = tissue.span(region);
      return count == 1 ? "cell " + span.from() : "cells " + span.from() + " to " + span.to();
    }
    return Words.count(count, "cell");
  }

  private static String stated(Kinetics kinetics, Map<String, Double> values) {
    return Words.list(
        values.entrySet().stream()
            .map(each -> stated(kinetics, each.getKey(), each.getValue()))
            .toList());
  }

  private static String stated(Kinetics kinetics, String name, double value) {
    return name
        + " = "
        + Description.value(kinetics.model(), name, value, DIGITS)
        + kinetics.meaning(name).map(words -> " (" + words + ")").orElse("");
  }
}
