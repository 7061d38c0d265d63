package org.morphosim.cli.internal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import picocli.CommandLine.Option;

/** The option that chooses the engine. */
final class EngineOption {
  @Option(
      names = "--engine",
      paramLabel = "E",
      description = "gillespie (the default) or direct. Both are exact.")
  private String name = EngineKind.GILLESPIE.label();

  EngineKind kind() {
    List<String> names = Stream.of(EngineKind.values()).map(EngineKind::label).toList();
    String known =
        Words.match(name, names)
            .orElseThrow(
                () ->
                    new InputException(
                        "--engine " + name + ": no such engine. " + Words.suggest(name, names)));
    return EngineKind.valueOf(known.toUpperCase(Locale.ROOT));
  }
}
