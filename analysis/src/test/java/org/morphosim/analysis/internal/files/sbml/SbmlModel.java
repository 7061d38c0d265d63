package org.morphosim.analysis.internal.files.sbml;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** Rate equations and events rebuilt from an SBML file alone. */
final class SbmlModel {
  private final Document document;
  private final Map<String, Double> values = new HashMap<>();
  private final List<Reaction> reactions = new ArrayList<>();

  private record Reaction(Element law, Map<String, Double> changes) {}

  SbmlModel(byte[] file) throws Exception {
    document =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(file));
    Element root = document.getDocumentElement();
    all(root, "species")
        .forEach(
            each ->
                values.put(
                    each.getAttribute("id"), Double.valueOf(each.getAttribute("initialAmount"))));
    all(root, "parameter")
        .forEach(
            each ->
                values.put(each.getAttribute("id"), Double.valueOf(each.getAttribute("value"))));
    for (Element reaction : all(root, "reaction")) {
      Map<String, Double> changes = new HashMap<>();
      for (Element part : all(reaction, "speciesReference")) {
        double sign = part.getParentNode().getNodeName().equals("listOfProducts") ? 1 : -1;
        changes.put(
            part.getAttribute("species"),
            sign * Double.parseDouble(part.getAttribute("stoichiometry")));
      }
      reactions.add(new Reaction(math(reaction), changes));
    }
  }

  String name() {
    return all(document.getDocumentElement(), "model").get(0).getAttribute("name");
  }

  /** Every value at a time, by the midpoint rule. */
  Map<String, Double> at(double end) {
    double now = 0;
    for (Element event : all(document.getDocumentElement(), "event")) {
      double time = evaluate(children(math(event)).get(2), values);
      integrate(time - now);
      now = time;
      all(event, "eventAssignment")
          .forEach(each -> values.put(each.getAttribute("variable"), evaluate(math(each), values)));
    }
    integrate(end - now);
    return values;
  }

  private void integrate(double time) {
    int steps = (int) Math.ceil(time / 0.005);
    for (int step = 0; step < steps; step++) {
      Map<String, Double> halfway = new HashMap<>(values);
      push(values, time / steps / 2, halfway);
      push(halfway, time / steps, values);
    }
  }

  private void push(Map<String, Double> from, double time, Map<String, Double> into) {
    for (Reaction reaction : reactions) {
      double extent = time * evaluate(reaction.law(), from);
      reaction
          .changes()
          .forEach((species, change) -> into.merge(species, change * extent, Double::sum));
    }
  }

  private static double evaluate(Element node, Map<String, Double> state) {
    List<Element> parts = children(node);
    IntToDoubleFunction part = i -> evaluate(parts.get(i), state);
    return switch (node.getTagName().equals("apply")
        ? parts.get(0).getTagName()
        : node.getTagName()) {
      case "cn" -> Double.parseDouble(node.getTextContent());
      case "ci" -> state.get(node.getTextContent());
      case "times" -> IntStream.range(1, parts.size()).mapToDouble(part).reduce(1, (x, y) -> x * y);
      case "divide" -> part.applyAsDouble(1) / part.applyAsDouble(2);
      case "plus" -> part.applyAsDouble(1) + part.applyAsDouble(2);
      case "minus" -> part.applyAsDouble(1) - part.applyAsDouble(2);
      case "lt" -> part.applyAsDouble(1) < part.applyAsDouble(2) ? 1 : 0;
      case "piecewise" ->
          evaluate(
              children(parts.get(evaluate(children(parts.get(0)).get(1), state) == 1 ? 0 : 1))
                  .get(0),
              state);
      default -> throw new AssertionError(node.getTagName());
    };
  }

  private static Element math(Element owner) {
    return children(all(owner, "math").get(0)).get(0);
  }

  private static List<Element> children(Element parent) {
    List<Element> found = new ArrayList<>();
    for (org.w3c.dom.Node node = parent.getFirstChild();
        node != null;
        node = node.getNextSibling()) {
      if (node instanceof Element element) {
        found.add(element);
      }
    }
    return found;
  }

  private static List<Element> all(Element root, String tag) {
    org.w3c.dom.NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
