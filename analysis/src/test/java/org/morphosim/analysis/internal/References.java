package org.morphosim.analysis.internal;

import java.nio.file.Path;
import java.util.List;
import org.morphosim.sim.internal.input.Resources;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;

/** Scenarios whose answers were computed independently, with SciPy and a dense exponential. */
public final class References {
  private References() {}

  public static Scenario scenario(String name, String... changes) {
    return new ScenarioText(
            text(name + ".json"), name, List.of(changes), Path.of("src/test/resources/reference"))
        .read();
  }

  /** The rows of a CSV file, without its header. */
  public static List<String[]> rows(String file) {
    return text(file).lines().skip(1).map(line -> line.split(",")).toList();
  }

  public static String text(String file) {
    return Resources.text(References.class, "/reference/" + file);
  }
}
