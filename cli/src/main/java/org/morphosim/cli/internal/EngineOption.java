package org.morphosim.cli.internal;

import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Field;
import picocli.CommandLine.Option;

/** The option that chooses the engine. */
final class EngineOption {
  @Option(
      names = "--engine",
      paramLabel = "E",
      description =
          "gillespie (the default), direct or leap. All are exact; leap skips from sample to"
              + " sample.")
  private String name = EngineKind.GILLESPIE.label();

  EngineKind kind() {
    return EngineKind.named(Field.typed("--engine", name));
  }
}
