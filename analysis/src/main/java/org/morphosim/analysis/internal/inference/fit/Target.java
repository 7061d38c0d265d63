package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.hipparchus.util.FastMath;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;

/** A value that a derived quantity should take, with its standard error. */
public record Target(Quantity quantity, double value, double error) {
  private static final double DEFAULT_RELATIVE_ERROR = 0.01;

  /** Reads {@code NAME=VALUE} or {@code NAME=VALUE+-ERROR}. */
  public static Target parse(String text) {
    return parse(text, "--target");
  }

  /** The same; {@code option} says in errors where it was given. */
  public static Target parse(String text, String option) {
    String[] parts = text.split("=|±|\\+-|\\+/-", -1);
    String origin = option + " " + text;
    if (parts.length < 2 || parts.length > 3 || parts[0].strip().equals("k2")) {
      throw new InputException(
          origin
              + ": expected one of "
              + Arrays.stream(Quantity.values())
                  .map(Quantity::key)
                  .collect(Collectors.joining(", "))
              + " and a value, such as K2=2.5e-4 or D2=0.1+-0.05.");
    }
    Quantity quantity = Quantity.named(Field.typed(option, parts[0]));
    String name = quantity.key();
    Dimension dimension = quantity.dimension();
    Field given = Field.typed(option + " " + name, parts[1]);
    double value = dimension == Dimension.NUMBER ? given.fraction() : given.nonNegative(dimension);
    if (value == 0 && parts.length == 2) {
      throw new InputException(
          origin + ": a target of zero needs an error, such as " + name + "=0+-0.01.");
    }
    return new Target(
        quantity,
        value,
        parts.length == 3
            ? Field.typed("The error of " + option + " " + name, parts[2]).positive(dimension)
            : DEFAULT_RELATIVE_ERROR * value);
  }

  /** The miss in standard errors. */
  public double residual(Scenario scenario) {
    return (value - quantity.of(scenario)) / error;
  }

  Residuals residuals(Setup setup) {
    return Residuals.of(setup, scenario -> new double[] {residual(scenario)});
  }

  /** The same near the target, but growing only logarithmically far from it. */
  Residuals softResiduals(Setup setup) {
    return Residuals.of(
        setup,
        scenario ->
            new double[] {
              (FastMath.asinh(value / error) - FastMath.asinh(quantity.of(scenario) / error))
                  * Math.hypot(1, value / error)
            });
  }
}
