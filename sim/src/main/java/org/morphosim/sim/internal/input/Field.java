package org.morphosim.sim.internal.input;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.StringNode;

/** One value of a JSON document, which knows where it stands and so can explain its own errors. */
public final class Field {
  /** Values beyond these are slips, and would overflow once multiplied together. */
  private static final double LARGEST = 1e30;

  private static final double SMALLEST = 1e-30;

  private final String origin;
  private final String path;
  private final JsonNode node;
  private final JsonNode document;
  private final Path folder;

  /** The root of a document; {@code origin} names it in errors. */
  public Field(String origin, JsonNode node) {
    this(origin, node, Path.of(""));
  }

  /** The root of a document whose files are looked for in {@code folder}. */
  public Field(String origin, JsonNode node, Path folder) {
    this(origin, "", node, node, folder);
  }

  /** A value that was typed somewhere other than a document. */
  public static Field typed(String origin, String text) {
    return new Field(origin, StringNode.valueOf(text));
  }

  private Field(String origin, String path, JsonNode node, JsonNode document, Path folder) {
    this.document = document;
    this.folder = folder;
    this.origin = origin;
    this.path = path;
    this.node = node;
  }

  /** An error that gives the file, the field and its value before the explanation. */
  public InputException error(String explanation) {
    String value = node.isValueNode() ? " = " + Words.abbreviate(node.toString()) : "";
    return new InputException(
        origin + (path.isEmpty() ? "" : ": " + path) + value + ": " + explanation);
  }

  /** Does something with this value, and gives any error in it this field's place. */
  public <T> T explaining(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException e) {
      throw error(String.valueOf(e.getMessage()));
    }
  }

  public boolean isList() {
    return node.isArray();
  }

  public boolean isObject() {
    return node.isObject();
  }

  /** This value as JSON. */
  public String json() {
    return Json.compact(node).strip();
  }

  /** This object's members by their keys as written, with those that are null. */
  public Map<String, Field> members() {
    Map<String, Field> members = new LinkedHashMap<>();
    keys().forEach(key -> members.put(key, child(key)));
    return members;
  }

  /** The items of this list, or this value alone if it is no list. */
  public List<Field> oneOrMore() {
    return isList() ? items() : List.of(this);
  }

  /** This object's keys, as written. */
  public List<String> keys() {
    if (!node.isObject()) {
      throw error("expected fields in braces, such as { \"name\": value }.");
    }
    return List.copyOf(node.propertyNames());
  }

  /** Refuses any key but the given ones, and any of them given twice in different letter case. */
  public Field allowOnly(Collection<String> allowed) {
    Set<String> seen = new HashSet<>();
    for (String key : keys()) {
      Optional<String> meant = Words.match(key, allowed);
      if (meant.isEmpty()) {
        throw child(key)
            .error(
                "unknown field. "
                    + placeFor(key, allowed)
                        .map(place -> Words.offer(place, allowed))
                        .orElseGet(() -> Words.suggest(key, allowed)));
      }
      if (key.equals("K2") && !allowed.contains(key)) {
        throw child(key)
            .error(
                "K2 is the effective degradation rate, which is computed and cannot be set. For"
                    + " the degradation rate of the immobile pool, write k2.");
      }
      if (!seen.add(meant.get())) {
        throw child(key).error("\"" + meant.get() + "\" is given twice. Keep one of the two.");
      }
    }
    return this;
  }

  public Field allowOnly(String... allowed) {
    return allowOnly(List.of(allowed));
  }

  /** Refuses any of these keys, which are no misspellings and so need advice of their own. */
  public Field refusing(String advice, String... keys) {
    for (String key : keys) {
      Optional<Field> member = find(key);
      if (member.isPresent()) {
        throw member.get().error(advice);
      }
    }
    return this;
  }

  /** The member with this key in any letter case, unless it is absent or null. */
  public Optional<Field> find(String key) {
    return Words.match(key, keys()).map(this::child).filter(field -> !field.node.isNull());
  }

  /** The member with this key, which must be there. */
  public Field get(String key) {
    return find(key).orElseThrow(() -> error("\"" + key + "\" is missing. Add it."));
  }

  /** The items of this list. */
  public List<Field> items() {
    if (!node.isArray()) {
      throw error("expected a list in square brackets.");
    }
    return IntStream.range(0, node.size())
        .mapToObj(i -> new Field(origin, path + "[" + i + "]", node.get(i), document, folder))
        .toList();
  }

  public String text() {
    if (!node.isValueNode()) {
      throw error("expected a single value, without brackets or braces.");
    }
    return node.asString();
  }

  /** The file that this text names, from the document's folder. */
  public Path file() {
    try {
      // A scenario that was written on Windows must open elsewhere.
      return folder.resolve(text().strip().replace('\\', '/'));
    } catch (InvalidPathException e) {
      throw error("not a usable file name. " + e.getReason());
    }
  }

  /** The choice that this text names, in any letter case. */
  public String oneOf(Collection<String> choices) {
    return Words.match(text(), choices)
        .orElseThrow(() -> error("not recognised. " + Words.suggest(text(), choices)));
  }

  /** A quantity of either sign, in micrometres and seconds. */
  public double signed(Dimension dimension) {
    double value = quantity(dimension);
    if (!Double.isFinite(value)) {
      throw error("not a finite number. " + dimension.advice());
    }
    return value;
  }

  /** A quantity that is zero or more, in micrometres and seconds. */
  public double nonNegative(Dimension dimension) {
    double value = signed(dimension);
    if (value < 0) {
      throw error("must not be negative. " + dimension.advice());
    }
    if (value > LARGEST || (value > 0 && value < SMALLEST)) {
      throw error("out of range. Use a value from 1e-30 to 1e30.");
    }
    return Math.abs(value);
  }

  /** A quantity above zero, in micrometres and seconds. */
  public double positive(Dimension dimension) {
    double value = nonNegative(dimension);
    if (value == 0) {
      throw error("must be above zero. " + dimension.advice());
    }
    return value;
  }

  /** A number from zero to one. */
  public double fraction() {
    double value = nonNegative(Dimension.NUMBER);
    if (value > 1) {
      throw error("this is a fraction. Use a value from 0 to 1.");
    }
    return value;
  }

  /** A whole number from {@code min} to {@code max}. */
  public long wholeNumber(long min, long max) {
    String fix = "Use a whole number from " + min + " to " + max + ".";
    long value;
    try {
      value =
          Numerals.leading(text())
              .filter(numeral -> numeral.rest().isEmpty())
              .orElseThrow(() -> error("not usable as a whole number. " + fix))
              .number()
              .longValueExact();
    } catch (ArithmeticException e) {
      throw error("not usable as a whole number. " + fix);
    }
    if (value < min && max >= Integer.MAX_VALUE) {
      throw error("out of range. Use a whole number of at least " + min + ".");
    }
    if (value < min || value > max) {
      throw error("out of range. " + fix);
    }
    return value;
  }

  /** A whole number from {@code min} to {@code max}. */
  public int integer(int min, int max) {
    return (int) wholeNumber(min, max);
  }

  /**
   * Where a key that this object cannot have belongs, if the document has it in another kind of
   * place.
   */
  private Optional<String> placeFor(String key, Collection<String> allowed) {
    String own = child(key).path.replaceAll("\\d+]", "]");
    return new Field(origin, document, folder)
        .pathsOf(key)
        .filter(other -> !other.replaceAll("\\d+]", "]").equals(own))
        .min(Comparator.comparingInt(String::length))
        .map(
            other ->
                allowed.contains("set") && other.matches("(?i)model\\..*|source\\.nu")
                    ? path + ".set." + key
                    : other);
  }

  private Stream<String> pathsOf(String key) {
    if (isList()) {
      return items().stream().flatMap(item -> item.pathsOf(key));
    }
    return isObject()
        ? Stream.concat(
            find(key).map(member -> member.path).stream(),
            members().values().stream().flatMap(member -> member.pathsOf(key)))
        : Stream.empty();
  }

  private double quantity(Dimension dimension) {
    if (node.isFloatingPointNumber()) {
      return node.doubleValue();
    }
    String text = text();
    return explaining(() -> Quantities.parse(text, dimension));
  }

  private Field child(String key) {
    return new Field(
        origin, path.isEmpty() ? key : path + "." + key, node.path(key), document, folder);
  }
}
