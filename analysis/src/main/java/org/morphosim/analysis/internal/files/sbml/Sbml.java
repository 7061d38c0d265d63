package org.morphosim.analysis.internal.files.sbml;

import static org.morphosim.analysis.internal.files.sbml.Formula.apply;
import static org.morphosim.analysis.internal.files.sbml.Formula.number;
import static org.morphosim.analysis.internal.files.sbml.Formula.symbol;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.StationaryMeans;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;
import org.morphosim.sim.internal.scheme.Model;

/**
 * A scenario's reaction network as SBML Level 3 Version 1, with one species per site, in molecules.
 */
public final class Sbml {
  private static final int MAX_SITES = 50_000;

  private final Scenario scenario;
  private final Model model;
  private final Sites sites;
  private final Xml document =
      Xml.root(
          "sbml",
          "xmlns",
          "http://www.sbml.org/sbml/level3/version1/core",
          "xmlns:sbml",
          "http://www.sbml.org/sbml/level3/version1/core",
          "level",
          "3",
          "version",
          "1");
  private final Parameters parameters;
  private final int reactions;

  /**
   * Builds the document.
   *
   * @param means whether to write random starts and bleaches as their effect on the means
   * @throws InputException naming what SBML cannot express
   */
  public Sbml(Scenario scenario, boolean means) {
    this.scenario = scenario;
    model = scenario.kinetics().model();
    sites = scenario.sites();
    refuseTheInexpressible(means);
    parameters = new Parameters(scenario);
    Xml body =
        document.add(
            "model",
            "id",
            "morphosim",
            "name",
            scenario.name(),
            "substanceUnits",
            "item",
            "extentUnits",
            "item",
            "timeUnits",
            "second");
    addUnits(body.add("listOfUnitDefinitions"));
    body.add("listOfCompartments")
        .add(
            "compartment",
            "id",
            "tissue",
            "spatialDimensions",
            "3",
            "size",
            "1",
            "units",
            "litre",
            "constant",
            "true");
    addSpecies(body.add("listOfSpecies"));
    addParameters(body.add("listOfParameters"));
    reactions = new Reactions(scenario, parameters).addTo(body.add("listOfReactions"));
    if (!scenario.events().isEmpty()) {
      Xml list = body.add("listOfEvents");
      IntStream.range(0, scenario.events().size()).forEach(index -> addEvent(list, index));
    }
  }

  public void writeTo(OutputStream out) throws IOException {
    document.writeTo(out);
  }

  public String describe() {
    return Words.count(sites.count())
        + " species, "
        + Words.count(reactions)
        + " reactions and "
        + scenario.events().size()
        + " events"
        + (scenario.tissues() > 1 ? ", for tissue 0 of the variability," : "");
  }

  private void refuseTheInexpressible(boolean means) {
    boolean bleached = scenario.firstBleach().isPresent();
    boolean converted = scenario.first(Action.Convert.class).isPresent();
    if (sites.count() > MAX_SITES) {
      throw new InputException(
          scenario.name()
              + ": "
              + Words.count(sites.count())
              + " species are more than the limit of "
              + Words.count(MAX_SITES)
              + ". Use fewer cells.");
    }
    if ((bleached || converted) && !scenario.isLinear()) {
      throw new InputException(
          scenario.name()
              + ": a bleach or photoconversion with model.receptors cannot be exported, because"
              + " invisible molecules stay on their receptors. Remove it.");
    }
    List<String> random =
        new ArrayList<>(scenario.start() == Start.STEADY ? List.of("a steady start") : List.of());
    random.addAll(converted ? List.of("a photoconversion") : List.of());
    random.addAll(bleached ? List.of("a bleach") : List.of());
    if (scenario.events().stream()
        .anyMatch(
            event ->
                event.action() instanceof Action.Release release
                    && release.chances(sites).size() > 1)) {
      random.add("a release around a cell");
    }
    if (!means && !random.isEmpty()) {
      throw new InputException(
          scenario.name()
              + ": SBML cannot express the random draws of "
              + String.join(" or ", random)
              + ". Add --means to write the mean effect, which suits deterministic solvers, or use"
              + " --set start=empty --set \"events=[]\".");
    }
  }

  private static void addUnits(Xml list) {
    for (List<String> unit :
        List.of(
            List.of(Ids.RATE, "0", "-1"),
            List.of(Ids.DIFFUSIVITY, "2", "-1"),
            List.of("um", "1", "0"))) {
      Xml parts = list.add("unitDefinition", "id", unit.get(0)).add("listOfUnits");
      if (!unit.get(1).equals("0")) {
        parts.add(
            "unit", "kind", "metre", "exponent", unit.get(1), "scale", "-6", "multiplier", "1");
      }
      if (!unit.get(2).equals("0")) {
        parts.add(
            "unit", "kind", "second", "exponent", unit.get(2), "scale", "0", "multiplier", "1");
      }
    }
  }

  private void addSpecies(Xml list) {
    double[] amounts =
        scenario.start() == Start.STEADY
            ? StationaryMeans.of(new JumpNetwork(sites, scenario.kinetics()))
            : new double[sites.count()];
    for (int site = 0; site < amounts.length; site++) {
      list.add(
          "species",
          "id",
          Ids.species(sites, site),
          "name",
          sites.describe(site),
          "compartment",
          "tissue",
          "initialAmount",
          Csv.format(amounts[site]),
          "hasOnlySubstanceUnits",
          "true",
          "boundaryCondition",
          "false",
          "constant",
          "false");
    }
  }

  private void addParameters(Xml list) {
    for (Parameters.Parameter each : parameters.all()) {
      list.add(
          "parameter",
          "id",
          each.id(),
          "name",
          each.name(),
          "value",
          Csv.format(each.values().get(0)),
          "units",
          each.units(),
          "constant",
          Boolean.toString(each.isConstant() && !isSetEverywhere(each)));
    }
    list.add(
        "parameter",
        "id",
        "cellSize",
        "value",
        Csv.format(scenario.tissue().cellSize()),
        "units",
        "um",
        "constant",
        "true");
    if (!scenario.isLinear()) {
      list.add(
          "parameter",
          "id",
          "receptors",
          "value",
          Csv.format(model.receptors()),
          "units",
          "item",
          "constant",
          "true");
    }
  }

  /** Events at one time run in falling priority, each on the values that the last one left. */
  private void addEvent(Xml list, int index) {
    Event event = scenario.events().get(index);
    Xml node = list.add("event", "id", "event" + index, "useValuesFromTriggerTime", "false");
    apply("geq", Formula.TIME, number(event.time(), "second"))
        .defines(node.add("trigger", "initialValue", "false", "persistent", "true"));
    number(scenario.events().size() - index).defines(node.add("priority"));
    Xml assignments = node.add("listOfEventAssignments");
    BiConsumer<String, Formula> assign =
        (id, value) -> value.defines(assignments.add("eventAssignment", "variable", id));
    Set<String> named =
        event.action() instanceof Action.SetRates change ? change.values().keySet() : Set.of();
    for (Parameters.Parameter each : parameters.all()) {
      double value = each.values().get(index + 1);
      if (value != each.values().get(index) || named.contains(each.name())) {
        assign.accept(each.id(), number(value, each.units()));
      }
    }
    if (event.action() instanceof Action.Release release) {
      release
          .chances(sites)
          .forEach(
              (site, chance) -> {
                String id = Ids.species(sites, site);
                assign.accept(
                    id,
                    apply("plus", symbol(id), number(chance * (double) release.count(), "item")));
              });
    } else if (event.action() instanceof Action.Light light) {
      double[] survivals = light.survivals(sites);
      BitSet lit = sites.covering(light.region());
      for (int site = 0; site < survivals.length; site++) {
        if (lit.get(site) || light.hidesTheRest()) {
          String id = Ids.species(sites, site);
          assign.accept(id, apply("times", symbol(id), number(survivals[site])));
        }
      }
    }
  }

  /** Whether an event names a parameter that all cells share, even if it leaves its value. */
  private boolean isSetEverywhere(Parameters.Parameter parameter) {
    return scenario.events().stream()
        .anyMatch(
            event ->
                event.action() instanceof Action.SetRates set
                    && set.values().containsKey(parameter.name()));
  }
}
