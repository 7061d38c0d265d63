package org.morphosim.analysis.internal.files.sbml;

import static org.morphosim.analysis.internal.files.sbml.Formula.apply;
import static org.morphosim.analysis.internal.files.sbml.Formula.number;
import static org.morphosim.analysis.internal.files.sbml.Formula.symbol;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.morphosim.sim.internal.geometry.Adjacency;
import org.morphosim.sim.internal.geometry.Junction;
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
  private final Parameters parameters;
  private int reactions;

  Reactions(Scenario scenario, Parameters parameters) {
    this.parameters = parameters;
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
                "times",
                symbol(parameters.of(Source.RATE_NAME, cell).id()),
                number(link.share() / source.burst(), "item"))
            .defines(reaction.add("kineticLaw"));
      }
    }
    for (int site = 0; site < sites.count(); site++) {
      int pool = sites.get(site).compartment().pool();
      if (model.table().pools().get(pool).diffusion() instanceof Rate.Named diffusion) {
        for (Adjacency.Hop hop : adjacency.hops(site)) {
          addJump(list, site, hop.target(), hopping(hop, diffusion));
        }
      }
      for (int i = 0; i < scheme.transitions().size(); i++) {
        Scheme.Transition transition = scheme.transitions().get(i);
        if (transition.from() == pool) {
          Rate rate = model.table().transitions().get(i).rate();
          for (Adjacency.Link link : adjacency.links(site, transition.to())) {
            addJump(
                list,
                site,
                link.target(),
                apply("times", number(link.share()), parameters.formula(rate, link.cells())));
          }
        }
      }
    }
    return reactions;
  }

  /** Where the cells at a junction differ in D, their conductances have to be written out. */
  private Formula hopping(Adjacency.Hop hop, Rate.Named diffusion) {
    List<Junction.Arm> arms = hop.junction().arms();
    double area = sites.tissue().cellSize() * sites.tissue().cellSize();
    double factor = hop.from().shape() * area / hop.volume();
    Formula leaving =
        apply(
            "divide",
            parameters.formula(diffusion, hop.from().cells()),
            apply("times", symbol("cellSize"), symbol("cellSize")));
    if (arms.stream()
            .flatMapToInt(arm -> Arrays.stream(arm.cells().toArray()))
            .mapToObj(cell -> parameters.of(diffusion.name(), cell).id())
            .distinct()
            .count()
        == 1) {
      return apply(
          "times",
          number(
              factor * (hop.to().shape() / arms.stream().mapToDouble(Junction.Arm::shape).sum())),
          leaving);
    }
    Function<Junction.Arm, Formula> conductance =
        arm -> apply("times", number(arm.shape()), parameters.formula(diffusion, arm.cells()));
    Formula total =
        arms.stream().map(conductance).reduce((x, y) -> apply("plus", x, y)).orElseThrow();
    return apply(
        "times",
        number(factor),
        leaving,
        Formula.where(
            apply("lt", number(0, Ids.DIFFUSIVITY), total),
            apply("divide", conductance.apply(hop.to()), total)));
  }

  private void addJump(Xml list, int from, int to, Formula rate) {
    Xml reaction =
        reaction(
            list,
            sites.describe(from)
                + (to == Scheme.DEGRADED ? " is degraded" : " to " + sites.describe(to)));
    participant(reaction, "listOfReactants", from, 1);
    Formula law = apply("times", rate, symbol(Ids.species(sites, from)));
    if (to != Scheme.DEGRADED) {
      participant(reaction, "listOfProducts", to, 1);
      if (Double.isFinite(
          model.room(sites.get(from).compartment().pool(), sites.get(to).compartment().pool()))) {
        Formula bound = symbol(Ids.species(sites, to));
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
            Ids.species(sites, site),
            "stoichiometry",
            Integer.toString(count),
            "constant",
            "true");
  }
}
