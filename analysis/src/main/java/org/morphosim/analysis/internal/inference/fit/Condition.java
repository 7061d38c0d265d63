package org.morphosim.analysis.internal.inference.fit;

import java.util.List;
import org.morphosim.sim.internal.scenario.Scenario;

/** A genotype or a treatment. The only condition of a study may have an empty name. */
public final class Condition implements Setup {
  private final String name;
  private final Scenario scenario;
  private final List<String> free;

  public Condition(String name, Scenario scenario, List<String> free) {
    this.name = name;
    this.scenario = scenario;
    this.free = List.copyOf(free);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Scenario scenario() {
    return scenario;
  }

  @Override
  public List<String> free() {
    return free;
  }
}
