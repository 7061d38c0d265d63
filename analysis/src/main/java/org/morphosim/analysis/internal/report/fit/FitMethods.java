package org.morphosim.analysis.internal.report.fit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.inference.fit.Adequacy;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** What was fitted to what, in a report's first sentence and in its Methods. */
record FitMethods(Fit fit) {
  Opening opening() {
    return Opening.withSymbols(
        "A fit of " + Description.system(fit.scenario()) + ", to " + data() + ".", scenarios());
  }

  Methods methods() {
    Methods methods = new Methods();
    opening().schemes().forEach(scheme -> methods.model(scheme.kinetics().model()));
    addEach(
        methods,
        "tissue",
        fit.study().experiments(),
        each -> List.of(each.tissue(), each.kinetics().source(), each.kinetics().clones()),
        methods::tissue);
    addEach(
        methods,
        "events",
        fit.study().experiments().stream().filter(this::followsEvents).toList(),
        Scenario::events,
        methods::events);
    methods.add(
        "We fitted the "
            + Names.inWords(fit, fit.parameters().stream().map(Estimate::name).toList())
            + " to "
            + data()
            + " by least squares on the exact theory, without simulating.");
    for (Condition condition : fit.study().conditions()) {
      Scenario scenario = fit.scenario(condition);
      methods.rates(
          "The rates held fixed" + Names.in(condition) + " were",
          scenario,
          scenario.kinetics().model().table().parameters().stream()
              .filter(name -> !isFree(name, condition))
              .toList());
    }
    return methods.add(
        "The 95% intervals come from the profile likelihood, and take the fixed rates as known. The"
            + " test for a lack of fit rejects a right model in about "
            + Words.percent(Adequacy.FALSE_ALARMS)
            + " of data sets."
            + (fit.ratios().isEmpty()
                ? ""
                : " Each ratio between conditions was tested against one at the 5% level."));
  }

  /** Describes a part of the experiments' fitted scenarios, once for all that share it. */
  private void addEach(
      Methods methods,
      String part,
      List<Experiment> experiments,
      Function<Scenario, Object> key,
      Consumer<Scenario> describe) {
    Map<Object, List<Experiment>> groups =
        experiments.stream()
            .collect(
                Collectors.groupingBy(
                    each -> key.apply(fit.scenario(each)),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<Experiment> group : groups.values()) {
      if (groups.size() > 1) {
        methods.add(
            Words.list(group.stream().map(each -> "\"" + each.name() + "\"").toList())
                + " had the following "
                + part
                + ".");
      }
      describe.accept(fit.scenario(group.get(0)));
    }
  }

  private boolean followsEvents(Experiment experiment) {
    return !experiment.scenario().events().isEmpty()
        && experiment.files().stream()
            .map(Evidence::signal)
            .anyMatch(
                signal -> signal instanceof Signal.Recovery || signal instanceof Signal.Course);
  }

  private boolean isFree(String name, Condition condition) {
    List<Experiment> own =
        fit.study().experiments().stream().filter(each -> each.condition() == condition).toList();
    return fit.study().free().contains(name)
        || condition.free().contains(name)
        || (!own.isEmpty() && own.stream().allMatch(each -> each.free().contains(name)));
  }

  private List<Scenario> scenarios() {
    return fit.study().conditions().stream().map(fit::scenario).toList();
  }

  /** Such as "6 recovery curves and 1 target value from 2 conditions". */
  private String data() {
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (Experiment experiment : fit.study().experiments()) {
      experiment
          .files()
          .forEach(
              file ->
                  counts.merge(
                      Kind.of(file.signal()).noun().replace(' ', '-') + " curve",
                      file.curve().specimens().size(),
                      Integer::sum));
      experiment.targets().forEach(target -> counts.merge("target value", 1, Integer::sum));
    }
    int conditions = fit.study().conditions().size();
    return Words.list(
            counts.entrySet().stream()
                .map(each -> Words.count(each.getValue(), each.getKey()))
                .toList())
        + (conditions > 1 ? " from " + conditions + " conditions" : "");
  }
}
