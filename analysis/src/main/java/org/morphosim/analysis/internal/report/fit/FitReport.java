package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;

/** A fit in words, files and figures. */
public record FitReport(Fit fit) {
  /**
   * The results for a terminal. A lack of fit comes before everything else.
   *
   * @param reading paragraphs on how the files were read
   */
  public String text(List<String> reading) {
    AdequacyReport adequacy = new AdequacyReport(fit);
    List<String> paragraphs = new ArrayList<>(reading);
    paragraphs.add(
        adequacy.failed() ? 0 : paragraphs.size(),
        adequacy.heading() + ".\n" + String.join("\n", adequacy.lines()).indent(2).stripTrailing());
    paragraphs.add(parameters().toString());
    paragraphs.add(derived().toString());
    paragraphs.add(String.join("\n", new Remarks(fit).lines()));
    return String.join("\n\n", paragraphs);
  }

  public void write(ResultFolder folder) {
    new FitFiles(fit).write(folder);
    AdequacyReport adequacy = new AdequacyReport(fit);
    Remarks remarks = new Remarks(fit);
    boolean sound = remarks.sound() && !adequacy.failed();
    Page page =
        new Page(
                "Fit of " + fit.scenario().name(),
                "Least squares on the exact theory, with profile-likelihood intervals")
            .banner(
                fit.adequacy()
                    .adequate()
                    .map(fits -> fits ? Page.Tone.GOOD : Page.Tone.BAD)
                    .orElse(Page.Tone.UNSURE),
                adequacy.heading(),
                adequacy.lines())
            .table(parameters())
            .table(derived())
            .banner(
                sound ? Page.Tone.PLAIN : Page.Tone.UNSURE,
                sound ? "Every free parameter is determined" : "Read this before using the values",
                remarks.lines());
    FitFigures figures = new FitFigures(fit);
    IntStream.range(0, fit.curves().size()).mapToObj(figures::curve).forEach(page::figure);
    page.figure(figures.likelihoods()).scenario(fit.scenario()).write(folder);
  }

  private TextTable parameters() {
    return Estimates.table("Parameter", fit.parameters());
  }

  private TextTable derived() {
    return Estimates.table("Derived", fit.derived());
  }
}
