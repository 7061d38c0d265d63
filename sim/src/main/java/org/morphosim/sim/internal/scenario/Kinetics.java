package org.morphosim.sim.internal.scenario;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Scheme;

/** All the rates in force at one moment. */
public record Kinetics(Model model, Source source) {
  /** The rates after a change to any of the model's parameters or to the secretion rate. */
  public Kinetics after(Action.SetRates change) {
    Map<String, Double> values = change.values();
    double secretionRate = values.getOrDefault(Source.RATE_NAME, source.secretionRate());
    return withModel(model.with(values)).withSource(source.withRate(secretionRate));
  }

  public Kinetics withModel(Model other) {
    return new Kinetics(other, source);
  }

  public Kinetics withSource(Source other) {
    return new Kinetics(model, other);
  }

  /** The names of all that a change of rates may set: the model's parameters, then secretion. */
  public List<String> names() {
    return Stream.concat(model.table().parameters().stream(), Stream.of(Source.RATE_NAME)).toList();
  }

  public double value(String name) {
    return name.equals(Source.RATE_NAME) ? source.secretionRate() : model.value(name);
  }

  public Scheme scheme() {
    return model.scheme();
  }

  /** Whether molecule numbers settle if these rates are kept. */
  public boolean hasSteadyState() {
    return source.secretionRate() == 0 || scheme().trap().isEmpty();
  }
}
