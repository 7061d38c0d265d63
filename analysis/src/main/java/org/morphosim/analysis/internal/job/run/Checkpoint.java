package org.morphosim.analysis.internal.job.run;

import java.nio.file.Path;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.SumsFile;
import org.morphosim.analysis.internal.files.store.Version;
import org.morphosim.analysis.internal.job.SavedShard;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;

/**
 * The replicates that a run has finished, which are always the first ones of its shard.
 *
 * @param seconds the wall time that they took
 * @param trackBytes how much of the tracks file belongs to them
 */
public record Checkpoint(RunPlan plan, Tally tally, double seconds, long trackBytes) {
  public static final String FILE = SumsFile.NAME;

  static Checkpoint start(RunPlan plan) {
    return start(plan, new Observables(plan.scenario()));
  }

  /** The same, given the observables of the plan's scenario. */
  static Checkpoint start(RunPlan plan, Observables observables) {
    return new Checkpoint(plan, Tally.emptyFor(plan.scenario(), observables), 0, 0);
  }

  /**
   * Reads the checkpoint in a folder.
   *
   * @throws InputException if it is absent, damaged or from a newer release
   */
  static Checkpoint read(Path folder) {
    SumsFile saved = SumsFile.read(folder);
    Field header = saved.header();
    RunPlan plan =
        new RunPlan(
            saved.scenario(),
            EngineKind.named(header.get("engine")),
            header.get("tracks").integer(0, Integer.MAX_VALUE),
            Shard.parse(header.get("shard")));
    if (saved.tally().replicates() > plan.size()) {
      throw SumsFile.damaged(folder);
    }
    return new Checkpoint(
        plan,
        saved.tally(),
        header.get("seconds").nonNegative(Dimension.TIME),
        header.get("trackBytes").wholeNumber(0, Long.MAX_VALUE));
  }

  void write(ResultFolder folder) {
    SumsFile.write(
        folder,
        plan.scenario().format(),
        plan.job()
            .put("shard", plan.shard().toString())
            .put("seconds", seconds)
            .put("trackBytes", trackBytes)
            .put("version", Version.NUMBER),
        tally);
  }

  SavedShard savedIn(Path folder) {
    return new SavedShard(folder, plan.job(), plan.shard(), tally.replicates() == plan.size());
  }
}
