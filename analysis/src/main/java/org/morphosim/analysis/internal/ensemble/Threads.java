package org.morphosim.analysis.internal.ensemble;

import java.util.function.Consumer;

/** Runs replicates on this machine, on as many of the wanted threads as there is memory for. */
public record Threads(int wanted) implements Simulator {
  @Override
  public int cores() {
    return Math.min(wanted, Workers.allCores());
  }

  @Override
  public void simulate(Work work, Progress progress, Consumer<Batch> receiver) {
    Budget budget = new Budget(work.scenario());
    int threads = budget.threads(work.engine(), wanted, work.tracks());
    if (threads < Math.min(wanted, work.to() - work.from())) {
      progress.note("There is memory for only " + threads + " of the " + wanted + " threads.");
    }
    Ensemble ensemble = new Ensemble(work.scenario(), work.observables(), work.engine());
    Workers.inOrder(
        work.from(),
        work.to(),
        threads,
        index -> ensemble.replicate(index, work.tracks(), progress),
        receiver);
  }
}
