package org.morphosim.analysis.internal.report.fit;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Contribution;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Ratio;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.inference.fit.Suggestion;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A fit's results for other programs to read. */
record FitFiles(Fit fit) {
  private static final int LONGEST_NAME = 40;

  /** A condition's fitted scenario, named after it. */
  static Scenario named(Fit fit, Condition condition) {
    Scenario fitted = fit.scenario(condition);
    return condition.name().isEmpty()
        ? fitted
        : fitted.withName(fitted.name() + ", " + condition.name());
  }

  void write(ResultFolder folder) {
    List<Condition> conditions = fit.study().conditions();
    folder.write(ResultFolder.SCENARIO, ScenarioWriter.format(named(fit, conditions.get(0))));
    conditions.stream()
        .filter(each -> !each.name().isEmpty())
        .forEach(each -> folder.write(scenarioFile(each), ScenarioWriter.format(named(fit, each))));
    folder.write(
        "residuals.csv",
        Csv.table(
            "file,kind,time_s,x_um,data,error,fit,experiment,condition",
            csv ->
                fit.curves()
                    .forEach(
                        (subject, curves) ->
                            curves.forEach(
                                curve -> writeResiduals(csv, subject.experiment(), curve)))));
    folder.write("fit.json", json());
  }

  /** Names that differ only in what a file's name cannot hold are told apart by their numbers. */
  private String scenarioFile(Condition condition) {
    List<Condition> all = fit.study().conditions();
    Function<Condition, String> plain =
        each ->
            each.name()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceFirst("(.{" + LONGEST_NAME + "}).*", "$1")
                .replaceAll("^-|-$", "");
    String own = plain.apply(condition);
    boolean clear = !own.isEmpty() && all.stream().map(plain).filter(own::equals).count() == 1;
    return condition.name().isEmpty()
        ? ResultFolder.SCENARIO
        : "scenario-" + own + (clear ? "" : "_" + (all.indexOf(condition) + 1)) + ".json";
  }

  private JsonNode json() {
    ObjectNode root = StoredRun.newVersioned();
    root.put("adequate", fit.adequacy().adequate().orElse(null));
    Json.put(root, "r2", fit.explained());
    ObjectNode parameters = root.putObject("parameters");
    fit.parameters().forEach(each -> put(parameters.putObject(each.name()), each));
    ObjectNode derived = root.putObject("derived");
    fit.derived().forEach(each -> put(derived.putObject(each.name()), each));
    ObjectNode ratios = root.putObject("ratios");
    for (Ratio ratio : fit.ratios()) {
      ObjectNode node =
          put(ratios.putObject(ratio.name()), ratio.estimate())
              .put("reference", ratio.reference().name());
      Json.put(node, "p", ratio.p());
      node.put("differs", Double.isNaN(ratio.p()) ? null : Boolean.valueOf(ratio.differs()));
    }
    root.put("regime", fit.regime(fit.study().conditions().get(0)).orElse(null));
    ArrayNode conditions = root.putArray("conditions");
    for (Condition each : fit.study().conditions()) {
      conditions
          .addObject()
          .put("name", each.name())
          .put("scenario", scenarioFile(each))
          .put("regime", fit.regime(each).orElse(null));
    }
    putExperiments(root.putArray("experiments"));
    putFiles(root.putArray("files"));
    putTargets(root.putObject("targets"));
    ArrayNode next = root.putArray("measureNext");
    for (Suggestion each : fit.suggestions()) {
      ObjectNode node =
          next.addObject()
              .put("assay", each.assay().title())
              .put("condition", each.condition().name());
      each.determined().forEach(node.putArray("determines")::add);
      each.narrowing().forEach(node.putObject("narrowing")::put);
    }
    return root;
  }

  private void putExperiments(ArrayNode into) {
    for (Contribution each : fit.contributions()) {
      Experiment experiment = each.experiment();
      ObjectNode node =
          into.addObject()
              .put("name", experiment.name())
              .put("condition", experiment.condition().name())
              .put("assay", experiment.assay())
              .put("adequate", fit.adequacy().of(experiment).adequate().orElse(null));
      ObjectNode constrains = node.putObject("constrains");
      each.widening().forEach((name, factor) -> Json.put(constrains, name, factor));
    }
  }

  private void putFiles(ArrayNode into) {
    fit.curves()
        .forEach(
            (subject, curves) -> {
              for (FittedCurve curve : curves) {
                ObjectNode node =
                    into.addObject()
                        .put("file", curve.curve().name())
                        .put("experiment", subject.experiment().name())
                        .put("points", curve.curve().xs().length)
                        .put("background", curve.calibration().background())
                        .put("scale", curve.calibration().scale());
                Json.put(node, "r2", curve.explained());
              }
            });
  }

  private void putTargets(ObjectNode into) {
    for (Experiment experiment : fit.study().experiments()) {
      for (Target target : experiment.targets()) {
        ObjectNode node =
            into.putObject(Names.of(target, experiment))
                .put("target", target.value())
                .put("met", !new Remarks(fit).missed(target, experiment));
        Json.put(node, "value", target.quantity().of(fit.scenario(experiment)));
      }
    }
  }

  private static ObjectNode put(ObjectNode node, Estimate estimate) {
    Json.put(node, "value", estimate.value());
    Json.put(node, "low", estimate.low());
    Json.put(node, "high", estimate.high());
    return node.put("identifiable", estimate.identifiable());
  }

  private static void writeResiduals(Csv csv, Experiment experiment, FittedCurve fitted) {
    Curve curve = fitted.curve();
    boolean profile = fitted.signal() instanceof Signal.Profile;
    double[] xs = curve.xs();
    double[] data = curve.means();
    double[] errors = curve.errors().orElse(Series.map(xs, x -> Double.NaN));
    double[] values = fitted.values();
    for (int i = 0; i < xs.length; i++) {
      csv.row(
          curve.name(),
          fitted.signal().assay(),
          profile ? Double.NaN : xs[i],
          profile ? xs[i] : Double.NaN,
          data[i],
          errors[i],
          values[i],
          experiment.name(),
          experiment.condition().name());
    }
  }
}
