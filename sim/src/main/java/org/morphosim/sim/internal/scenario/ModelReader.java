package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Table;
import org.morphosim.sim.internal.scheme.Tables;

/** Reads the {@code model} of a scenario. */
final class ModelReader {
  private ModelReader() {}

  static Model read(Field field) {
    Table table = table(field);
    List<String> allowed = new ArrayList<>(List.of("type"));
    allowed.addAll(table.parameters());
    refuseParametersOfLargerModels(field, allowed, table);
    field.allowOnly(allowed);
    Map<String, Double> values = new HashMap<>();
    for (String name : table.parameters()) {
      values.put(name, field.get(name).nonNegative(table.dimension(name)));
    }
    try {
      return new Model(table, values);
    } catch (InputException e) {
      throw field.error(String.valueOf(e.getMessage()));
    }
  }

  private static Table table(Field field) {
    List<String> types = Tables.ALL.stream().map(Table::type).toList();
    if (field.find("type").isEmpty()) {
      throw field.error("\"type\" is missing. Add one of: " + String.join(", ", types) + ".");
    }
    return Tables.ALL.get(types.indexOf(field.get("type").oneOf(types)));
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
