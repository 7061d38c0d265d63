package org.morphosim.benchmarks.internal;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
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

/** Runs the JMH benchmarks, weighs a molecule, times the whole process, and prints the results. */
public final class Summary {
  /**
   * The whole suite is repeated, so that a busy spell on the machine cannot fall on one row alone.
   */
  private static final int ROUNDS = 5;

  private Summary() {}

  public static void main(String[] arguments)
      throws RunnerException, IOException, InterruptedException {
    Map<String, double[]> speeds = new LinkedHashMap<>();
    double[] tinyRuns = new double[ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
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
        speeds.computeIfAbsent(name(result), name -> new double[ROUNDS])[round] =
            events(result).getScore() / 1e6;
      }
      tinyRuns[round] = tinyRun();
    }
    double floor = median(Objects.requireNonNull(speeds.get("floor")));
    TextTable table =
        new TextTable("Benchmark", "Million events/s: median (range)", "Share of the floor");
    speeds.forEach(
        (name, rounds) ->
            table.row(name, describe(rounds), Words.percent(median(rounds) / floor, 3)));
    System.out.println(table);
    for (EngineKind engine : List.of(EngineKind.GILLESPIE, EngineKind.DIRECT)) {
      System.out.println(
          "Bytes per molecule, "
              + engine.label()
              + ": "
              + Words.number(bytesPerMolecule(engine), 3));
    }
    System.out.println("Seconds for a tiny run with its report: " + describe(tinyRuns));
  }

  private static double median(double[] rounds) {
    return Arrays.stream(rounds).sorted().toArray()[rounds.length / 2];
  }

  private static String describe(double[] rounds) {
    DoubleSummaryStatistics range = Arrays.stream(rounds).summaryStatistics();
    return Words.number(median(rounds), 3)
        + " ("
        + Words.number(range.getMin(), 3)
        + " to "
        + Words.number(range.getMax(), 3)
        + ")";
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
    long start = System.nanoTime();
    if (run.start().waitFor() != 0) {
      throw new IOException("the tiny run failed");
    }
    return (double) (System.nanoTime() - start) / 1e9;
  }
}
