package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Adequacy;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Miss;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.sim.internal.input.Words;

/** Whether a model fits, in words: which data it misses, where, and what to try. */
record AdequacyReport(Fit fit) {
  boolean failed() {
    return !fit.adequacy().failures().isEmpty();
  }

  String heading() {
    if (failed()) {
      Adequacy.Check worst = fit.adequacy().failures().get(0);
      return worst.against().isEmpty() ? "The model does not fit these data" : conflict(worst);
    }
    return fit.adequacy().adequate().isPresent()
        ? "The model fits these data within their errors"
        : "These data cannot tell whether the model fits";
  }

  /** The verdict on one experiment, in a few words. */
  String verdict(Experiment experiment) {
    Adequacy own = fit.adequacy().of(experiment);
    String failure =
        own.failures().stream().anyMatch(check -> check.against().isEmpty())
            ? "no"
            : "not with the rest";
    return own.adequate().map(fits -> fits ? "yes" : failure).orElse("cannot tell");
  }

  List<String> lines() {
    if (failed()) {
      return failures();
    }
    if (fit.adequacy().adequate().isPresent()) {
      return List.of("No test finds a lack of fit, but other models may fit as well.");
    }
    List<Subject> untested = fit.adequacy().untested();
    if (untested.isEmpty()) {
      return List.of("The free parameters could meet almost any such targets.");
    }
    List<Miss> suspects = fit.adequacy().suspects();
    List<String> lines = new ArrayList<>();
    if (!suspects.isEmpty()) {
      lines.add(
          "The data plainly stray from the fit. The intervals take that for drift or for"
              + " differences between specimens, but the model may be wrong instead.");
      suspects.stream().map(AdequacyReport::where).forEach(lines::add);
    }
    lines.add(
        "In "
            + Names.of(untested)
            + " a miss cannot be told from errors that points share. "
            + (untested.stream()
                    .flatMap(each -> each.files().stream())
                    .anyMatch(Evidence::isLoneTrace)
                ? "A test needs an error for each point, or three or more specimens."
                : "The traces of more specimens would tell."));
    return lines;
  }

  private List<String> failures() {
    List<Adequacy.Check> failures = fit.adequacy().failures();
    List<String> lines = new ArrayList<>();
    failures.stream().map(AdequacyReport::finding).forEach(lines::add);
    failures.stream()
        .flatMap(check -> check.misses().stream())
        .distinct()
        .map(AdequacyReport::where)
        .forEach(lines::add);
    failures.stream()
        .flatMap(AdequacyReport::subjects)
        .distinct()
        .forEach(
            subject ->
                subject
                    .targets()
                    .forEach(target -> lines.add(where(target, subject.experiment()))));
    lines.add(
        "Do not quote the values below: their intervals hold only for a model that fits. A right"
            + " model is rejected in about "
            + Words.percent(Adequacy.FALSE_ALARMS)
            + " of data sets.");
    lines.add(
        fit.remedies().isEmpty()
            ? "No one further free parameter was found to mend the fit. Check how the files were"
                + " read, and the scenario's source, bleached cells and tissue; then try another"
                + " model."
            : "Try adding "
                + String.join(" or ", fit.remedies())
                + " to the free parameters: the tests then pass. A wrong source, bleach or model"
                + " can have the same effect, so check those too.");
    if (failures.stream()
        .flatMap(check -> check.subject().files().stream())
        .anyMatch(file -> file.curve().specimens().size() == 1 && !file.isLoneTrace())) {
      lines.add(
          "The errors of a mean of very few specimens can be too small by chance. Fit their own"
              + " traces if you have them.");
    }
    if (failures.stream()
        .filter(check -> !check.against().isEmpty())
        .flatMap(AdequacyReport::subjects)
        .anyMatch(each -> each.files().size() == 1 && each.files().get(0).isLoneTrace())) {
      lines.add(
          "A single trace cannot show how specimens differ, so a conflict with it may be only such"
              + " a difference.");
    }
    if (failures.stream().anyMatch(check -> !check.against().isEmpty())
        && fit.study().conditions().get(0).name().isEmpty()) {
      lines.add(
          "Data from different conditions need a fit each, or a study that names the conditions.");
    }
    return lines;
  }

  private static String conflict(Adequacy.Check check) {
    List<Evidence> files = subjects(check).flatMap(each -> each.files().stream()).toList();
    long targets = subjects(check).mapToLong(each -> each.targets().size()).sum();
    if (files.isEmpty() || targets == 0) {
      return files.isEmpty() ? "The targets conflict" : "The files disagree with each other";
    }
    String data = files.size() > 1 ? "data" : Kind.of(files.get(0).signal()).noun();
    return "The " + data + " and the " + (targets > 1 ? "targets" : "target") + " conflict";
  }

  private static String finding(Adequacy.Check check) {
    String subject = Names.of(check.subject());
    return (check.against().isEmpty()
            ? "Even fitted alone, the model misses " + subject
            : "No values of the free parameters fit both "
                + subject
                + " and "
                + (check.against().size() == 1
                    ? Names.of(check.against().get(0))
                    : "the rest of the evidence"))
        + ": the misfit is "
        + Words.number(check.result().excess(), check.result().excess() < 1.1 ? 3 : 2)
        + " times the most that chance explains.";
  }

  private static String where(Miss miss) {
    boolean profile = miss.subject().files().get(0).signal() instanceof Signal.Profile;
    DoubleFunction<String> place = x -> profile ? Words.number(x, 3) + " µm" : Words.time(x);
    return "In "
        + Names.of(miss.subject())
        + " the miss is worst "
        + (miss.from() == miss.to()
            ? "at " + place.apply(miss.from())
            : "from " + place.apply(miss.from()) + " to " + place.apply(miss.to()))
        + ", where the data lie "
        + Words.percent(Math.abs(miss.share()))
        + (miss.share() > 0 ? " above" : " below")
        + " the fit.";
  }

  private String where(Target target, Experiment experiment) {
    return "The fit has "
        + Names.of(target, experiment)
        + " = "
        + Words.number(target.quantity().of(fit.scenario(experiment)), 3)
        + ", against a target of "
        + stated(target)
        + ".";
  }

  static String stated(Target target) {
    return Words.number(target.value()) + " ± " + Words.number(target.error(), 2);
  }

  private static Stream<Subject> subjects(Adequacy.Check check) {
    return Stream.concat(Stream.of(check.subject()), check.against().stream());
  }
}
