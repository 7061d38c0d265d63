package org.morphosim.benchmarks.internal;

import java.util.List;
import java.util.function.Consumer;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.scenario.Scenario;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/**
 * Replicates on one thread, sampling and adding up included. Leap is credited with the events it
 * skips.
 */
@State(Scope.Benchmark)
public class Engines {
  /** The engine, the workload and the change to it. */
  @Param({
    "gillespie combined none",
    "gillespie combined samples",
    "gillespie receptors none",
    "gillespie sheet none",
    "direct combined none",
    "leap combined none",
    "leap combined thousandfold"
  })
  public String variant = "";

  private Consumer<Events> work = counter -> {};

  @Setup
  public void prepare() {
    List<String> parts = List.of(variant.split(" "));
    Scenario scenario = Workloads.of(parts.get(1), parts.get(2));
    EngineKind engine = EngineKind.named(Field.typed("variant", parts.get(0)));
    Observables observables = new Observables(scenario);
    Ensemble ensemble = new Ensemble(scenario, observables, engine);
    Tally tally = Tally.emptyFor(scenario, observables);
    long skipped = engine.drawsJumps() ? 0 : Math.round(Workload.of(scenario).events());
    work =
        counter -> {
          long before = tally.events();
          ensemble.replicate(tally.replicates(), 0, Progress.SILENT).addTo(tally);
          counter.events += tally.events() - before + skipped;
        };
  }

  @Benchmark
  public void ensemble(Events counter) {
    work.accept(counter);
  }
}
