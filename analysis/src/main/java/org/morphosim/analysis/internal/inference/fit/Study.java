package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * Experiments that are fitted together.
 *
 * @param free the parameters that have one value, wherever a condition or an experiment has not its
 *     own
 * @param conditions the first is the one that the others are compared with
 */
public record Study(
    String name, List<String> free, List<Condition> conditions, List<Experiment> experiments) {
  /** A study of one condition, with an experiment for each assay. */
  public static Study of(
      Scenario scenario, List<String> free, List<Evidence> files, List<Target> targets) {
    requireFittable(scenario);
    if (files.isEmpty() && targets.isEmpty()) {
      throw new InputException(
          "there is nothing to fit. Give --frap, --profile, --target or --study.");
    }
    Condition only = new Condition("", scenario, List.of());
    List<Experiment> experiments = new ArrayList<>();
    files.stream()
        .collect(
            Collectors.groupingBy(
                file -> file.signal().assay(), LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (assay, own) ->
                experiments.add(
                    new Experiment(
                        assay,
                        only,
                        scenario,
                        List.of(),
                        new Experiment.Data(own, List.of(), false))));
    if (!targets.isEmpty()) {
      targets.forEach(target -> target.quantity().requireDefinedFor(scenario));
      experiments.add(
          new Experiment(
              "target", only, scenario, List.of(), new Experiment.Data(List.of(), targets, false)));
    }
    List<String> names =
        free.stream()
            .map(name -> ScenarioParameters.named(Field.typed("--free", name), List.of(scenario)))
            .toList();
    if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
      throw new InputException("--free: name each parameter once, such as --free kr,ko,b.");
    }
    return new Study(scenario.name(), names, List.of(only), experiments);
  }

  /**
   * Refuses a scenario whose theory a fit cannot use.
   *
   * @throws InputException if it is nonlinear, random or too large
   */
  public static void requireFittable(Scenario scenario) {
    scenario.requireLinear("fit");
    if (scenario.kinetics().variability().varies()) {
      throw new InputException(
          scenario.name()
              + ": `fit` cannot use variability, whose random rates are not those of your"
              + " specimens. Set variability to null.");
    }
    Budget.checkTheory(scenario);
  }

  /** The experiments, and then the conditions. */
  List<Setup> setups() {
    return Stream.<Setup>concat(experiments.stream(), conditions.stream()).toList();
  }

  /** A condition's experiments, and then the condition itself. */
  List<Setup> setups(Condition condition) {
    return Stream.<Setup>concat(
            experiments.stream().filter(each -> each.condition() == condition),
            Stream.of(condition))
        .toList();
  }

  /** The free parameters of the study, of its conditions and of its experiments, in that order. */
  List<FreeParameter> parameters() {
    List<FreeParameter> all = new ArrayList<>();
    free.forEach(name -> all.add(new FreeParameter(name, "", setups())));
    for (Condition condition : conditions) {
      condition
          .free()
          .forEach(name -> all.add(new FreeParameter(name, condition.name(), setups(condition))));
    }
    for (Experiment experiment : experiments) {
      experiment
          .free()
          .forEach(
              name -> all.add(new FreeParameter(name, experiment.name(), List.of(experiment))));
    }
    return all;
  }

  /**
   * This study, unless it has a free parameter that changes no experiment's prediction.
   *
   * @throws InputException if there is one, or if the free parameters do not fit together
   */
  public Study checked() {
    FreeParameters parameters = new FreeParameters(this);
    List<Residuals> parts = Search.roughly(Replicates.of(this), this);
    for (int i = 0; i < parameters.count(); i++) {
      if (!Information.isSeen(parameters, parts, i)) {
        FreeParameter unseen = parameters.get(i);
        List<String> users =
            parameters.setupsOf(i).stream()
                .filter(Experiment.class::isInstance)
                .map(Setup::name)
                .toList();
        throw new InputException(
            unseen.label()
                + " is free, but no experiment can see it: "
                + (users.isEmpty()
                    ? "it applies to none"
                    : "it changes nothing that is measured in " + String.join(", ", users))
                + ". Take it out of \"free\", or add an assay that depends on it.");
      }
    }
    return this;
  }
}
