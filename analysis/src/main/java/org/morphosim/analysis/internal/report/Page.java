package org.morphosim.analysis.internal.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.Version;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Picture;
import org.morphosim.sim.internal.input.Resources;
import org.morphosim.sim.internal.input.TextFiles;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;

/** Builds {@code report.html}. All text is escaped, and figures are both embedded and saved. */
public final class Page {
  private static final int LARGEST_EMBEDDED = 3 << 20;

  private final String title;
  private final List<Function<ResultFolder, String>> parts = new ArrayList<>();
  private int figures;

  /** The colour of a banner. */
  public enum Tone {
    GOOD,
    BAD,
    UNSURE,
    PLAIN
  }

  public Page(String title) {
    this.title = title;
    add(element("h1", title));
  }

  /** Adds the sentence that says what was done. */
  public Page lead(String sentence) {
    return add("<p class=\"lead\">" + escape(sentence) + "</p>");
  }

  /** Adds a paragraph in small print. */
  public Page note(String text) {
    return add("<p class=\"note\">" + escape(text) + "</p>");
  }

  /** Adds text to be typed. */
  public Page code(String text) {
    return add("<pre><code>" + escape(text) + "</code></pre>");
  }

  public Page banner(Tone tone, String heading, List<String> lines) {
    return add(
        "<section class=\"banner "
            + tone.name().toLowerCase(Locale.ROOT)
            + "\">"
            + element("h2", heading)
            + elements("p", lines)
            + "</section>");
  }

  public Page heading(String text) {
    return add(element("h2", text));
  }

  public Page paragraph(String text) {
    return add(element("p", text));
  }

  public Page table(TextTable table) {
    List<List<String>> lines = table.lines();
    StringBuilder html =
        new StringBuilder(
            "<div class=\"wide\"><table><tr>" + elements("th", lines.get(0)) + "</tr>");
    lines.stream()
        .skip(1)
        .forEach(row -> html.append("\n<tr>").append(elements("td", row)).append("</tr>"));
    return add(html + "</table></div>");
  }

  /** Adds the scenario, folded away. */
  public Page scenario(Scenario scenario) {
    return folded(
        "The scenario in full: " + scenario.name(), ScenarioWriter.formatBesideTissue(scenario));
  }

  /** Adds text that keeps its lines, and is shown on a click. */
  public Page folded(String summary, String text) {
    return add("<details>" + element("summary", summary) + element("pre", text) + "</details>");
  }

  public Page figure(Figure figure) {
    int number = ++figures;
    parts.add(folder -> draw(figure, number, folder));
    return this;
  }

  /** Adds an MP4 that is already in the folder. A large one is linked, and not embedded. */
  public Page video(String file, String caption) {
    parts.add(
        folder ->
            "<figure><video controls loop muted src=\""
                + videoSource(folder, file)
                + "\"></video><figcaption>"
                + element("b", "Movie.")
                + " "
                + escape(caption)
                + " <a href=\""
                + file
                + "\">MP4</a></figcaption></figure>");
    return this;
  }

  public void write(ResultFolder folder) {
    List<String> body = Workers.map(parts, part -> part.apply(folder));
    folder.write(
        ResultFolder.REPORT,
        String.join(
            "\n",
            "<!DOCTYPE html>",
            "<html lang=\"en\"><head><meta charset=\"utf-8\">",
            "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">",
            element("title", title),
            "<style>\n" + Resources.text(Page.class, "report.css") + "</style></head><body>",
            String.join("\n", body),
            element("footer", "Made by morphosim " + Version.NUMBER + "."),
            "</body></html>\n"));
  }

  private static String draw(Figure figure, int number, ResultFolder folder) {
    String heading = "Figure " + number + ". " + figure.title() + ".";
    if (!Picture.canDraw()) {
      return element(
          "p", heading + " Not drawn: Java found no fonts. Install fontconfig and any font.");
    }
    Picture picture = new Picture(figure, folder.figureWidth());
    byte[] png = picture.png();
    String file = ResultFolder.FIGURES + "/" + figure.name();
    folder.write(file + ".png", out -> out.write(png));
    folder.write(file + ".svg", out -> out.write(picture.svg()));
    folder.write(file + ".pdf", out -> out.write(picture.pdf(figure.title())));
    Optional<ResultFolder.Content> numbers = picture.csv();
    numbers.ifPresent(table -> folder.write(file + ".csv", table));
    return String.format(
        Locale.ROOT,
        "<figure><img alt=\"%s\" width=\"%d\" src=\"data:image/png;base64,%s\"><figcaption>%s %s <a"
            + " href=\"%6$s.pdf\">PDF</a> <a href=\"%6$s.svg\">SVG</a> <a href=\"%6$s.png\">PNG</a>"
            + (numbers.isPresent() ? " <a href=\"%6$s.csv\">CSV</a>" : "")
            + "</figcaption></figure>",
        escape(figure.title()),
        picture.width(),
        Base64.getEncoder().encodeToString(picture.reduce(png, LARGEST_EMBEDDED)),
        element("b", heading),
        escape(figure.caption()),
        file);
  }

  private static String videoSource(ResultFolder folder, String name) {
    Path file = folder.path().resolve(name);
    try {
      return Files.size(file) > LARGEST_EMBEDDED
          ? name
          : "data:video/mp4;base64," + Base64.getEncoder().encodeToString(Files.readAllBytes(file));
    } catch (IOException e) {
      throw TextFiles.unreadable(file, e);
    }
  }

  private Page add(String html) {
    parts.add(folder -> html);
    return this;
  }

  private static String elements(String tag, List<String> texts) {
    return texts.stream().map(text -> element(tag, text)).collect(Collectors.joining());
  }

  private static String element(String tag, String text) {
    return "<" + tag + ">" + escape(text) + "</" + tag + ">";
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
