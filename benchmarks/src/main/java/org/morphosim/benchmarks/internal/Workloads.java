package org.morphosim.benchmarks.internal;

import java.util.ArrayList;
import java.util.List;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** The benchmark scenarios: a Dpp gradient forming for an hour, sampled a hundred times. */
final class Workloads {
  private Workloads() {}

  /**
   * Takes "combined" or "transcytosis", and a change such as "cells", which means ten times them.
   */
  static Scenario of(String regime, String change) {
    List<String> fields =
        new ArrayList<>(List.of("start=empty", "events=[]", "duration=3600", "sampleEvery=36"));
    fields.addAll(
        switch (change) {
          case "molecules" -> List.of("source.nu=27");
          case "cells" -> List.of("tissue.from=-505", "tissue.to=505");
          case "samples" -> List.of("sampleEvery=3.6");
          case "thousandfold" -> List.of("source.nu=2700");
          default -> List.<String>of();
        });
    return Scenarios.parse(Presets.text("dpp-" + regime), regime, fields);
  }
}
