package org.morphosim.analysis.internal.files.sbml;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** A MathML expression. */
@FunctionalInterface
interface Formula {
  Formula TIME =
      parent ->
          parent
              .add(
                  "csymbol",
                  "encoding",
                  "text",
                  "definitionURL",
                  "http://www.sbml.org/sbml/symbols/time")
              .text("t");

  void addTo(Xml parent);

  /** Adds this as the {@code math} of an element. */
  default void defines(Xml owner) {
    addTo(owner.add("math", "xmlns", "http://www.w3.org/1998/Math/MathML"));
  }

  static Formula symbol(String id) {
    return parent -> parent.add("ci").text(id);
  }

  static Formula number(double value, String units) {
    return parent ->
        parent
            .add("cn", "sbml:units", units)
            .text(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }

  static Formula number(double value) {
    return number(value, "dimensionless");
  }

  static Formula apply(String operator, Formula... arguments) {
    return parent -> {
      Xml applied = parent.add("apply");
      applied.add(operator);
      Stream.of(arguments).forEach(argument -> argument.addTo(applied));
    };
  }

  /** A value where a condition holds, and zero elsewhere. */
  static Formula where(Formula condition, Formula value) {
    return parent -> {
      Xml choice = parent.add("piecewise");
      Xml piece = choice.add("piece");
      value.addTo(piece);
      condition.addTo(piece);
      number(0).addTo(choice.add("otherwise"));
    };
  }
}
