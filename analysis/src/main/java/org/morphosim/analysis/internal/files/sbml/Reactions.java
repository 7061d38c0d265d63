package org.morphosim.analysis.internal.files.sbml;

import static org.morphosim.analysis.internal.files.sbml.Formula.apply;
import static org.morphosim.analysis.internal.files.sbml.Formula.number;
import static org.morphosim.analysis.internal.files.sbml.Formula.symbol;

import java.util.List;
import java.util.Map;
import org.morphosim.sim.internal.geometry.Adjacency;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;

/** Every secretion and jump of a scenario, as an SBML reaction with its rate law. */
final class Reactions {
  private final Scenario scenario;
  private final Model model;
  private final Sites sites;
  private final Adjacency adjacency;
  private int reactions;

  Reactions(Scenario scenario) {
    this.scenario = scenario;
    model = scenario.kinetics().model();
    sites = scenario.sites();
    adjacency = new Adjacency(sites);
  }

  /** Adds the reactions, and returns how many there are. */
  int addTo(Xml list) {
    Source source = scenario.kinetics().source();
    Scheme scheme = model.scheme();
    for (int cell : sites.tissue().cellsIn(source.region())) {
      for (Adjacency.Link link : adjacency.outOfCell(cell, scheme.secretedPool())) {
        Xml reaction = reaction(list, "secretion by cell " + sites.tissue().cell(cell).number());
        participant(reaction, "listOfProducts", link.target(), source.burst());
        apply(
                "divide",
                apply("times", symbol(Ids.parameter(Source.RATE_NAME)), number(1, "item")),
                number(2.0 * source.burst()))
            .defines(reaction.add("kineticLaw"));
      }
    }
    for (int site = 0; site < sites.count(); site++) {
      int pool = sites.get(site).compartment().pool();
      if (model.table().pools().get(pool).diffusion() instanceof Rate.Named diffusion) {
        Formula hopping =
            apply(
                "divide",
                apply("times", number(2), symbol(Ids.parameter(diffusion.name()))),
                apply("times", symbol("cellSize"), symbol("cellSize")));
        addJumps(
            list, site, adjacency.hops(site).stream().map(Adjacency.Hop::target).toList(), hopping);
      }
      for (int i = 0; i < scheme.transitions().size(); i++) {
        Scheme.Transition transition = scheme.transitions().get(i);
        if (transition.from() == pool) {
          addJumps(
              list,
              site,
              adjacency.links(site, transition.to()).stream().map(Adjacency.Link::target).toList(),
              formula(model.table().transitions().get(i).rate()));
        }
      }
    }
    return reactions;
  }

  private void addJumps(Xml list, int from, List<Integer> targets, Formula rate) {
    for (int to : targets) {
      Xml reaction =
          reaction(
              list,
              sites.describe(from)
                  + (to == Scheme.DEGRADED ? " is degraded" : " to " + sites.describe(to)));
      participant(reaction, "listOfReactants", from, 1);
      Formula law =
          apply("times", number(1.0 / targets.size()), rate, symbol(Ids.species(sites.get(from))));
      if (to != Scheme.DEGRADED) {
        participant(reaction, "listOfProducts", to, 1);
        if (Double.isFinite(
            model.room(sites.get(from).compartment().pool(), sites.get(to).compartment().pool()))) {
          Formula bound = symbol(Ids.species(sites.get(to)));
          law =
              apply(
                  "times",
                  law,
                  Formula.where(
                      apply("lt", bound, symbol("receptors")),
                      apply("minus", number(1), apply("divide", bound, symbol("receptors")))));
        }
      }
      law.defines(reaction.add("kineticLaw"));
    }
  }

  private Xml reaction(Xml list, String name) {
    return list.add(
        "reaction",
        "id",
        "reaction" + reactions++,
        "name",
        name,
        "reversible",
        "false",
        "fast",
        "false");
  }

  private void participant(Xml reaction, String role, int site, int count) {
    reaction
        .add(role)
        .add(
            "speciesReference",
            "species",
            Ids.species(sites.get(site)),
            "stoichiometry",
            Integer.toString(count),
            "constant",
            "true");
  }

  private static Formula formula(Rate rate) {
    if (rate instanceof Rate.Remainder rest) {
      return apply("minus", formula(rest.total()), formula(rest.part()));
    }
    return rate instanceof Rate.Named named
        ? symbol(Ids.parameter(named.name()))
        : number(rate.value(Map.of()), Ids.RATE);
  }
}
