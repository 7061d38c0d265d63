package org.morphosim.analysis.internal.job.sweep;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Simulator;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.job.CheckpointTimer;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.RunTimeNotice;
import org.morphosim.analysis.internal.job.SavedShard;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.analysis.internal.job.run.Run;
import org.morphosim.analysis.internal.job.run.RunPlan;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;

/** Works through a grid of scenarios into a folder, saving as it goes. */
public final class Sweep {
  /**
   * How many points are tried before it is concluded that none is valid, or timed for a forecast.
   */
  private static final int PROBES = 60;

  private final ScenarioText text;
  private final SweepPlan plan;
  private final Destination destination;
  private final Scenario example;
  private final PointScenarios points;

  private record Finished(int point, Row row, double seconds) {}

  /**
   * Checks that the sweep is possible, without writing anything.
   *
   * @throws InputException if it is not
   */
  public Sweep(ScenarioText text, SweepPlan plan, Destination destination) {
    this.text = text;
    this.plan = plan;
    this.destination = destination;
    example = firstValid();
    points = new PointScenarios(text, plan, example.seed());
  }

  /** Runs and writes everything. A shard has no result of its own until it is merged. */
  public Optional<SweepResult> execute(Simulator simulator, Progress progress) {
    resume();
    try (ResultFolder folder = destination.open()) {
      SweepCheckpoint checkpoint = resume();
      List<Integer> left =
          plan.ownPoints().filter(point -> !checkpoint.rows().containsKey(point)).boxed().toList();
      Stream.of(ResultFolder.REPORT, SweepResult.TABLE).forEach(folder::claim);
      folder.removeAllBut(
          name -> name.equals(SweepCheckpoint.FILE) || name.startsWith(ResultFolder.POINTS + "/"));
      checkpoint.write(folder);
      if (!checkpoint.rows().isEmpty()) {
        progress.note(
            "Resuming after "
                + Words.count(checkpoint.rows().size())
                + " of "
                + Words.count(plan.ownPoints().count())
                + " points.");
      }
      example.notes().forEach(progress::note);
      plan.engine()
          .ifPresent(
              engine ->
                  RunTimeNotice.announce(
                      seconds(engine, simulator) * left.size(),
                      example.isLinear()
                          ? seconds(EngineKind.LEAP, simulator) * left.size()
                          : Double.NaN,
                      progress));
      progress.begin("Sweeping", left.size());
      CheckpointTimer timer = new CheckpointTimer();
      int atOnce =
          plan.engine().isPresent()
              ? simulator.ensemblesAtOnce(example.replicates())
              : simulator.cores();
      Workers.inOrder(
          0,
          left.size(),
          atOnce,
          i -> attempt(left.get(i), folder, simulator, progress),
          finished -> {
            checkpoint.rows().put(finished.point(), finished.row());
            timer.saveIfDue(finished.seconds(), () -> checkpoint.write(folder));
          });
      checkpoint.write(folder);
      progress.end();
      return plan.shard().isWhole()
          ? Optional.of(new SweepResult(checkpoint).write(folder))
          : Optional.empty();
    }
  }

  /** What is saved, less the points that failed or that now need more replicates. */
  private SweepCheckpoint resume() {
    SweepCheckpoint fresh = new SweepCheckpoint(plan, example, Optional.of(text), new TreeMap<>());
    destination
        .resumed(SweepCheckpoint.FILE, SweepCheckpoint::read)
        .ifPresent(
            saved -> {
              saved.savedIn(destination.path()).checkResumes(fresh.job(), plan.shard());
              points
                  .differenceIn(saved, destination.path())
                  .ifPresent(
                      difference -> {
                        throw SavedShard.anotherJob(destination.path(), difference);
                      });
              int before = saved.example().replicates();
              if (plan.engine().isPresent() && before > example.replicates()) {
                throw new InputException(
                    destination.path()
                        + ": its points have "
                        + before
                        + " replicates. Ask for at least as many, with --set replicates=N.");
              }
              if (before == example.replicates() || plan.engine().isEmpty()) {
                fresh.rows().putAll(saved.rows());
                fresh.rows().values().removeIf(row -> !row.error().isEmpty());
              }
            });
    return fresh;
  }

  /**
   * Only trouble with the disk or an interruption ends the sweep; other failures are the point's
   * own.
   */
  private Finished attempt(int point, ResultFolder folder, Simulator simulator, Progress progress) {
    long start = System.nanoTime();
    PointProgress own = new PointProgress(progress);
    Row row;
    try {
      Scenario scenario = points.at(point);
      row =
          plan.engine()
              .map(
                  engine -> {
                    Run run =
                        new Run(
                            new RunPlan(scenario, engine, 0, Shard.WHOLE),
                            new Destination(
                                folder.claim(SweepPlan.folderOf(point)),
                                ResultFolder.IfPresent.KEEP,
                                folder.figureWidth()));
                    return Row.simulated(
                        run.executeQuietly(simulator, own.perReplicate(scenario.replicates())));
                  })
              .orElseGet(() -> Row.solved(scenario));
    } catch (UncheckedIOException | CancellationException e) {
      throw e;
    } catch (RuntimeException e) {
      row =
          Row.failed(
              e instanceof InputException
                  ? String.valueOf(e.getMessage())
                  : "a fault in morphosim: " + e);
    }
    own.finish();
    return new Finished(point, row, CheckpointTimer.secondsSince(start));
  }

  private Scenario firstValid() {
    List<InputException> refusals = new ArrayList<>();
    for (int point : probes()) {
      try {
        Scenario scenario =
            text.with(plan.assignments(point))
                .read(
                    () ->
                        plan.shard()
                            .missingSeed(
                                destination
                                    .resumed(SweepCheckpoint.FILE, SweepCheckpoint::read)
                                    .map(SweepCheckpoint::example)));
        plan.engine().ifPresent(engine -> engine.check(!scenario.isLinear(), false));
        return scenario;
      } catch (InputException e) {
        refusals.add(e);
      }
    }
    throw refusals.get(0);
  }

  /** About how long the average point takes. */
  private double seconds(EngineKind engine, Simulator simulator) {
    return Arrays.stream(probes())
        .mapToDouble(
            point -> {
              try {
                Scenario scenario = points.at(point);
                Budget budget = new Budget(scenario);
                budget.threads(engine, 1, 0);
                return budget.seconds(engine)
                    * Math.ceil((double) scenario.replicates() / simulator.cores());
              } catch (InputException refusedAtOnce) {
                return 0;
              }
            })
        .average()
        .orElseThrow();
  }

  /** Points spread over the grid by the golden ratio, which falls in step with no variation. */
  private int[] probes() {
    return plan.size() <= PROBES
        ? IntStream.range(0, plan.size()).toArray()
        : IntStream.range(0, PROBES).map(i -> (int) (i * 0.6180339887 % 1 * plan.size())).toArray();
  }

  /** Counts a point as one unit of progress, however many of its replicates had to be run. */
  private static final class PointProgress {
    private final Progress whole;
    private final DoubleAdder reported = new DoubleAdder();

    PointProgress(Progress whole) {
      this.whole = whole;
    }

    Progress perReplicate(int replicates) {
      return new Progress() {
        @Override
        public void advance(double work) {
          reported.add(work / replicates);
          whole.advance(work / replicates);
        }
      };
    }

    void finish() {
      whole.advance(1 - reported.sum());
    }
  }
}
