package org.morphosim.analysis.internal.job.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.ensemble.validation.Family;
import org.morphosim.analysis.internal.ensemble.validation.Finding;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.ensemble.validation.Verdict;
import org.morphosim.analysis.internal.report.NoiseFigures;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.methods.Description;
import org.morphosim.analysis.internal.report.methods.Methods;
import org.morphosim.analysis.internal.report.methods.Opening;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.analysis.internal.report.run.Nonlinearity;
import org.morphosim.analysis.internal.report.run.Precision;
import org.morphosim.analysis.internal.report.theory.Findings;
import org.morphosim.analysis.internal.report.tissue.Movie;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** The report of a run, as a page and as text. A failed verdict comes before all else. */
final class RunReport {
  private final RunResult result;
  private final Scenario scenario;
  private final Validation validation;
  private final Opening opening;
  private final Findings findings;

  RunReport(RunResult result) {
    this.result = result;
    scenario = result.scenario();
    validation = result.validation();
    opening =
        Opening.withRates(
            Words.count(scenario.replicates(), "simulation")
                + " of "
                + Description.experiment(scenario)
                + ".",
            scenario);
    findings =
        new Findings(result.theory(), result.ensemble(), result.tissue(), result.transport().get());
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(failed() ? List.of(verdict(), "") : List.of());
    lines.addAll(List.of(scenario.name(), opening.text(), "", findings.text(), "", verdict()));
    validation.explanation().forEach(line -> lines.add("  " + line));
    result.nonlinearity().map(Nonlinearity::describe).ifPresent(lines::addAll);
    lines.add(size());
    return lines;
  }

  Page page(ImageOutputs images, Optional<Movie> movie) {
    Page page = new Page(scenario.name());
    if (failed()) {
      page.banner(Page.Tone.BAD, verdict(), validation.explanation());
    }
    List<Figure> others = findings.addTo(opening.addTo(page));
    if (!failed()) {
      page.banner(
          validation.verdict() == Verdict.PASS ? Page.Tone.GOOD : Page.Tone.UNSURE,
          verdict(),
          List.of());
    }
    movie.ifPresent(each -> page.video(Movie.FILE, each.caption()));
    others.forEach(page::figure);
    ProfileFigures profiles = new ProfileFigures(result.theory(), result.ensemble());
    page.figure(profiles.pools());
    profiles.kymograph().ifPresent(page::figure);
    if (scenario.replicates() > 1) {
      addPrecision(page);
    }
    result
        .nonlinearity()
        .ifPresent(
            found ->
                page.banner(Page.Tone.PLAIN, "Finite receptors", found.describe())
                    .figure(found.figure()));
    result.tissue().addNotes(page);
    addTests(page);
    return methods().addTo(page.scenario(scenario), reproduction(images));
  }

  private boolean failed() {
    return validation.verdict() == Verdict.FAIL;
  }

  private String verdict() {
    return "Verdict: "
        + validation.verdict().label()
        + ". "
        + switch (validation.verdict()) {
          case PASS -> "The simulation agrees with the " + theory() + ".";
          case FAIL -> "The simulation disagrees with the " + theory() + ".";
          case INCONCLUSIVE -> "The ensemble is too small to test the simulation.";
        };
  }

  private String theory() {
    return validation.exact() ? "exact theory" : "mean-field approximation";
  }

  private String size() {
    return String.format(
        "%s%s in %s on the %s engine, seed %s.",
        Words.count(scenario.replicates(), "replicate"),
        result.engine().drawsJumps() ? ", " + Words.count(result.events(), "event") : "",
        Words.time(result.seconds()),
        result.engine().label(),
        scenario.seed());
  }

  private void addPrecision(Page page) {
    if (scenario.tissue().isRow()) {
      page.figure(new Precision(result.theory(), result.ensemble()).figure());
    } else {
      page.paragraph(
          "Positional errors are left out, because a sheet has no one axis along which cells read"
              + " their position. The noise of every cell is in cells.csv.");
    }
  }

  private void addTests(Page page) {
    TextTable table = new TextTable("Tests of", "Number", "p", "Worst");
    for (Family family : validation.families()) {
      table.row(
          family.name(),
          Words.count(family.tests()),
          Words.number(family.p(), 2),
          family.worst().map(Finding::describe).orElse("not tested"));
    }
    NoiseFigures noise = new NoiseFigures(result.theory(), result.ensemble());
    page.heading("The tests behind the verdict")
        .paragraph(size() + " " + String.join(" ", validation.explanation()))
        .table(table)
        .note(
            "Each p allows for the number of tests in its row, and the verdict's p also for the"
                + " number of rows.")
        .figure(noise.residuals());
    if (scenario.replicates() > 1) {
      page.figure(noise.variance());
    }
  }

  private Methods methods() {
    List<Family> tested =
        validation.families().stream().filter(family -> family.tests() > 0).toList();
    Methods methods =
        new Methods().system(scenario).protocol(scenario).simulation(scenario, result.engine());
    return tested.isEmpty()
        ? methods
        : methods.add(
            "We compared the "
                + Words.list(tested.stream().map(Family::name).toList())
                + " with the "
                + theory()
                + " in "
                + Words.count(tested.stream().mapToLong(Family::tests).sum(), "test")
                + ", Bonferroni-corrected to a false-alarm rate of "
                + Words.percent(Validation.FALSE_ALARM_RATE)
                + " (verdict: "
                + validation.verdict().label()
                + ").");
  }

  private Reproduction reproduction(ImageOutputs images) {
    List<String> options = new ArrayList<>(List.of("--engine", result.engine().label()));
    if (result.tracks() > 0) {
      options.addAll(List.of("--tracks", Integer.toString(result.tracks())));
    }
    if (images.movie()) {
      options.add("--movie");
    }
    if (images.stacks()) {
      options.add("--stack");
    }
    return Reproduction.ofSavedScenario("run", options);
  }
}
