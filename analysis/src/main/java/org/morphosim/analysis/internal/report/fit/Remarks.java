package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Quantity;
import org.morphosim.analysis.internal.inference.fit.Sensitivity;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.sim.internal.input.Words;

/** What a user should know before quoting a fit's values. */
record Remarks(Fit fit) {
  private static final double POOR_R2 = 0.9;

  /** A target is missed if the fit lies more than this many of its errors away. */
  private static final double MISSED_TARGET = 2;

  /** Whether there is nothing to warn of. */
  boolean sound() {
    return fit.parameters().stream().allMatch(Fit.Parameter::identifiable)
        && fit.unfinished().isEmpty()
        && fit.adequacy().suspects().isEmpty()
        && !(fit.explained() < POOR_R2)
        && fit.targets().stream().noneMatch(this::missed);
  }

  boolean missed(Target target) {
    return !(Math.abs(target.residual(fit.scenario().linearised())) <= MISSED_TARGET);
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>();
    lines.add(
        fit.regime()
            .map(
                name ->
                    "If the parameters that are not free are right, the regime is " + name + ".")
            .orElse("The regime is not determined."));
    fit.curves().stream().map(Remarks::explained).forEach(lines::add);
    fit.curves().stream().filter(this::startsInTheSource).map(this::origin).forEach(lines::add);
    fit.targets().stream().map(this::met).forEach(lines::add);
    IntStream.range(0, fit.parameters().size())
        .mapToObj(this::held)
        .flatMap(Optional::stream)
        .forEach(lines::add);
    undetermined().ifPresent(lines::add);
    if (fit.derived(Quantity.LAMBDA).identifiable()) {
      Transport.of(fit.scenario().linearised())
          .lengthWarning()
          .ifPresent(warning -> lines.add("With the fitted rates, " + warning + "."));
    }
    if (fit.experiments().stream()
        .anyMatch(
            files -> files.stream().mapToInt(file -> file.curve().specimens().size()).sum() == 2)) {
      lines.add(
          "Two specimens say little about how specimens differ, so the intervals are wide. A third"
              + " would narrow them most.");
    }
    fit.experiments().stream()
        .map(Remarks::replication)
        .flatMap(Optional::stream)
        .distinct()
        .forEach(lines::add);
    lines.add("The intervals take every other parameter as known exactly.");
    fit.sensitivities().stream()
        .collect(
            Collectors.groupingBy(
                Sensitivity::estimates,
                LinkedHashMap::new,
                Collectors.mapping(Sensitivity::held, Collectors.joining(" or "))))
        .forEach((estimates, held) -> lines.add(hangsOn(estimates, held)));
    return lines;
  }

  private static String hangsOn(List<String> estimates, String held) {
    return "A "
        + Words.percent(Sensitivity.CHANGE)
        + " change in "
        + held
        + ", which was not fitted, moves "
        + String.join(", ", estimates)
        + (estimates.size() == 1 ? " outside its interval." : " outside their intervals.");
  }

  private static String explained(FittedCurve curve) {
    return "R² = "
        + Words.number(curve.explained(), 4)
        + " for "
        + curve.curve().name()
        + "."
        + (curve.explained() >= POOR_R2
            ? ""
            : " That is poor: unless the data are noisy, the model misses them and the intervals"
                + " mean little.");
  }

  /** Line scans often start at the source's edge, and their zero is then easily mistaken. */
  private boolean startsInTheSource(FittedCurve curve) {
    return curve.signal() instanceof Signal.Profile
        && fit.scenario().sourceSpan().from() <= 0
        && sourceEdge() > 0
        && Math.abs(curve.curve().xs()[0]) < fit.scenario().tissue().cellSize() / 2;
  }

  private String origin(FittedCurve curve) {
    return curve.curve().name()
        + " is taken to start in the middle of cell 0, inside the source. If it starts at the"
        + " source's edge, add --profile-origin="
        + Words.number(-sourceEdge())
        + "um.";
  }

  private double sourceEdge() {
    return (fit.scenario().sourceSpan().to() + 0.5) * fit.scenario().tissue().cellSize();
  }

  private String met(Target target) {
    return target.quantity().key()
        + " = "
        + Words.number(target.quantity().of(fit.scenario().linearised()), 3)
        + " for a target of "
        + AdequacyReport.stated(target)
        + (missed(target) ? ". The target is missed: free more parameters, or check it." : ".");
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
                    + " as well.");
  }

  private Optional<String> undetermined() {
    if (!fit.unfinished().isEmpty()) {
      return Optional.of(
          "The search ended at its edge while the fit was still getting better with "
              + String.join(", ", fit.unfinished())
              + ". Start nearer with --set, and quote nothing from this fit.");
    }
    List<String> open =
        fit.parameters().stream()
            .filter(each -> !each.identifiable())
            .map(Fit.Parameter::name)
            .toList();
    return open.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "These data cannot determine "
                + String.join(", ", open)
                + ". scenario.json holds one of many choices that fit equally well; do not quote"
                + " it.");
  }

  private static Optional<String> replication(List<Evidence> files) {
    if (files.size() > 1) {
      return Optional.of(
          files.stream().map(file -> file.curve().name()).collect(Collectors.joining(", "))
              + " hold one trace each, and are taken as replicates of one condition.");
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
