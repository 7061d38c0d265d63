package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Quantity;
import org.morphosim.analysis.internal.inference.fit.Sensitivity;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** What a user should know before quoting a fit's values. */
record Remarks(Fit fit) {
  private static final double POOR_R2 = 0.9;

  /** A target is missed if the fit lies more than this many of its errors away. */
  private static final double MISSED_TARGET = 2;

  /** Whether there is nothing to warn of. */
  boolean sound() {
    return fit.parameters().stream().allMatch(Estimate::identifiable)
        && fit.unfinished().isEmpty()
        && held().isEmpty()
        && fit.sensitivities().stream().noneMatch(Sensitivity::unseen)
        && fit.adequacy().suspects().isEmpty()
        && !(fit.explained() < POOR_R2)
        && fit.study().experiments().stream()
            .noneMatch(each -> each.targets().stream().anyMatch(target -> missed(target, each)));
  }

  boolean missed(Target target, Experiment experiment) {
    return !(Math.abs(target.residual(fit.scenario(experiment))) <= MISSED_TARGET);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    List<Condition> conditions = fit.study().conditions();
    conditions.stream().map(this::regime).forEach(lines::add);
    fit.curves().forEach((subject, curves) -> lines.add(explained(subject, curves)));
    fit.curves().keySet().forEach(subject -> lines.addAll(origins(subject)));
    fit.study()
        .experiments()
        .forEach(each -> each.targets().forEach(target -> lines.add(met(target, each))));
    lines.addAll(held());
    undetermined().ifPresent(lines::add);
    conditions.forEach(condition -> lines.addAll(aboutTheTissue(condition)));
    if (fit.curves().keySet().stream()
        .anyMatch(
            subject ->
                subject.files().stream().mapToInt(file -> file.curve().specimens().size()).sum()
                    == 2)) {
      lines.add(
          "Two specimens say little about how specimens differ, so the intervals are wide. A third"
              + " would narrow them most.");
    }
    fit.curves().keySet().stream()
        .map(Remarks::replication)
        .flatMap(Optional::stream)
        .distinct()
        .forEach(lines::add);
    lines.add("The intervals take every other parameter as known exactly.");
    fit.sensitivities().stream()
        .filter(Sensitivity::unseen)
        .forEach(
            each ->
                lines.add(
                    "No experiment sees "
                        + Names.inWords(fit, each.held())
                        + ", so these rest on the value assumed for it: "
                        + Names.inWords(fit, each.estimates())
                        + "."));
    fit.sensitivities().stream()
        .filter(each -> !each.unseen())
        .collect(
            Collectors.groupingBy(
                Sensitivity::estimates,
                LinkedHashMap::new,
                Collectors.mapping(
                    each -> Names.inWords(fit, each.held()), Collectors.joining(" or "))))
        .forEach((estimates, held) -> lines.add(hangsOn(estimates, held)));
    return lines.stream().distinct().toList();
  }

  private String regime(Condition condition) {
    return fit.regime(condition)
        .map(
            name ->
                "If the parameters that are not free are right, the regime"
                    + Names.in(condition)
                    + " is "
                    + name
                    + ".")
        .orElse("The regime" + Names.in(condition) + " is not determined.");
  }

  private List<String> aboutTheTissue(Condition condition) {
    Scenario scenario = fit.scenario(condition).linearised();
    List<String> lines = new ArrayList<>();
    if (!Quantity.LAMBDA.isDefinedFor(scenario)) {
      lines.add("D₂ and λ are defined only for a row or a hexagonal sheet.");
    }
    if (!scenario.kinetics().clones().isEmpty()) {
      lines.add("The derived values are those of the tissue outside the clones.");
    } else if (fit.derived(Quantity.LAMBDA, condition).identifiable()) {
      Transport.of(scenario)
          .lengthWarning()
          .ifPresent(
              warning ->
                  lines.add("With the fitted rates" + Names.in(condition) + ", " + warning + "."));
    }
    return lines;
  }

  private String hangsOn(List<String> estimates, String held) {
    return "A "
        + Words.percent(Sensitivity.CHANGE)
        + " change in "
        + held
        + ", which was not fitted, moves "
        + Names.inWords(fit, estimates)
        + (estimates.size() == 1 ? " outside its interval." : " outside their intervals.");
  }

  private static String explained(Subject subject, List<FittedCurve> curves) {
    double least = curves.stream().mapToDouble(FittedCurve::explained).min().orElseThrow();
    return "R² "
        + (curves.size() == 1 ? "= " : "is at least ")
        + Words.number(least, 4)
        + " for "
        + Names.of(subject)
        + "."
        + (least >= POOR_R2
            ? ""
            : " That is poor: unless the data are noisy, the model misses them and the intervals"
                + " mean little.");
  }

  /** Line scans often start at the source's edge, and their zero is then easily mistaken. */
  private static List<String> origins(Subject subject) {
    Scenario scenario = subject.experiment().scenario();
    double size = scenario.tissue().cellSize();
    double edge = (scenario.sourceSpan().to() + 0.5) * size;
    boolean atZero = scenario.tissue().isRow() && scenario.sourceSpan().from() <= 0 && edge > 0;
    return subject.files().stream()
        .filter(
            file ->
                atZero
                    && file.signal() instanceof Signal.Profile
                    && Math.abs(file.curve().xs()[0]) < size / 2)
        .map(
            file ->
                file.curve().name()
                    + " is taken to start in the middle of cell 0, inside the source. If it starts"
                    + " at the source's edge, add --profile-origin="
                    + Words.number(-edge)
                    + "um, or that origin to a study's options.")
        .toList();
  }

  private String met(Target target, Experiment experiment) {
    return Names.of(target, experiment)
        + " = "
        + Words.number(target.quantity().of(fit.scenario(experiment)), 3)
        + " for a target of "
        + AdequacyReport.stated(target)
        + (missed(target, experiment)
            ? ". The target is missed: free more parameters, or check it."
            : ".");
  }

  /** The intervals that a held rate cuts short. */
  List<String> held() {
    return IntStream.range(0, fit.parameters().size())
        .mapToObj(this::held)
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> held(int index) {
    return fit.heldBy(index)
        .map(
            other ->
                "The interval of "
                    + fit.parameters().get(index).name()
                    + " ends at the value of "
                    + other
                    + ", which it cannot pass. Free "
                    + other
                    + " as well, or set it to a value that leaves room.");
  }

  private Optional<String> undetermined() {
    if (!fit.unfinished().isEmpty()) {
      return Optional.of(
          "The search ended at its edge while the fit was still getting better with "
              + Names.inWords(fit, fit.unfinished())
              + ". Start nearer with --set, and quote nothing from this fit.");
    }
    List<String> open =
        fit.parameters().stream().filter(each -> !each.identifiable()).map(Estimate::name).toList();
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "These data cannot determine "
                + Names.inWords(fit, open)
                + ". scenario.json holds one of many choices that fit equally well; do not quote"
                + " it.");
  }

  private static Optional<String> replication(Subject subject) {
    List<Evidence> files = subject.files();
    if (files.size() > 1) {
      return Optional.of(
          "One trace each was read from "
              + Names.of(subject)
              + ", and they are taken as replicates of one condition.");
    }
    return files.get(0).isLoneTrace()
        ? Optional.of(
            "A single trace cannot show how specimens differ, so the intervals leave that out."
                + (files.get(0).canHideDrift()
                    ? " It is also too short to show a slow drift, so they may be too narrow."
                    : ""))
        : Optional.empty();
  }
}
