package org.morphosim.cli.internal;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that changes fields of a scenario. */
final class SetOption {
  @Option(
      names = "--set",
      paramLabel = "FIELD=VALUE",
      description = "Changes a field of the scenario, such as model.kr=0.01. Repeat it for more.")
  private List<String> assignments = new ArrayList<>();

  List<String> assignments() {
    return assignments;
  }
}
