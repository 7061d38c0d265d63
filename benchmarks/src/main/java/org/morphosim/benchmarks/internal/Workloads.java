package org.morphosim.benchmarks.internal;

import java.util.List;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** The scenarios in benchmarks/workloads, read from the repository's root. */
final class Workloads {
  private Workloads() {}

  /** Takes a name such as "combined", and a change such as "cells", which means ten times them. */
  static Scenario of(String regime, String change) {
    return Scenarios.load(
        "benchmarks/workloads/bench-" + regime + ".json",
        switch (regime + " " + change) {
          case "combined molecules" -> List.of("source.nu=27");
          case "combined cells" -> List.of("tissue.from=-505", "tissue.to=505");
          case "combined samples" -> List.of("sampleEvery=3.6");
          case "combined thousandfold" -> List.of("source.nu=2700");
          case "receptors molecules" -> List.of("source.nu=300", "model.receptors=2000");
          case "receptors cells" -> List.of("tissue.from=-505", "tissue.to=505");
          case "sheet molecules" -> List.of("source.nu=0.5");
          case "sheet cells" -> List.of("tissue.columns=250", "tissue.rows=200");
          default -> List.of();
        });
  }
}
