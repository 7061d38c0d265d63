package org.morphosim.sim.internal.scenario;

import java.util.List;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Resources;
import org.morphosim.sim.internal.input.Words;

/** The scenarios of the {@code configs} folder, which the jar carries with it. */
public final class Presets {
  public static final List<String> NAMES =
      List.of(
          "dpp-combined",
          "dpp-transcytosis",
          "dpp-slow-diffusion",
          "dpp-fast-diffusion",
          "gradient-formation",
          "two-pool",
          "five-pool",
          "leaky-gaps",
          "bursty-source",
          "many-receptors",
          "few-receptors",
          "wing-disc",
          "clone-transcytosis",
          "clone-diffusion",
          "variable-cells");

  private Presets() {}

  /** The text of a preset, comments included. The name may be in any letter case. */
  public static String text(String name) {
    String preset =
        Words.match(name, NAMES)
            .orElseThrow(
                () -> new InputException(name + ": no such preset. " + Words.suggest(name, NAMES)));
    return Resources.text(Presets.class, "/org/morphosim/presets/" + preset + ".json");
  }
}
