package org.morphosim.analysis.internal.job.run;

import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Json;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import tools.jackson.databind.node.ObjectNode;

/**
 * Everything that decides the bytes of a run's results.
 *
 * @param tracks how many molecules of each replicate to write every jump of
 */
public record RunPlan(Scenario scenario, EngineKind engine, int tracks, Shard shard) {
  /** This shard's first replicate. */
  int from() {
    return shard.from(scenario.replicates());
  }

  /** How many replicates this shard has. */
  public int size() {
    return shard.to(scenario.replicates()) - from();
  }

  RunPlan whole() {
    return new RunPlan(scenario, engine, tracks, Shard.WHOLE);
  }

  /** All but the shard, as JSON. */
  ObjectNode job() {
    return Json.object()
        .put("engine", engine.label())
        .put("tracks", tracks)
        .set("scenario", ScenarioWriter.tree(scenario));
  }
}
