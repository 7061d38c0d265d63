package org.morphosim.benchmarks.internal;

import static org.morphosim.analysis.internal.job.CheckpointTimer.secondsSince;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Simulator;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.ensemble.Threads;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * How the warmed-up speed changes with a larger problem, or with a second thread. The two sides of
 * each ratio take turns in one process, because a shared machine's own speed changes by more than
 * they differ.
 */
public final class Scaling {
  private static final int TURNS = 15;

  /** A turn takes as many replicates as it needs to last this long. */
  private static final double TURN_SECONDS = 0.3;

  private Scaling() {}

  public static void main(String[] arguments) {
    TextTable table =
        new TextTable(
            "Median (range)",
            "Cost per event, ten times the molecules",
            "Cost per event, ten times the cells",
            "Speed on two threads");
    for (String regime : List.of("combined", "receptors", "sheet")) {
      Scenario plain = Workloads.of(regime, "none");
      table.row(
          regime,
          ratio(replicates(plain), replicates(Workloads.of(regime, "molecules"))).toString(),
          ratio(replicates(plain), replicates(Workloads.of(regime, "cells"))).toString(),
          ratio(ensemble(plain, 2), ensemble(plain, 1)).toString());
    }
    System.out.println(table);
  }

  /** One speed over another, after a turn each to warm up. */
  private static Rounds ratio(DoubleSupplier over, DoubleSupplier under) {
    Rounds ratios = new Rounds();
    for (int turn = 0; turn <= TURNS; turn++) {
      double ratio = over.getAsDouble() / under.getAsDouble();
      if (turn > 0) {
        ratios.add(ratio);
      }
    }
    return ratios;
  }

  /** The events per second of a turn of replicates, sampling and adding up included. */
  private static DoubleSupplier replicates(Scenario scenario) {
    Observables observables = new Observables(scenario);
    Ensemble ensemble = new Ensemble(scenario, observables, EngineKind.GILLESPIE);
    Tally tally = Tally.emptyFor(scenario, observables);
    return () -> {
      long before = tally.events();
      long start = System.nanoTime();
      do {
        ensemble.replicate(tally.replicates(), 0, Progress.SILENT).addTo(tally);
      } while (secondsSince(start) < TURN_SECONDS);
      return (double) (tally.events() - before) / secondsSince(start);
    };
  }

  /** The events per second of all of a scenario's replicates, building their tables included. */
  private static DoubleSupplier ensemble(Scenario scenario, int threads) {
    Simulator.Work work =
        new Simulator.Work(scenario, EngineKind.GILLESPIE, 0, scenario.replicates());
    return () -> {
      long start = System.nanoTime();
      long events = new Threads(threads).tally(work, Progress.SILENT).events();
      return (double) events / secondsSince(start);
    };
  }
}
