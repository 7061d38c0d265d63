package org.morphosim.sim.internal.scheme;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.input.Dimension;

/**
 * The structure of a model, before its parameters have values.
 *
 * @param type the model's name in a scenario
 * @param parameters the names of its parameters, in the order in which they are shown
 */
public record Table(
    String type, List<String> parameters, List<PoolRow> pools, List<TransitionRow> transitions) {

  /** A pool, by name. */
  public record PoolRow(String name, Place place, Rate diffusion) {}

  /** A transition between named pools; without a target it degrades the molecule. */
  public record TransitionRow(String from, @Nullable String to, Rate rate) {}

  public Table {
    parameters = List.copyOf(parameters);
    pools = List.copyOf(pools);
    transitions = List.copyOf(transitions);
  }

  /** The rates that are a total less one of its parts. */
  public List<Rate.Remainder> remainders() {
    return transitions.stream()
        .map(TransitionRow::rate)
        .filter(Rate.Remainder.class::isInstance)
        .map(Rate.Remainder.class::cast)
        .toList();
  }

  /** What a parameter measures. */
  public Dimension dimension(String parameter) {
    return pools.stream().anyMatch(pool -> pool.diffusion().isParameter(parameter))
        ? Dimension.DIFFUSIVITY
        : Dimension.RATE;
  }

  Scheme resolve(Map<String, Double> values) {
    return new Scheme(
        pools.stream()
            .map(p -> new Scheme.Pool(p.name(), p.place(), p.diffusion().value(values)))
            .toList(),
        transitions.stream()
            .map(t -> new Scheme.Transition(index(t.from()), index(t.to()), t.rate().value(values)))
            .toList());
  }

  private int index(@Nullable String pool) {
    return pool == null
        ? Scheme.DEGRADED
        : pools.stream().map(PoolRow::name).toList().indexOf(pool);
  }
}
