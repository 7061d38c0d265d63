package org.morphosim.sim.internal.scenario;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scheme.Model;

/**
 * One experiment. {@link ScenarioReader} makes sure that the parts fit together.
 *
 * @param kinetics the rates before any event
 * @param events sorted by time; those at one time keep the order in which they were given
 */
public record Scenario(
    String name,
    Tissue tissue,
    Kinetics kinetics,
    Start start,
    List<Event> events,
    Sampling sampling,
    int replicates,
    long seed) {

  /** The version of the scenario format. */
  public static final int FORMAT = 1;

  public Scenario {
    events = events.stream().sorted(Comparator.comparingDouble(Event::time)).toList();
  }

  /** Numbers the sites. Keep the result: this takes time in proportion to the tissue. */
  public Sites sites() {
    return new Sites(tissue, kinetics.scheme());
  }

  /** The first and last cell of the source, by number. */
  public Cells sourceSpan() {
    return tissue.span(kinetics.source().region());
  }

  /** The molecules per second from all cells together, before any event. */
  public double totalSecretion() {
    return Arrays.stream(new CellRates(tissue, kinetics).secretion()).sum();
  }

  /** Whether molecules are independent of one another. */
  public boolean isLinear() {
    return kinetics.model().isLinear();
  }

  /** This scenario with unlimited receptors, and molecules secreted one at a time. */
  public Scenario linearised() {
    Model model = kinetics.model();
    Source source = kinetics.source();
    return withKinetics(
        kinetics
            .withModel(new Model(model.table(), model.values()))
            .withSource(new Source(source.region(), source.secretionRate(), 1)));
  }

  /**
   * Refuses finite receptors on behalf of a command that rests on transport modes.
   *
   * @throws InputException if there are any
   */
  public void requireLinear(String command) {
    if (!isLinear()) {
      throw new InputException(
          name
              + ": `"
              + command
              + "` needs a linear model, and model.receptors makes this one nonlinear. Add --set"
              + " model.receptors=null, or use `run`.");
    }
  }

  /** The bleach whose recovery is reported. */
  public Optional<Action.Bleach> firstBleach() {
    return events.stream()
        .map(Event::action)
        .filter(Action.Bleach.class::isInstance)
        .map(Action.Bleach.class::cast)
        .findFirst();
  }

  public Scenario withEvents(List<Event> others) {
    return new Scenario(name, tissue, kinetics, start, others, sampling, replicates, seed);
  }

  public Scenario withTissue(Tissue other) {
    return new Scenario(name, other, kinetics, start, events, sampling, replicates, seed);
  }

  public Scenario withKinetics(Kinetics other) {
    return new Scenario(name, tissue, other, start, events, sampling, replicates, seed);
  }

  public Scenario withStart(Start other) {
    return new Scenario(name, tissue, kinetics, other, events, sampling, replicates, seed);
  }

  public Scenario withSampling(Sampling other) {
    return new Scenario(name, tissue, kinetics, start, events, other, replicates, seed);
  }

  public Scenario withReplicates(int other) {
    return new Scenario(name, tissue, kinetics, start, events, sampling, other, seed);
  }

  public Scenario withSeed(long other) {
    return new Scenario(name, tissue, kinetics, start, events, sampling, replicates, other);
  }
}
