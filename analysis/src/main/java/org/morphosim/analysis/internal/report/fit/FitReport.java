package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.methods.Reproduction;
import org.morphosim.sim.internal.input.Words;

/** A fit in words, files and figures. A lack of fit comes before all else. */
public record FitReport(Fit fit) {
  /** How some files were read, with a paragraph for those that were read alike. */
  public static List<String> reading(List<Curve> curves) {
    return curves.stream()
        .collect(
            Collectors.groupingBy(
                curve -> curve.notes().stream().map(note -> note.replaceAll("\\d+", "")).toList(),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .map(FitReport::readAlike)
        .toList();
  }

  private static String readAlike(List<Curve> curves) {
    Predicate<String> common =
        note -> curves.stream().allMatch(curve -> curve.notes().contains(note));
    return Stream.concat(
            curves.stream()
                .map(
                    curve ->
                        curve.name()
                            + ": "
                            + Words.count(curve.xs().length, "point")
                            + "."
                            + curve.notes().stream()
                                .filter(common.negate())
                                .map(note -> " " + note)
                                .collect(Collectors.joining())),
            curves.get(0).notes().stream().filter(common).map(note -> "  " + note))
        .collect(Collectors.joining("\n"));
  }

  /**
   * The results for a terminal.
   *
   * @param reading paragraphs on how the files were read
   */
  public String text(List<String> reading) {
    AdequacyReport adequacy = new AdequacyReport(fit);
    RatioReport ratios = new RatioReport(fit);
    DesignReport design = new DesignReport(fit);
    String verdict = paragraph(adequacy.heading(), adequacy.lines());
    List<String> paragraphs = new ArrayList<>(adequacy.failed() ? List.of(verdict) : List.of());
    paragraphs.add(new FitMethods(fit).opening().text());
    if (compares()) {
      paragraphs.add(paragraph(ratios.heading(), ratios.lines()));
      paragraphs.add(ratios.table().toString());
    }
    paragraphs.add(parameters().toString());
    paragraphs.add(derived().toString());
    if (!adequacy.failed()) {
      paragraphs.add(verdict);
    }
    paragraphs.add(String.join("\n", new Remarks(fit).lines()));
    if (combines()) {
      paragraphs.add(design.experiments().toString());
    }
    if (!fit.suggestions().isEmpty()) {
      paragraphs.add(design.suggestions() + "\n" + design.aboutSuggestions());
    }
    paragraphs.addAll(reading);
    return String.join("\n\n", paragraphs);
  }

  public void write(ResultFolder folder, Reproduction reproduction) {
    new FitFiles(fit).write(folder);
    Page page = new Page("Fit of " + fit.study().name());
    List<Subject> subjects = List.copyOf(fit.curves().keySet());
    addAnswer(page, subjects);
    subjects.stream().skip(1).forEach(subject -> addCurves(page, subjects, subject));
    DesignReport design = new DesignReport(fit);
    if (combines()) {
      page.heading("What each experiment adds")
          .table(design.experiments())
          .paragraph(design.aboutExperiments());
    }
    if (!fit.suggestions().isEmpty()) {
      page.heading("What to measure next")
          .table(design.suggestions())
          .paragraph(design.aboutSuggestions());
    }
    page.figure(new FitFigures(fit).likelihoods());
    if (!subjects.isEmpty()) {
      page.folded(
          "How the files were read",
          String.join(
              "\n\n",
              reading(
                  subjects.stream()
                      .flatMap(each -> each.files().stream())
                      .map(Evidence::curve)
                      .toList())));
    }
    fit.study().conditions().forEach(condition -> page.scenario(FitFiles.named(fit, condition)));
    new FitMethods(fit).methods().addTo(page, reproduction).write(folder);
  }

  private void addAnswer(Page page, List<Subject> subjects) {
    AdequacyReport adequacy = new AdequacyReport(fit);
    RatioReport ratios = new RatioReport(fit);
    if (adequacy.failed()) {
      page.banner(Page.Tone.BAD, adequacy.heading(), adequacy.lines());
    }
    new FitMethods(fit).opening().addTo(page);
    if (compares()) {
      page.banner(Page.Tone.PLAIN, ratios.heading(), ratios.lines())
          .figure(ratios.figure())
          .table(ratios.table());
    }
    page.table(parameters()).table(derived());
    subjects.stream().findFirst().ifPresent(first -> addCurves(page, subjects, first));
    if (!adequacy.failed()) {
      page.banner(
          fit.adequacy().adequate().isPresent() ? Page.Tone.GOOD : Page.Tone.UNSURE,
          adequacy.heading(),
          adequacy.lines());
    }
    addRemarks(page);
  }

  private void addCurves(Page page, List<Subject> subjects, Subject subject) {
    List<FittedCurve> curves = Objects.requireNonNull(fit.curves().get(subject));
    page.figure(new FitFigures(fit).curves(subject, curves, subjects.indexOf(subject) + 1))
        .note("The data above are from " + Names.of(subject) + ".");
  }

  private void addRemarks(Page page) {
    Remarks remarks = new Remarks(fit);
    boolean sound = remarks.sound() && !new AdequacyReport(fit).failed();
    page.banner(
        sound ? Page.Tone.PLAIN : Page.Tone.UNSURE,
        sound ? "Every free parameter is determined" : "Read this before using the values",
        remarks.lines());
  }

  private boolean compares() {
    return fit.study().conditions().size() > 1;
  }

  private boolean combines() {
    return fit.study().experiments().size() > 1;
  }

  private static String paragraph(String heading, List<String> lines) {
    return heading + ".\n" + String.join("\n", lines).indent(2).stripTrailing();
  }

  private TextTable parameters() {
    return Estimates.table(fit, "Parameter", fit.parameters());
  }

  private TextTable derived() {
    return Estimates.table(fit, "Derived", fit.derived());
  }
}
