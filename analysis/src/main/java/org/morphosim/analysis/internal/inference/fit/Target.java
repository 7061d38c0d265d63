package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import org.hipparchus.util.FastMath;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;

/** A value that a derived quantity should take, with its standard error. */
public record Target(String name, double value, double error) {
  private static final List<String> NAMES = List.of("K2", "D2", "lambda", "extracellular");
  private static final double DEFAULT_RELATIVE_ERROR = 0.01;

  /** Reads {@code NAME=VALUE} or {@code NAME=VALUE+-ERROR}. */
  public static Target parse(String text) {
    String[] parts = text.split("=|±|\\+-|\\+/-", -1);
    String origin = "--target " + text;
    if (parts.length < 2 || parts.length > 3 || parts[0].strip().equals("k2")) {
      throw new InputException(
          origin
              + ": expected one of "
              + String.join(", ", NAMES)
              + " and a value, such as K2=2.5e-4 or D2=0.1+-0.05.");
    }
    String name = Field.typed("--target", parts[0]).oneOf(NAMES);
    Dimension dimension =
        List.of(Dimension.RATE, Dimension.DIFFUSIVITY, Dimension.LENGTH, Dimension.NUMBER)
            .get(NAMES.indexOf(name));
    Field given = Field.typed("--target " + name, parts[1]);
    double value = dimension == Dimension.NUMBER ? given.fraction() : given.nonNegative(dimension);
    if (value == 0 && parts.length == 2) {
      throw new InputException(
          origin + ": a target of zero needs an error, such as " + name + "=0+-0.01.");
    }
    return new Target(
        name,
        value,
        parts.length == 3
            ? Field.typed("The error of --target " + name, parts[2]).positive(dimension)
            : DEFAULT_RELATIVE_ERROR * value);
  }

  /** What a scenario gives for this quantity. */
  public double of(Scenario scenario) {
    return switch (name) {
      case "K2" -> Spectrum.of(scenario).slowMode().rate();
      case "D2" -> Spectrum.of(scenario).slowMode().diffusion();
      case "lambda" -> DecayLength.of(scenario).exact();
      default ->
          SteadyState.of(scenario).map(SteadyState::extracellularFraction).orElse(Double.NaN);
    };
  }

  /** The miss in standard errors. */
  public double residual(Scenario scenario) {
    return (value - of(scenario)) / error;
  }

  /** The same near the target, but growing only logarithmically far from it. */
  double softResidual(Scenario scenario) {
    return (FastMath.asinh(value / error) - FastMath.asinh(of(scenario) / error))
        * Math.hypot(1, value / error);
  }
}
