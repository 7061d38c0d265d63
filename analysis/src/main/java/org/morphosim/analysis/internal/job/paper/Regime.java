package org.morphosim.analysis.internal.job.paper;

import java.util.List;
import org.morphosim.sim.internal.scenario.Presets;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/**
 * A column of Table I.
 *
 * @param printed D₂, K₂, D₁, K₁, D₃, K₃ and λ, with the digits that the paper gives
 */
record Regime(String name, String preset, List<String> printed) {
  static final List<Regime> ALL =
      List.of(
          of("Transcytosis", "dpp-transcytosis", "0.09 2.2e-4 -0.09 0.56 0 6.5e-5 20.2"),
          of("Slow diffusion", "dpp-slow-diffusion", "0.10 2.0e-4 0 2.5e-4 0 1.25e-4 22.4"),
          of("Fast diffusion", "dpp-fast-diffusion", "0 9.0e-4 20 5.0e-2 0 1.8e-5 20.0"),
          of("Combined", "dpp-combined", "0.10 2.5e-4 20 0.5 0 6.5e-5 21.0"));

  private static Regime of(String name, String preset, String printed) {
    return new Regime(name, preset, List.of(printed.split(" ")));
  }

  Scenario scenario(String... changes) {
    return Scenarios.parse(Presets.text(preset), preset, List.of(changes));
  }
}
