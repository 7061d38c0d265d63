package org.morphosim.analysis.internal.run;

import java.util.function.Consumer;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.store.Csv;
import org.morphosim.analysis.internal.store.ResultFolder;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** Runs an ensemble into a result folder. */
public final class Run {
  private static final double WORTH_A_WARNING_SECONDS = 600;

  private final Scenario scenario;
  private final RunOptions options;
  private final Budget budget;
  private final int threads;

  /**
   * Checks that the run is possible, without writing anything.
   *
   * @throws InputException if it is not
   */
  public Run(Scenario scenario, RunOptions options) {
    this.scenario = scenario;
    this.options = options;
    budget = new Budget(scenario);
    threads = budget.threads(options.engine(), options.threads(), options.tracks());
  }

  public RunResult into(ResultFolder folder, Progress progress) {
    advise(progress);
    Tally tally = Tally.emptyFor(scenario);
    long start = System.nanoTime();
    progress.begin("Simulating", scenario.replicates());
    Ensemble ensemble = new Ensemble(scenario, options.engine());
    Consumer<Consumer<Ensemble.Outcome>> simulate =
        listener ->
            Workers.inOrder(
                0,
                scenario.replicates(),
                threads,
                index -> ensemble.replicate(index, options.tracks(), progress),
                listener.andThen(outcome -> outcome.addTo(tally)));
    if (options.tracks() > 0) {
      Sites sites = scenario.sites();
      folder.write(
          ResultFolder.TRACKS,
          Csv.table(
              "replicate,molecule,time_s,pool,n,visible",
              csv ->
                  simulate.accept(
                      outcome ->
                          outcome
                              .tracks()
                              .replay(
                                  (id, time, site, visible) -> {
                                    boolean gone = site == sites.count();
                                    csv.row(
                                        outcome.index(),
                                        id,
                                        time,
                                        gone ? "" : sites.get(site).compartment().name(),
                                        gone ? "" : sites.get(site).n(),
                                        visible ? 1 : 0);
                                  }))));
    } else {
      simulate.accept(outcome -> {});
    }
    progress.end();
    RunResult result =
        RunResult.of(scenario, tally, options.engine(), (double) (System.nanoTime() - start) / 1e9);
    result.write(folder);
    return result;
  }

  private void advise(Progress progress) {
    if (threads < options.threads()) {
      progress.note(
          "There is memory for only " + threads + " of the " + options.threads() + " threads.");
    }
    int busy = Math.min(Math.min(threads, Workers.allCores()), scenario.replicates());
    double seconds = budget.seconds(options.engine()) * scenario.replicates() / busy;
    if (seconds > WORTH_A_WARNING_SECONDS) {
      progress.note("This run will take roughly " + Words.time(seconds) + ".");
    }
    double leaping = budget.seconds(EngineKind.LEAP) * scenario.replicates() / busy;
    if (scenario.isLinear() && options.tracks() == 0 && seconds > 5 && seconds > 10 * leaping) {
      progress.note(
          "--engine leap is just as exact, and would be about "
              + Words.number(seconds / leaping, 1)
              + " times faster here.");
    }
  }
}
