package org.morphosim.sim.internal.scenario;

import java.util.stream.Stream;

/** Small scenarios on sheets. */
final class Sheets {
  static final String TEXT =
      """
      {"tissue": {"type": "hexagonal", "columns": 6, "rows": 4, "cellSize": 2},
       "source": {"region": {"x": [0, 1]}, "nu": 2},
       "model": {"type": "three-pool", "D": 1, "k": 0.1, "kr": 0.1, "ko": 0.01, "ki": 0.004, "k2": 0.002},
       "duration": 60, "seed": 1}
      """;

  private Sheets() {}

  /** Changes may use single quotes for double ones. */
  static Scenario with(String... changes) {
    return Scenarios.parse(
        TEXT, "sheet", Stream.of(changes).map(change -> change.replace('\'', '"')).toList());
  }
}
