package org.morphosim.cluster.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaFutureAction;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Batch;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Simulator;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.job.CheckpointTimer;
import org.morphosim.sim.internal.scenario.ScenarioWriter;

/**
 * Keeps a few tasks running for every core of the cluster, and takes their results in order. A
 * replicate depends only on the seed and its index, so Spark may repeat a lost task anywhere.
 */
final class SparkSimulator implements Simulator, AutoCloseable {
  /** Long enough to outweigh Spark's overhead, and short enough to lose little. */
  private static final double TASK_SECONDS = 2;

  private static final int TASKS_PER_CORE = 2;
  private static final int MOST_ENSEMBLES = 16;

  private @Nullable JavaSparkContext context;

  private record Running(Task task, JavaFutureAction<List<byte[]>> result, long start) {}

  @Override
  public int cores() {
    return spark().defaultParallelism();
  }

  @Override
  public int ensemblesAtOnce(int replicates) {
    return Math.min(MOST_ENSEMBLES, 1 + cores() / replicates);
  }

  @Override
  public void simulate(Work work, Progress progress, Consumer<Batch> receiver) {
    String scenario = ScenarioWriter.format(work.scenario());
    double timely = TASK_SECONDS / new Budget(work.scenario()).seconds(work.engine());
    Deque<Running> running = new ArrayDeque<>();
    int next = work.from();
    while (next < work.to() || !running.isEmpty()) {
      while (next < work.to() && running.size() < TASKS_PER_CORE * cores()) {
        int size =
            (int)
                Math.max(
                    1,
                    Math.min(
                        timely, (work.to() - work.from()) / (double) (TASKS_PER_CORE * cores())));
        Task task =
            new Task(scenario, work.engine().name(), next, Math.min(work.to(), next + size));
        running.add(
            new Running(
                task,
                spark().parallelize(List.of(task), 1).map(Task::run).collectAsync(),
                System.nanoTime()));
        next = task.to();
      }
      Running oldest = running.removeFirst();
      receiver.accept(await(oldest));
      progress.advance(oldest.task().to() - oldest.task().from());
    }
  }

  @Override
  public synchronized void close() {
    if (context != null) {
      context.close();
    }
  }

  /** Spark starts only when it is needed, so that bad input is refused without a wait. */
  private synchronized JavaSparkContext spark() {
    if (context == null) {
      context =
          new JavaSparkContext(
              new SparkConf()
                  .setIfMissing("spark.app.name", "morphosim")
                  .setIfMissing("spark.log.level", "WARN"));
    }
    return context;
  }

  private static Batch await(Running running) {
    byte[] sums = Workers.await(running.result()).get(0);
    double seconds = CheckpointTimer.secondsSince(running.start());
    return new Batch() {
      @Override
      public void addTo(Tally tally) {
        Task.add(sums, tally);
      }

      @Override
      public double seconds() {
        return seconds;
      }
    };
  }
}
