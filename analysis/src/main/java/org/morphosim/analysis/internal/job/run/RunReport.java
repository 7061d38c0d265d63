package org.morphosim.analysis.internal.job.run;

import java.util.Optional;
import org.morphosim.analysis.internal.ensemble.validation.Family;
import org.morphosim.analysis.internal.ensemble.validation.Finding;
import org.morphosim.analysis.internal.ensemble.validation.Validation;
import org.morphosim.analysis.internal.report.NoiseFigures;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.SignalFigures;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.run.Precision;
import org.morphosim.analysis.internal.report.tissue.Movie;
import org.morphosim.sim.internal.input.Words;

/** The report of a run. */
final class RunReport {
  private RunReport() {}

  static Page of(RunResult result, Optional<Movie> movie) {
    Validation validation = result.validation();
    Page.Tone tone =
        switch (validation.verdict()) {
          case PASS -> Page.Tone.GOOD;
          case FAIL -> Page.Tone.BAD;
          case INCONCLUSIVE -> Page.Tone.UNSURE;
        };
    ProfileFigures profiles = new ProfileFigures(result.theory(), result.ensemble());
    NoiseFigures noise = new NoiseFigures(result.theory(), result.ensemble());
    Page page =
        new Page(result.scenario().name(), result.size())
            .banner(tone, "Verdict: " + validation.verdict().label(), validation.explanation());
    result
        .nonlinearity()
        .ifPresent(
            found ->
                page.banner(Page.Tone.PLAIN, "Finite receptors", found.describe())
                    .figure(found.figure()));
    movie.ifPresent(each -> page.video(Movie.FILE, each.caption()));
    new SignalFigures(result.theory(), result.ensemble()).addTo(page);
    result.tissue().addTo(page);
    page.figure(profiles.profiles()).figure(profiles.pools());
    profiles.kymograph().ifPresent(page::figure);
    page.figure(noise.residuals());
    if (result.scenario().replicates() > 1) {
      page.figure(noise.variance());
      if (result.scenario().tissue().isRow()) {
        page.figure(new Precision(result.theory(), result.ensemble()).figure());
      } else {
        page.paragraph(
            "Positional errors are left out, because a sheet has no one axis along which cells read"
                + " their position. The noise of every cell is in cells.csv.");
      }
    }
    profiles.recovery().ifPresent(page::figure);
    return page.heading("The tests")
        .paragraph(
            "Each p allows for the number of tests in its row, and the verdict's p also for the"
                + " number of rows.")
        .table(tests(validation))
        .scenario(result.scenario());
  }

  private static TextTable tests(Validation validation) {
    TextTable table = new TextTable("Tests of", "Number", "p", "Worst");
    for (Family family : validation.families()) {
      table.row(
          family.name(),
          Words.count(family.tests()),
          Words.number(family.p(), 2),
          family.worst().map(Finding::describe).orElse("not tested"));
    }
    return table;
  }
}
