package org.morphosim.sim.internal.input;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;
import tools.jackson.databind.node.StringNode;

/**
 * Applies {@code path=value} assignments, such as {@code events[0].bleach.b=0.2}, to a document.
 */
public final class Overrides {
  private static final Pattern ASSIGNMENT =
      Pattern.compile("\\s*([^=\\s]+)\\s*=(.*)", Pattern.DOTALL);

  private Overrides() {}

  /** Changes the document in place. Whether the new value makes sense is for its reader to say. */
  public static void apply(JsonNode document, String assignment) {
    String origin = "--set " + assignment;
    Matcher parts = ASSIGNMENT.matcher(assignment);
    List<String> steps =
        parts.matches()
            ? Pattern.compile("[^.\\[\\]]+")
                .matcher(parts.group(1))
                .results()
                .map(r -> r.group())
                .toList()
            : List.of();
    if (steps.isEmpty() || parts.group(2).isBlank()) {
      throw new InputException(origin + ": expected field=value, such as model.kr=0.01.");
    }
    JsonNode parent = document;
    for (String step : steps.subList(0, steps.size() - 1)) {
      parent = descend(parent, step, origin);
    }
    String last = steps.get(steps.size() - 1);
    JsonNode value = value(parts.group(2).strip(), origin);
    if (parent instanceof ObjectNode object) {
      object.remove(spelling(object, last));
      object.set(last, value);
    } else {
      int index = index(parent, last, origin);
      ((ArrayNode) parent).set(index, value);
    }
  }

  private static JsonNode descend(JsonNode parent, String step, String origin) {
    if (parent instanceof ObjectNode object) {
      String key = spelling(object, step);
      return object.has(key) ? object.get(key) : object.putObject(key);
    }
    return parent.get(index(parent, step, origin));
  }

  private static String spelling(ObjectNode object, String key) {
    return Words.match(key, object.propertyNames()).orElse(key);
  }

  private static int index(JsonNode parent, String step, String origin) {
    if (!parent.isArray()) {
      throw new InputException(origin + ": a single value has no field \"" + step + "\".");
    }
    if (!step.matches("\\d{1,9}") || Integer.parseInt(step) >= parent.size()) {
      throw new InputException(
          origin
              + ": no item \""
              + step
              + "\" in a list of "
              + parent.size()
              + ". Items count from 0. To add one, set the whole list, in square brackets.");
    }
    return Integer.parseInt(step);
  }

  /** Lists, objects, quoted text and null are JSON; anything else needs no quotes. */
  private static JsonNode value(String text, String origin) {
    boolean json = "[{\"".indexOf(text.charAt(0)) >= 0 || text.equals("null");
    return json ? Json.parse(text, origin) : StringNode.valueOf(text);
  }
}
