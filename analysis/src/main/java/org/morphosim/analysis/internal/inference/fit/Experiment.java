package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import org.morphosim.sim.internal.scenario.Scenario;

/** One assay in one condition: its files or its targets, and the scenario that describes it. */
public final class Experiment implements Setup {
  private final String name;
  private final Condition condition;
  private final Scenario scenario;
  private final List<String> free;
  private final Data data;

  /**
   * What was measured.
   *
   * @param files all with the same signal
   * @param equalWeights whether every point counts alike, whatever its specimen's brightness or
   *     noise
   */
  public record Data(List<Evidence> files, List<Target> targets, boolean equalWeights) {}

  public Experiment(
      String name, Condition condition, Scenario scenario, List<String> free, Data data) {
    this.name = name;
    this.condition = condition;
    this.scenario = scenario;
    this.free = List.copyOf(free);
    this.data = data;
  }

  @Override
  public String name() {
    return name;
  }

  public Condition condition() {
    return condition;
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  @Override
  public List<String> free() {
    return free;
  }

  public List<Evidence> files() {
    return data.files;
  }

  public List<Target> targets() {
    return data.targets;
  }

  public boolean hasEqualWeights() {
    return data.equalWeights;
  }

  public String assay() {
    return data.files.isEmpty() ? "target" : data.files.get(0).signal().assay();
  }
}
