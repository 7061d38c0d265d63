package org.morphosim.analysis.internal.report.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Likelihood;
import org.morphosim.analysis.internal.inference.fit.Misfit;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A fit in words, files and figures. */
public record FitReport(Fit fit) {
  private static final double POOR_R2 = 0.9;
  private static final double MISSED_TARGET = 2;

  public TextTable table() {
    TextTable table = new TextTable("Parameter", "Value", "95% interval");
    for (int i = 0; i < fit.parameters().size(); i++) {
      Fit.Parameter each = fit.parameters().get(i);
      table.row(
          each.name() + unit(i),
          each.identifiable() ? Words.number(each.value(), 4) : "not determined",
          interval(each));
    }
    return table;
  }

  /** What the user should know before quoting the table. */
  public List<String> remarks() {
    List<String> lines = new ArrayList<>();
    for (Evidence curve : fit.curves()) {
      double explained = curve.explained(model());
      lines.add(
          "R² = "
              + Words.number(explained, 4)
              + " for "
              + curve.curve().name()
              + "."
              + (explained >= POOR_R2
                  ? ""
                  : " That is poor: unless the data are noisy, the model misses them and the"
                      + " intervals mean little."));
    }
    fit.curves().stream()
        .filter(this::startsInTheSource)
        .forEach(
            curve ->
                lines.add(
                    curve.curve().name()
                        + " is taken to start in the middle of cell 0, inside the source. If it"
                        + " starts at the source's edge, add --profile-origin="
                        + Words.number(-sourceEdge())
                        + "um."));
    for (Target target : fit.targets()) {
      lines.add(
          target.name()
              + " = "
              + Words.number(target.of(model()), 4)
              + " for a target of "
              + Words.number(target.value())
              + " ± "
              + Words.number(target.error(), 2)
              + (missed(target)
                  ? ". The target is missed: free more parameters, or check it."
                  : "."));
    }
    lines.addAll(limitsOfTheIntervals());
    return lines;
  }

  private List<String> limitsOfTheIntervals() {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i < fit.parameters().size(); i++) {
      String name = fit.parameters().get(i).name();
      fit.heldBy(i)
          .ifPresent(
              other ->
                  lines.add(
                      "The interval of "
                          + name
                          + " ends at the value of "
                          + other
                          + ", which it cannot pass. Free "
                          + other
                          + " as well."));
    }
    List<String> open =
        fit.parameters().stream()
            .filter(each -> !each.identifiable())
            .map(Fit.Parameter::name)
            .toList();
    if (!open.isEmpty()) {
      lines.add(
          "These data cannot determine "
              + String.join(", ", open)
              + ". scenario.json holds one of many choices that fit equally well; do not quote"
              + " it.");
    }
    if (fit.curves().size() == 1 && fit.curves().get(0).curve().errors().isEmpty()) {
      lines.add(
          "A single trace cannot show how specimens differ, so the intervals leave that out.");
    }
    lines.add("The intervals take every other parameter as known exactly.");
    return lines;
  }

  public void write(ResultFolder folder) {
    folder.write(ResultFolder.SCENARIO, ScenarioWriter.format(fit.scenario()));
    folder.write(
        "residuals.csv",
        Csv.table(
            "file,kind,time_s,x_um,data,error,fit",
            csv -> fit.curves().forEach(curve -> writeResiduals(csv, curve))));
    folder.write("fit.json", json());
    boolean sound =
        fit.parameters().stream().allMatch(Fit.Parameter::identifiable)
            && !(fit.explained() < POOR_R2)
            && fit.targets().stream().noneMatch(this::missed);
    Page page =
        new Page(
                "Fit of " + fit.scenario().name(),
                "Least squares on the exact theory, with profile-likelihood intervals")
            .banner(
                sound ? Page.Tone.GOOD : Page.Tone.UNSURE,
                sound ? "Every free parameter is determined" : "Read this before using the values",
                remarks())
            .table(table());
    for (int i = 0; i < fit.curves().size(); i++) {
      Evidence curve = fit.curves().get(i);
      page.figure(
          new Figure(
              "fit-" + (i + 1),
              (curve.isFrap() ? "Recovery: " : "Profile: ") + curve.curve().name(),
              "The data, the fit and the residuals. " + String.join(" ", curve.curve().notes()),
              () -> panels(curve)));
    }
    Transport transport = Transport.of(model());
    page.figure(
            new Figure(
                "likelihood",
                "Profile likelihoods",
                "How much worse the fit gets when one parameter is held at a value and the others"
                    + " are refitted. The interval is where the curve lies below the dashed line; a"
                    + " flat side means that the data set no limit there.",
                fit.parameters().size() == 3 ? 3 : 2,
                () ->
                    IntStream.range(0, fit.parameters().size())
                        .mapToObj(this::likelihood)
                        .toList()))
        .heading("Transport with the fitted values")
        .table(transport.modeTable())
        .table(transport.summaryTable())
        .scenario(fit.scenario())
        .write(folder);
  }

  private Scenario model() {
    return fit.scenario().linearised();
  }

  /** Line scans often start at the source's edge, and their zero is then easily mistaken. */
  private boolean startsInTheSource(Evidence curve) {
    return !curve.isFrap()
        && fit.scenario().sourceSpan().from() <= 0
        && sourceEdge() > 0
        && Math.abs(curve.curve().xs()[0]) < fit.scenario().tissue().cellSize() / 2;
  }

  private double sourceEdge() {
    return (fit.scenario().sourceSpan().to() + 0.5) * fit.scenario().tissue().cellSize();
  }

  private boolean missed(Target target) {
    return !(Math.abs(target.residual(model())) <= MISSED_TARGET);
  }

  private JsonNode json() {
    ObjectNode root = StoredRun.newVersioned();
    Json.put(root, "r2", fit.explained());
    ObjectNode parameters = root.putObject("parameters");
    for (Fit.Parameter each : fit.parameters()) {
      ObjectNode node =
          parameters.putObject(each.name()).put("value", each.value()).put("low", each.low());
      Json.put(node, "high", each.high());
      node.put("identifiable", each.identifiable());
    }
    ArrayNode files = root.putArray("files");
    for (Evidence curve : fit.curves()) {
      double[] line = curve.calibration(curve.shape(model()), curve.curve().means());
      Json.put(
          files
              .addObject()
              .put("file", curve.curve().name())
              .put("points", curve.curve().xs().length)
              .put("background", line[0])
              .put("scale", line[1]),
          "r2",
          curve.explained(model()));
    }
    ObjectNode targets = root.putObject("targets");
    fit.targets()
        .forEach(
            target ->
                Json.put(
                    targets
                        .putObject(target.name())
                        .put("target", target.value())
                        .put("met", !missed(target)),
                    "value",
                    target.of(model())));
    return root;
  }

  private void writeResiduals(Csv csv, Evidence curve) {
    double[] xs = curve.curve().xs();
    double[] data = curve.curve().means();
    double[] errors = curve.curve().errors().orElse(Series.map(xs, x -> Double.NaN));
    double[] fitted = curve.fitted(curve.shape(model()), data);
    for (int i = 0; i < xs.length; i++) {
      csv.row(
          curve.curve().name(),
          curve.isFrap() ? "frap" : "profile",
          curve.isFrap() ? xs[i] : Double.NaN,
          curve.isFrap() ? Double.NaN : xs[i],
          data[i],
          errors[i],
          fitted[i]);
    }
  }

  private List<Plot> panels(Evidence curve) {
    double[] xs = curve.curve().xs();
    double[] data = curve.curve().means();
    double[] shape = curve.shape(model());
    double[] line = curve.calibration(shape, data);
    double[] fine = Series.linear(curve.isFrap() ? 0 : xs[0], xs[xs.length - 1], 400);
    TimeScale scale = TimeScale.forSpan(xs[xs.length - 1]);
    UnaryOperator<double[]> shown = values -> curve.isFrap() ? scale.convert(values) : values;
    Supplier<Axis> along = () -> curve.isFrap() ? scale.axis().from(0) : Axis.position();
    Plot main =
        new Plot(
            along.get(),
            Axis.linear(curve.isFrap() ? "Recovery (fraction)" : "Intensity (the file's units)")
                .from(Math.min(0, Arrays.stream(data).min().orElseThrow())));
    curve
        .curve()
        .errors()
        .ifPresent(errors -> main.band(Palette.distinct(0), shown.apply(xs), data, errors));
    main.points("Data", Palette.distinct(0), shown.apply(xs), data)
        .line(
            "Fit",
            Palette.distinct(1),
            shown.apply(fine),
            Series.map(curve.shape(model(), fine), value -> line[0] + line[1] * value));
    return List.of(
        main,
        new Plot(along.get(), Axis.linear("Data − fit"))
            .level(0)
            .points(
                "",
                Palette.distinct(0),
                shown.apply(xs),
                Series.zip(data, curve.fitted(shape, data), (x, y) -> x - y)));
  }

  private Plot likelihood(int index) {
    Likelihood profile = fit.likelihood(index);
    Fit.Parameter parameter = fit.parameters().get(index);
    List<Misfit.Point> near =
        profile.visited().stream().filter(point -> profile.rise(point) < 2.5).toList();
    double[] values = near.stream().mapToDouble(profile::value).toArray();
    double[] rises = near.stream().mapToDouble(profile::rise).toArray();
    String label = parameter.name() + unit(index);
    return new Plot(
            fit.isRate(index) && parameter.high() > 5 * parameter.low()
                ? Axis.log(label)
                : Axis.linear(label),
            Axis.linear("√(rise in χ² / its 95% limit)").from(0))
        .titled(parameter.name() + (parameter.identifiable() ? "" : ": not determined"))
        .level(1)
        .line("", Palette.distinct(0), values, rises)
        .points("", Palette.distinct(0), values, rises);
  }

  private String unit(int index) {
    Dimension dimension =
        fit.scenario().kinetics().model().table().dimension(fit.parameters().get(index).name());
    return !fit.isRate(index) ? "" : dimension == Dimension.RATE ? " (1/s)" : " (µm²/s)";
  }

  private static String interval(Fit.Parameter each) {
    if (Double.isInfinite(each.high())) {
      return each.low() == 0 ? "any value fits" : "at least " + Words.number(each.low(), 3);
    }
    return each.low() == 0
        ? "at most " + Words.number(each.high(), 3)
        : Words.number(each.low(), 3) + " to " + Words.number(each.high(), 3);
  }
}
