package org.morphosim.cli.internal;

import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.Scenarios;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A scenario on the command line, with any changes to it. */
final class ScenarioArgument {
  @Parameters(
      index = "0",
      paramLabel = "SCENARIO",
      completionCandidates = InitCommand.PresetNames.class,
      description = "A scenario file, or the name of a preset.")
  private String source = "";

  @Mixin private SetOption changes = new SetOption();

  Scenario load() {
    return text().read();
  }

  /** Also tells the user what was mended in the tissue. */
  Scenario load(Progress progress) {
    Scenario scenario = load();
    scenario.notes().forEach(progress::note);
    return scenario;
  }

  ScenarioText text() {
    return Scenarios.find(source).with(changes.assignments());
  }

  /** A short name for the result folder. */
  String stem() {
    return Scenarios.stem(source);
  }
}
