package org.morphosim.benchmarks.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.LongStream;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Replicate;
import org.morphosim.sim.internal.replicate.Simulation;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the JMH benchmarks, weighs a molecule, and prints the results. */
public final class Summary {
  private Summary() {}

  public static void main(String[] arguments) throws RunnerException {
    Map<String, Rounds> speeds = new LinkedHashMap<>();
    for (int round = 0; round < Rounds.COUNT; round++) {
      Runner runner =
          new Runner(
              new OptionsBuilder()
                  .forks(1)
                  .warmupIterations(2)
                  .warmupTime(TimeValue.seconds(1))
                  .measurementIterations(1)
                  .measurementTime(TimeValue.seconds(2))
                  .output("benchmarks/target/jmh.log")
                  .shouldFailOnError(true)
                  .build());
      for (RunResult result : runner.run()) {
        speeds
            .computeIfAbsent(name(result), name -> new Rounds())
            .add(events(result).getScore() / 1e6);
      }
    }
    double floor = Objects.requireNonNull(speeds.get("floor")).median();
    TextTable table =
        new TextTable("Warmed up", "Million events/s: median (range)", "Share of the floor");
    speeds.forEach(
        (name, rounds) ->
            table.row(name, rounds.toString(), Words.percent(rounds.median() / floor, 3)));
    System.out.println(table);
    for (EngineKind engine : List.of(EngineKind.GILLESPIE, EngineKind.DIRECT)) {
      System.out.println(
          "Bytes per molecule, "
              + engine.label()
              + ": "
              + Words.number(bytesPerMolecule(engine), 3));
    }
  }

  private static Result<?> events(RunResult result) {
    return Objects.requireNonNull(result.getSecondaryResults().get("events"));
  }

  private static String name(RunResult result) {
    String variant = result.getParams().getParam("variant");
    return variant == null ? result.getPrimaryResult().getLabel() : variant;
  }

  /** The heap that a replicate of about a million molecules holds on to at its end. */
  private static double bytesPerMolecule(EngineKind engine) {
    Simulation simulation = new Simulation(Workloads.of("combined", "molecules"), engine);
    long before = heapInUse();
    Replicate replicate = simulation.run(0, Observers.sampling((sample, counts) -> {}));
    return (double) (heapInUse() - before)
        / (double) LongStream.of(replicate.engine().visibleCounts()).sum();
  }

  /** The serial collector leaves some garbage in place except at every fourth collection. */
  private static long heapInUse() {
    return LongStream.range(0, 4).map(round -> heapAfterCollecting()).min().orElseThrow();
  }

  private static long heapAfterCollecting() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
