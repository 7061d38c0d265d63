package org.morphosim.benchmarks.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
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

/** Runs the JMH benchmarks, weighs a molecule, times the whole process, and prints the results. */
public final class Summary {
  private Summary() {}

  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    Collection<RunResult> results =
        new Runner(
                new OptionsBuilder()
                    .forks(1)
                    .warmupIterations(2)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .output("benchmarks/target/jmh.log")
                    .shouldFailOnError(true)
                    .build())
            .run();
    double floor =
        results.stream()
            .filter(result -> name(result).equals("floor"))
            .mapToDouble(result -> events(result).getScore())
            .findFirst()
            .orElseThrow();
    TextTable table =
        new TextTable("Benchmark", "Million events/s", "Range of 5", "Share of the floor");
    for (RunResult result : results) {
      Result<?> events = events(result);
      table.row(
          name(result),
          Words.number(events.getScore() / 1e6, 3),
          Words.number(events.getStatistics().getMin() / 1e6, 3)
              + " to "
              + Words.number(events.getStatistics().getMax() / 1e6, 3),
          Words.percent(events.getScore() / floor, 3));
    }
    System.out.println(table);
    for (EngineKind engine : List.of(EngineKind.GILLESPIE, EngineKind.DIRECT)) {
      System.out.println(
          "Bytes per molecule, "
              + engine.label()
              + ": "
              + Words.number(bytesPerMolecule(engine), 3));
    }
    System.out.println("A tiny run with its report, median of 5: " + Words.time(tinyRun()));
  }

  private static Result<?> events(RunResult result) {
    return Objects.requireNonNull(result.getSecondaryResults().get("events"));
  }

  private static String name(RunResult result) {
    String variant = result.getParams().getParam("variant");
    return variant == null
        ? result.getPrimaryResult().getLabel()
        : result.getParams().getParam("regime") + ": " + variant;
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

  private static double tinyRun() throws IOException, InterruptedException {
    ProcessBuilder run =
        new ProcessBuilder(
                "./morphosim run two-pool --set duration=60 --set replicates=4 --force --out benchmarks/target/tiny"
                    .split(" "))
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    double[] seconds = new double[5];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      if (run.start().waitFor() != 0) {
        throw new IOException("the tiny run failed");
      }
      seconds[i] = (double) (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[seconds.length / 2];
  }
}
