package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import tools.jackson.databind.node.ObjectNode;

/** Reads and writes the fields that give some cells other rates than the model's. */
final class RateFields {
  private static final int MAX_CLONES = 200;
  private static final int MAX_TISSUES = 10_000;
  private static final long MAX_VARIED_CELLS = 5_000_000;
  private static final double MAX_CV = 3;

  private RateFields() {}

  /** Adds a scenario's {@code clones} and {@code variability} to uniform rates. */
  static Kinetics read(Field root, Kinetics uniform, Tissue tissue) {
    Kinetics cloned =
        root.find("clones")
            .map(
                field -> checked(uniform.withClones(clones(field, uniform, tissue)), field, tissue))
            .orElse(uniform);
    return root.find("variability")
        .map(
            field ->
                checked(cloned.withVariability(variability(field, cloned, tissue)), field, tissue))
        .orElse(cloned);
  }

  static void write(ObjectNode root, Kinetics kinetics) {
    for (Clone clone : kinetics.clones()) {
      ObjectNode node = root.withArrayProperty("clones").addObject().put("name", clone.name());
      RegionFields.write(node.putObject(RegionFields.REGION), clone.region());
      clone.values().forEach(node.putObject("set")::put);
    }
    Variability variability = kinetics.variability();
    if (!variability.cv().isEmpty()) {
      ObjectNode node = root.putObject("variability");
      variability.cv().forEach(node.putObject("cv")::put);
      node.put("tissues", variability.tissues()).put("seed", variability.seed());
    }
  }

  /** The {@code set} of a clone or an event, which applies to a region or else to every cell. */
  static Map<String, Double> set(
      Field field, Optional<Region> region, Kinetics kinetics, Tissue tissue) {
    Map<String, Double> values =
        byName(
            field,
            kinetics,
            (name, value) -> value.nonNegative(kinetics.model().table().dimension(name)));
    if (values.getOrDefault(Source.RATE_NAME, 0.0) > 0
        && region.isPresent()
        && region.get().select(tissue).noneMatch(kinetics.source().region().in(tissue))) {
      throw field
          .get(Source.RATE_NAME)
          .error(
              "only cells of the source secrete, and this region has none of them. Widen the"
                  + " source, and set nu to 0 in those of its cells that are not to secrete.");
    }
    return values;
  }

  static Kinetics checked(Kinetics kinetics, Field cause, Tissue tissue) {
    return cause.explaining(
        () -> {
          kinetics.check(tissue);
          return kinetics;
        });
  }

  private static List<Clone> clones(Field list, Kinetics kinetics, Tissue tissue) {
    if (list.items().size() > MAX_CLONES) {
      throw list.error(
          "too many. Use at most " + MAX_CLONES + " clones; one clone may list scattered cells.");
    }
    List<Clone> clones = new ArrayList<>();
    for (Field field : list.items()) {
      field.allowOnly("name", RegionFields.REGION, "set");
      Region region = RegionFields.read(field.get(RegionFields.REGION), tissue);
      clones.add(
          new Clone(
              field
                  .find("name")
                  .map(Field::text)
                  .filter(name -> !name.isBlank())
                  .orElse("Clone " + (clones.size() + 1)),
              region,
              set(field.get("set"), Optional.of(region), kinetics, tissue)));
    }
    return clones;
  }

  private static Variability variability(Field field, Kinetics kinetics, Tissue tissue) {
    field.allowOnly("cv", "tissues", "seed");
    int tissues = field.find("tissues").map(count -> count.integer(1, MAX_TISSUES)).orElse(1);
    if ((long) tissues * tissue.cellCount() > MAX_VARIED_CELLS) {
      throw field
          .get("tissues")
          .error(
              "the tissues may have "
                  + Words.count(MAX_VARIED_CELLS)
                  + " cells in all. Use at most "
                  + MAX_VARIED_CELLS / tissue.cellCount()
                  + " tissues.");
    }
    return new Variability(
        byName(field.get("cv"), kinetics, (name, value) -> cv(value)),
        tissues,
        ScenarioReader.partSeed(field),
        0);
  }

  private static double cv(Field field) {
    double cv = field.nonNegative(Dimension.NUMBER);
    if (cv > MAX_CV) {
      throw field.error(
          "a CV is a ratio, so write 0.3 for 30%. Use at most " + Words.number(MAX_CV) + ".");
    }
    return cv;
  }

  private static Map<String, Double> byName(
      Field field, Kinetics kinetics, BiFunction<String, Field, Double> reader) {
    List<String> names = kinetics.names();
    field.allowOnly(names);
    Map<String, Double> values = new HashMap<>();
    for (String name : names) {
      field.find(name).ifPresent(value -> values.put(name, reader.apply(name, value)));
    }
    if (values.isEmpty()) {
      throw field.error("nothing is set. Give one or more of: " + String.join(", ", names) + ".");
    }
    return values;
  }
}
