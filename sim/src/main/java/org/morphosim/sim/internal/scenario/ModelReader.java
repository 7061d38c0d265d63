package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scheme.Glossary;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Table;
import org.morphosim.sim.internal.scheme.Tables;

/** Reads the {@code model} of a scenario. */
final class ModelReader {
  static final String RECEPTORS = "receptors";

  private ModelReader() {}

  static Model read(Field field, double cellSize) {
    Model model = read(field);
    return field.explaining(
        () -> {
          model.checkSpread(cellSize);
          return model;
        });
  }

  private static Model read(Field field) {
    String type = type(field);
    Optional<Field> receptors = field.find(RECEPTORS);
    if (receptors.isPresent() && !type.equals(Tables.FIVE_POOL.type())) {
      throw receptors
          .get()
          .error("only the five-pool model has finite receptors. Remove this, or use that type.");
    }
    if (type.equals(CustomModel.TYPE)) {
      return CustomModel.read(field);
    }
    Table table =
        Tables.ALL.stream().filter(each -> each.type().equals(type)).findFirst().orElseThrow();
    List<String> allowed = new ArrayList<>(List.of("type"));
    allowed.addAll(table.parameters());
    refuseParametersOfLargerModels(field, allowed, table);
    if (type.equals(Tables.FIVE_POOL.type()) || Words.match(RECEPTORS, field.keys()).isPresent()) {
      allowed.add(RECEPTORS);
    }
    refuseWordsAndResults(field, table);
    field.allowOnly(allowed);
    double room =
        receptors
            .map(count -> count.nonNegative(Dimension.NUMBER))
            .orElse(Double.POSITIVE_INFINITY);
    if (room > 0 && room < 1) {
      throw receptors
          .orElseThrow()
          .error("a face cannot have less than one receptor. Use 0, or at least 1.");
    }
    Map<String, Double> values = new HashMap<>();
    for (String name : table.parameters()) {
      if (field.find(name).isEmpty()) {
        throw field.error(
            String.format(
                "\"%s\" is missing. The %s model needs it for %s. %s",
                name,
                type,
                new Glossary(table).parameter(name).orElseThrow(),
                table.dimension(name).advice()));
      }
      values.put(name, field.get(name).nonNegative(table.dimension(name)));
    }
    return field.explaining(() -> new Model(table, values, room));
  }

  private static void refuseWordsAndResults(Field field, Table table) {
    Glossary glossary = new Glossary(table);
    for (String name : table.parameters()) {
      field.refusing(
          "a scenario gives this rate by its symbol. Write model." + name + ".",
          glossary.parameter(name).orElseThrow());
    }
    field.refusing(
        "this is computed from the rates, and cannot be set. To find rates that give it, use"
            + " `morphosim fit` with --target.",
        "lambda",
        "D2");
  }

  private static String type(Field field) {
    List<String> types =
        Stream.concat(Tables.ALL.stream().map(Table::type), Stream.of(CustomModel.TYPE)).toList();
    if (field.find("type").isEmpty()) {
      throw field.error("\"type\" is missing. Add one of: " + String.join(", ", types) + ".");
    }
    return field.get("type").oneOf(types);
  }

  /** Such a key is no misspelling, so the fix is another type and not the nearest name. */
  private static void refuseParametersOfLargerModels(Field field, List<String> allowed, Table own) {
    for (Table other : Tables.ALL) {
      for (String name : other.parameters()) {
        if (!allowed.contains(name) && field.find(name).isPresent()) {
          throw field
              .get(name)
              .error(
                  "the "
                      + own.type()
                      + " model has no such rate. Remove it, or use the type \""
                      + other.type()
                      + "\".");
        }
      }
    }
  }
}
