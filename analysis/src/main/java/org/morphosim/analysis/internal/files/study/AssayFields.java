package org.morphosim.analysis.internal.files.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Evidence;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Target;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.geometry.Point;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Readout;
import org.morphosim.sim.internal.scenario.Scenario;

/** The fields of an experiment that say what was measured. */
final class AssayFields {
  private static final List<String> COMMON = List.of("name", "condition", "assay", "set", "free");
  private static final List<String> OF_FILES = List.of("data", "options", "weights");
  private static final String READOUT = "readout";
  private static final String UNTIL = "until";
  private static final String FROM = "from";
  private static final String ZERO = "zero";

  private final Field field;
  private final Scenario scenario;
  private final DataFiles files;
  private final String assay;

  AssayFields(Field field, Scenario scenario, DataFiles files) {
    this.field = field;
    this.scenario = scenario;
    this.files = files;
    assay = field.get("assay").oneOf(List.of("frap", "profile", "uptake", "timecourse", "target"));
    List<String> own =
        switch (assay) {
          case "frap" -> List.of(FROM, UNTIL);
          case "profile" -> List.of(READOUT, "along");
          case "uptake", "timecourse" -> List.of(READOUT, ZERO, FROM, UNTIL, "scale");
          default -> List.of("targets");
        };
    field
        .refusing(
            "an experiment lists its files under \"data\". Write that instead.", "file", "files")
        .allowOnly(
            Stream.of(COMMON, assay.equals("target") ? List.<String>of() : OF_FILES, own)
                .flatMap(List::stream)
                .toList());
  }

  String name() {
    return assay;
  }

  Experiment.Data data(boolean equalWeights) {
    if (assay.equals("target")) {
      List<Target> targets = field.get("targets").oneOrMore().stream().map(this::target).toList();
      if (targets.isEmpty()) {
        throw field.get("targets").error("give at least one, such as \"lambda=28+-1\".");
      }
      return new Experiment.Data(List.of(), targets, false);
    }
    if (assay.equals("frap") && scenario.firstBleach().isEmpty()) {
      throw field.error(
          "its scenario has no bleach, so it is not known which cells recover. Add one, as in"
              + " \"set\": {\"start\": \"steady\", \"events\": [{\"at\": 0, \"bleach\": {\"from\":"
              + " 6, \"to\": 9, \"b\": 0.2}}]}.");
    }
    Function<Curve, Evidence> evidence = evidence();
    List<Curve> curves = files.read(field, assay, window());
    return new Experiment.Data(
        field.explaining(
            () -> ReadingOptions.inStudyTerms(() -> curves.stream().map(evidence).toList())),
        List.of(),
        equalWeights);
  }

  private Target target(Field given) {
    return given.explaining(
        () -> {
          Target target = Target.parse(given.text(), "target");
          target.quantity().requireDefinedFor(scenario);
          return target;
        });
  }

  private Function<Curve, Evidence> evidence() {
    Readout all = Readout.ofEverything(scenario);
    Readout readout =
        field.find(READOUT).map(given -> Readout.read(given, READOUT, scenario)).orElse(all);
    boolean freeScale =
        field
            .find("scale")
            .map(
                given ->
                    given
                        .oneOf(assay.equals("uptake") ? List.of("free") : List.of("free", "share"))
                        .equals("free"))
            .orElse(false);
    if (assay.equals("uptake") && !readout.pools().equals(all.pools())) {
      throw field.get(READOUT).error("uptake counts the dye in every pool. Give a region alone.");
    }
    double[] positions = positions();
    return switch (assay) {
      case "frap" -> curve -> Evidence.frap(curve, scenario);
      case "profile" -> curve -> Evidence.profile(curve, scenario, readout, positions);
      case "uptake" -> curve -> Evidence.uptake(curve, scenario, readout.region());
      default -> curve -> Evidence.timeCourse(curve, scenario, readout, freeScale);
    };
  }

  /** Where each cell lies on a profile's axis. */
  private double[] positions() {
    Tissue tissue = scenario.tissue();
    String along =
        field
            .find("along")
            .map(
                given ->
                    given.oneOf(
                        tissue.isRow() ? List.of("x", "distance") : List.of("x", "y", "distance")))
            .orElse("x");
    return along.equals("distance")
        ? Distances.from(tissue, scenario.kinetics().source().region())
        : IntStream.range(0, tissue.cellCount())
            .mapToObj(cell -> tissue.cell(cell).centre())
            .mapToDouble(along.equals("x") ? Point::x : Point::y)
            .toArray();
  }

  /** Puts a curve on the experiment's clock, and cuts it to the times that are to be fitted. */
  private UnaryOperator<Curve> window() {
    double zero = time(ZERO, 0);
    double from = time(FROM, Double.NEGATIVE_INFINITY);
    double until = time(UNTIL, Double.POSITIVE_INFINITY);
    List<String> notes = new ArrayList<>();
    if (assay.equals("timecourse") || assay.equals("uptake")) {
      notes.add(
          (assay.equals("uptake") ? "The dye is added" : "The scenario's clock starts")
              + " at "
              + Words.number(zero)
              + " s on the file's clock.");
    }
    field
        .find(FROM)
        .ifPresent(given -> notes.add("Times before " + Words.number(from) + " s are left out."));
    field
        .find(UNTIL)
        .ifPresent(given -> notes.add("Times from " + Words.number(until) + " s on are left out."));
    return curve ->
        notes.isEmpty()
            ? curve
            : curve.moved(
                time -> time - zero >= from && time - zero < until ? time - zero : Double.NaN,
                String.join(" ", notes));
  }

  private double time(String key, double otherwise) {
    return field.find(key).map(given -> given.signed(Dimension.TIME)).orElse(otherwise);
  }
}
