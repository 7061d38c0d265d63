package org.morphosim.analysis.api;

import java.nio.file.Path;
import java.util.List;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Threads;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.analysis.internal.job.run.Run;
import org.morphosim.analysis.internal.job.run.RunPlan;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.ScenarioWriter;
import org.morphosim.sim.internal.scenario.Scenarios;

/** One experiment: a tissue, its rates, what is done to it, and how it is sampled. */
public final class Scenario {
  private final org.morphosim.sim.internal.scenario.Scenario inner;

  Scenario(org.morphosim.sim.internal.scenario.Scenario inner) {
    this.inner = inner;
  }

  /** Opens a file or, where there is no such file, the preset of that name. */
  public static Scenario load(String fileOrPreset) {
    return new Scenario(Scenarios.load(fileOrPreset, List.of()));
  }

  /** Reads the text of a scenario file. */
  public static Scenario parse(String json) {
    return new Scenario(Scenarios.parse(json, "scenario", List.of()));
  }

  /** A copy with changes, each written as for {@code --set}, such as {@code "model.kr=0.01"}. */
  public Scenario with(String... assignments) {
    return new Scenario(Scenarios.parse(toJson(), name(), List.of(assignments)));
  }

  /** The name that reports give it. */
  public String name() {
    return inner.name();
  }

  /** What was mended in the tissue's polygons, or looks unintended. */
  public List<String> notes() {
    return inner.notes();
  }

  /**
   * The scenario in bare numbers, with its seed and any polygons, so that it needs no other file.
   */
  public String toJson() {
    return ScenarioWriter.format(inner);
  }

  /** The deterministic solution. */
  public Solution solve() {
    return new Solution(org.morphosim.analysis.internal.report.theory.Solution.of(inner));
  }

  /** Simulates the ensemble on all cores, and writes nothing. */
  public Ensemble run(Engine engine) {
    return run(engine, Workers.allCores());
  }

  /** As {@link #run(Engine)}, on at most this many threads. Their number never changes a result. */
  public Ensemble run(Engine engine, int threads) {
    if (threads < 1) {
      throw new InputException("threads = " + threads + ": use at least one.");
    }

    return new Ensemble(
        inner,
        org.morphosim.analysis.internal.ensemble.Ensemble.run(
                inner, engine.kind(), threads, Progress.SILENT)
            .profiles());
  }

  /** Does what {@code morphosim run --resume} does: starts, finishes or extends a result folder. */
  public Ensemble runInto(Path folder, Engine engine) {
    Run run =
        new Run(
            new RunPlan(inner, engine.kind(), 0, Shard.WHOLE),
            new Destination(folder, ResultFolder.IfPresent.KEEP));
    return new Ensemble(
        inner,
        run.execute(new Threads(Workers.allCores()), Progress.SILENT).orElseThrow().ensemble());
  }

  /** Fits the named rates, {@code D} or the bleach depth {@code b}, starting from this scenario. */
  public Fit fit(List<String> free, List<Data> data) {
    org.morphosim.analysis.internal.inference.fit.Study.requireFittable(inner);
    return new Fit(
        new org.morphosim.analysis.internal.inference.fit.Fit(
            inner,
            free,
            data.stream().flatMap(each -> each.curve(inner).stream()).toList(),
            data.stream().flatMap(each -> each.target().stream()).toList()));
  }

  @Override
  public String toString() {
    return name();
  }
}
