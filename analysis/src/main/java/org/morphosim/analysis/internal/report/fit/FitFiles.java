package org.morphosim.analysis.internal.report.fit;

import java.util.List;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A fit's results for other programs to read. */
record FitFiles(Fit fit) {
  void write(ResultFolder folder) {
    folder.write(ResultFolder.SCENARIO, ScenarioWriter.format(fit.scenario()));
    folder.write(
        "residuals.csv",
        Csv.table(
            "file,kind,time_s,x_um,data,error,fit",
            csv -> fit.curves().forEach(curve -> writeResiduals(csv, curve))));
    folder.write("fit.json", json());
  }

  private JsonNode json() {
    ObjectNode root = StoredRun.newVersioned();
    root.put("adequate", fit.adequacy().adequate().orElse(null));
    Json.put(root, "r2", fit.explained());
    put(root.putObject("parameters"), fit.parameters());
    put(root.putObject("derived"), fit.derived());
    root.put("regime", fit.regime().orElse(null));
    ArrayNode files = root.putArray("files");
    for (FittedCurve curve : fit.curves()) {
      ObjectNode node =
          files
              .addObject()
              .put("file", curve.curve().name())
              .put("points", curve.curve().xs().length)
              .put("background", curve.calibration().background())
              .put("scale", curve.calibration().scale());
      Json.put(node, "r2", curve.explained());
    }
    ObjectNode targets = root.putObject("targets");
    for (Target target : fit.targets()) {
      ObjectNode node =
          targets
              .putObject(target.quantity().key())
              .put("target", target.value())
              .put("met", !new Remarks(fit).missed(target));
      Json.put(node, "value", target.quantity().of(fit.scenario().linearised()));
    }
    return root;
  }

  private static void put(ObjectNode into, List<Fit.Parameter> parameters) {
    for (Fit.Parameter each : parameters) {
      ObjectNode node = into.putObject(each.name());
      Json.put(node, "value", each.value());
      Json.put(node, "low", each.low());
      Json.put(node, "high", each.high());
      node.put("identifiable", each.identifiable());
    }
  }

  private static void writeResiduals(Csv csv, FittedCurve fitted) {
    Curve curve = fitted.curve();
    boolean profile = fitted.signal() instanceof Signal.Profile;
    double[] xs = curve.xs();
    double[] data = curve.means();
    double[] errors = curve.errors().orElse(Series.map(xs, x -> Double.NaN));
    double[] values = fitted.values();
    for (int i = 0; i < xs.length; i++) {
      csv.row(
          curve.name(),
          profile ? "profile" : "frap",
          profile ? Double.NaN : xs[i],
          profile ? xs[i] : Double.NaN,
          data[i],
          errors[i],
          values[i]);
    }
  }
}
