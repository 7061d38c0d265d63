package org.morphosim.sim.internal.input;

import java.io.StringWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonReadFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/** The project's JSON: lenient about comments and commas, strict about repeated keys. */
public final class Json {
  private static final int MAX_DEPTH = 20;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS)
          .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .streamReadConstraints(StreamReadConstraints.builder().maxNestingDepth(MAX_DEPTH).build())
          .build();

  private static final DefaultPrettyPrinter LAYOUT =
      new DefaultPrettyPrinter(
              Separators.createDefaultInstance()
                  .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                  .withArrayEmptySeparator(""))
          .withObjectIndenter(new DefaultIndenter("  ", "\n"));

  private static final ObjectWriteContext INDENTED =
      new ObjectWriteContext.Base() {
        @Override
        public PrettyPrinter getPrettyPrinter() {
          return LAYOUT.createInstance();
        }
      };

  private Json() {}

  /** Parses a document; {@code origin} names it in errors. */
  public static JsonNode parse(String text, String origin) {
    try (JsonParser in = FACTORY.createParser(ObjectReadContext.empty(), text)) {
      return JsonTrees.read(in);
    } catch (StreamConstraintsException e) {
      throw new InputException(
          origin + ": nested more than " + MAX_DEPTH + " deep, or holds an enormous value.", e);
    } catch (JacksonException e) {
      throw new InputException(origin + describe(e, text), e);
    }
  }

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** Sets a field to a number, or to null where JSON has no way to write it. */
  public static void put(ObjectNode object, String name, double value) {
    object.put(name, Double.isFinite(value) ? Double.valueOf(value) : null);
  }

  /** Indented text with a final line end, the same on every platform. */
  public static String format(JsonNode node) {
    return text(node, INDENTED);
  }

  /** As {@link #format}, on one line. */
  public static String compact(JsonNode node) {
    return text(node, ObjectWriteContext.empty());
  }

  /** The first field in which one document differs from another, as "a.b is 1, not 2". */
  public static Optional<String> difference(
      JsonNode found, JsonNode wanted, Set<String> ignoredPaths) {
    return differences(found, wanted, "", ignoredPaths).findFirst();
  }

  private static String text(JsonNode node, ObjectWriteContext layout) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(layout, text)) {
      JsonTrees.write(node, out);
    }
    return text.append('\n').toString();
  }

  private static Stream<String> differences(
      JsonNode found, JsonNode wanted, String path, Set<String> ignored) {
    if (found.equals(wanted) || ignored.contains(path)) {
      return Stream.empty();
    }
    if (found.isObject() && wanted.isObject()) {
      return Stream.concat(found.propertyNames().stream(), wanted.propertyNames().stream())
          .flatMap(
              name ->
                  differences(
                      found.path(name),
                      wanted.path(name),
                      path.isEmpty() ? name : path + "." + name,
                      ignored));
    }
    if (found.isArray() && wanted.isArray()) {
      return IntStream.range(0, Math.max(found.size(), wanted.size()))
          .boxed()
          .flatMap(i -> differences(found.path(i), wanted.path(i), path + "[" + i + "]", ignored));
    }
    Function<JsonNode, String> show =
        node -> node.isMissingNode() ? "absent" : Words.abbreviate(node.toString());
    return Stream.of(path + " is " + show.apply(found) + ", not " + show.apply(wanted));
  }

  private static String describe(JacksonException e, String text) {
    String problem =
        String.valueOf(e.getOriginalMessage())
            .replaceAll("(?s) \\((start marker|for \\w+ starting).*|: enable `.*", "");
    String fix =
        problem.startsWith("Duplicate")
            ? "Keep one of the two."
            : "Check the commas, brackets and straight double quotes there.";
    TokenStreamLocation at = e.getLocation();
    if (at == null || at.getLineNr() < 1) {
      return ": not valid JSON: " + problem + ". " + fix;
    }
    String line = text.lines().skip(at.getLineNr() - 1L).findFirst().orElse("").strip();
    return String.format(
        Locale.ROOT,
        ", line %d, column %d: not valid JSON: %s. %s\n  %s",
        at.getLineNr(),
        at.getColumnNr(),
        problem,
        fix,
        Words.abbreviate(line));
  }
}
