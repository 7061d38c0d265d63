package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;

/**
 * A fit in words, files and figures. A lack of fit comes first, and then how the conditions differ.
 */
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
                            + curve.xs().length
                            + " points."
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
    List<String> paragraphs = new ArrayList<>(reading);
    if (compares()) {
      paragraphs.add(paragraph(ratios.heading(), ratios.lines()));
      paragraphs.add(ratios.table().toString());
    }
    paragraphs.add(
        adequacy.failed() ? 0 : paragraphs.size(), paragraph(adequacy.heading(), adequacy.lines()));
    if (combines()) {
      paragraphs.add(design.experiments().toString());
    }
    paragraphs.add(parameters().toString());
    paragraphs.add(derived().toString());
    paragraphs.add(String.join("\n", new Remarks(fit).lines()));
    if (!fit.suggestions().isEmpty()) {
      paragraphs.add(design.suggestions() + "\n" + design.aboutSuggestions());
    }
    return String.join("\n\n", paragraphs);
  }

  public void write(ResultFolder folder) {
    new FitFiles(fit).write(folder);
    Page page =
        new Page(
            "Fit of " + fit.study().name(),
            "Least squares on the exact theory, with profile-likelihood intervals");
    addAnswer(page);
    FitFigures figures = new FitFigures(fit);
    DesignReport design = new DesignReport(fit);
    if (!compares()) {
      addValues(page);
    }
    List<Subject> subjects = List.copyOf(fit.curves().keySet());
    fit.curves()
        .forEach(
            (subject, curves) ->
                page.figure(figures.curves(subject, curves, subjects.indexOf(subject) + 1)));
    if (combines()) {
      page.heading("What each experiment adds")
          .table(design.experiments())
          .paragraph(design.aboutExperiments());
    }
    if (compares()) {
      addValues(page.heading("The values"));
    }
    if (!fit.suggestions().isEmpty()) {
      page.heading("What to measure next")
          .table(design.suggestions())
          .paragraph(design.aboutSuggestions());
    }
    page.figure(figures.likelihoods());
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
    page.write(folder);
  }

  private void addAnswer(Page page) {
    AdequacyReport adequacy = new AdequacyReport(fit);
    RatioReport ratios = new RatioReport(fit);
    Page.Tone tone =
        fit.adequacy()
            .adequate()
            .map(fits -> fits ? Page.Tone.GOOD : Page.Tone.BAD)
            .orElse(Page.Tone.UNSURE);
    if (adequacy.failed()) {
      page.banner(tone, adequacy.heading(), adequacy.lines());
    }
    if (compares()) {
      page.banner(Page.Tone.PLAIN, ratios.heading(), ratios.lines())
          .figure(ratios.figure())
          .table(ratios.table());
    }
    if (!adequacy.failed()) {
      page.banner(tone, adequacy.heading(), adequacy.lines());
    }
  }

  private void addValues(Page page) {
    Remarks remarks = new Remarks(fit);
    boolean sound = remarks.sound() && !new AdequacyReport(fit).failed();
    page.table(parameters())
        .table(derived())
        .banner(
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
    return Estimates.table("Parameter", fit.parameters());
  }

  private TextTable derived() {
    return Estimates.table("Derived", fit.derived());
  }
}
