package org.morphosim.analysis.internal.ensemble;

import java.util.function.Consumer;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;

/** Somewhere to run replicates: on this machine's threads, or on a cluster. */
public interface Simulator {
  /**
   * Replicates {@code from} up to but not including {@code to}.
   *
   * @param observables the scenario's own, which take a large tissue seconds to list
   * @param tracks how many molecules of each to follow
   */
  record Work(
      Scenario scenario, Observables observables, EngineKind engine, int tracks, int from, int to) {
    /** The same without tracks, for a caller that has no observables yet. */
    public Work(Scenario scenario, EngineKind engine, int from, int to) {
      this(scenario, new Observables(scenario), engine, 0, from, to);
    }
  }

  /** How many replicates can run at once. */
  int cores();

  /** How many ensembles of this size it takes to keep the simulator busy. */
  default int ensemblesAtOnce(int replicates) {
    return 1;
  }

  /** Hands over batches in order, on the calling thread. Each replicate is one unit of progress. */
  void simulate(Work work, Progress progress, Consumer<Batch> receiver);

  /** Simulates some replicates and adds them up, saving nothing on the way. */
  default Tally tally(Work work, Progress progress) {
    Tally tally = Tally.emptyFor(work.scenario(), work.observables());
    simulate(work, progress, batch -> batch.addTo(tally));
    return tally;
  }
}
