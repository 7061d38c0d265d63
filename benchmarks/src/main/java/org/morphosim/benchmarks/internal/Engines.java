package org.morphosim.benchmarks.internal;

import java.util.List;
import java.util.function.Consumer;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Whole ensembles, sampling and adding up included. Leap is credited with the events it skips. */
@State(Scope.Benchmark)
public class Engines {
  private static final int REPLICATES_PER_THREAD = 4;

  @Param({"combined", "transcytosis"})
  public String regime = "";

  /** The engine, the change to the workload and the number of threads. */
  @Param({
    "gillespie none 1",
    "gillespie none 2",
    "gillespie molecules 1",
    "gillespie cells 1",
    "gillespie samples 1",
    "direct none 1",
    "leap none 1",
    "leap thousandfold 1"
  })
  public String variant = "";

  private Consumer<Events> work = counter -> {};

  @Setup
  public void prepare() {
    List<String> parts = List.of(variant.split(" "));
    Scenario scenario = Workloads.of(regime, parts.get(1));
    EngineKind engine = EngineKind.named(Field.typed("variant", parts.get(0)));
    int threads = Integer.parseInt(parts.get(2));
    int replicates = REPLICATES_PER_THREAD * threads;
    Ensemble ensemble = new Ensemble(scenario, engine);
    Tally tally = Tally.emptyFor(scenario);
    long skipped =
        engine.drawsJumps() ? 0 : Math.round(replicates * Workload.of(scenario).events());
    work =
        counter -> {
          long before = tally.events();
          Workers.inOrder(
              tally.replicates(),
              tally.replicates() + replicates,
              threads,
              index -> ensemble.replicate(index, 0, Progress.SILENT),
              outcome -> outcome.addTo(tally));
          counter.events += tally.events() - before + skipped;
        };
  }

  @Benchmark
  public void ensemble(Events counter) {
    work.accept(counter);
  }
}
