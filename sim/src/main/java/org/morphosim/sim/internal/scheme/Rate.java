package org.morphosim.sim.internal.scheme;

import java.util.Map;
import java.util.Objects;

/** How a table gives a rate or a diffusion coefficient. */
public sealed interface Rate {
  /** The value, given the model's parameters. */
  double value(Map<String, Double> parameters);

  /** Whether this is just the parameter with this name. */
  default boolean isParameter(String name) {
    return this instanceof Named named && named.name().equals(name);
  }

  /** A number that never changes. */
  record Fixed(double number) implements Rate {
    @Override
    public double value(Map<String, Double> parameters) {
      return number;
    }
  }

  /** One of the model's parameters. */
  record Named(String name) implements Rate {
    @Override
    public double value(Map<String, Double> parameters) {
      return Objects.requireNonNull(parameters.get(name), name);
    }
  }

  /** What is left of a total rate once one of its parts is taken out. */
  record Remainder(Named total, Named part) implements Rate {
    @Override
    public double value(Map<String, Double> parameters) {
      return total.value(parameters) - part.value(parameters);
    }
  }
}
