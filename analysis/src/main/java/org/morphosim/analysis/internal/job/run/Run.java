package org.morphosim.analysis.internal.job.run;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Simulator;
import org.morphosim.analysis.internal.ensemble.Tally;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.files.store.StoredRun;
import org.morphosim.analysis.internal.job.CheckpointTimer;
import org.morphosim.analysis.internal.job.Destination;
import org.morphosim.analysis.internal.job.RunTimeNotice;
import org.morphosim.analysis.internal.job.Shard;
import org.morphosim.analysis.internal.theory.Theory;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.GeoJson;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.ScenarioText;
import org.morphosim.sim.internal.scenario.Start;

/** Simulates an ensemble into a folder, saving as it goes. */
public final class Run {
  private final RunPlan plan;
  private final Destination destination;
  private final Budget budget;

  /**
   * Checks that the run is possible, without writing anything.
   *
   * @throws InputException if it is not
   */
  public Run(RunPlan plan, Destination destination) {
    Scenario scenario = plan.scenario();
    this.plan = plan;
    this.destination = destination;
    budget = new Budget(scenario);
    budget.threads(plan.engine(), 1, plan.tracks());
    if (scenario.start() == Start.STEADY && !scenario.kinetics().clones().isEmpty()) {
      // Only solving for it tells whether the clones leave a steady state.
      Theory.start(scenario);
    }
  }

  /** As the constructor, for a scenario that may lack a seed. */
  public static Run of(
      ScenarioText text, EngineKind engine, int tracks, Shard shard, Destination destination) {
    Scenario scenario =
        text.read(
            () ->
                shard.missingSeed(
                    destination
                        .resumed(Checkpoint.FILE, Checkpoint::read)
                        .map(saved -> saved.plan().scenario())));
    return new Run(new RunPlan(scenario, engine, tracks, shard), destination);
  }

  /** Runs and writes everything. A shard has no result of its own until it is merged. */
  public Optional<RunResult> execute(Simulator simulator, Progress progress) {
    return execute(simulator, ImageOutputs.NONE, progress);
  }

  /** The same, with a movie or image stacks. */
  public Optional<RunResult> execute(Simulator simulator, ImageOutputs images, Progress progress) {
    images.check(plan);
    try (ResultFolder folder = open()) {
      Observables observables = new Observables(plan.scenario());
      Checkpoint saved = resume(observables);
      int left = plan.size() - saved.tally().replicates();
      if (left < plan.size()) {
        progress.note(
            "Resuming after "
                + Words.count(plan.size() - left)
                + " of "
                + Words.count(plan.size())
                + " replicates.");
      }
      announce(left, simulator.cores(), progress);
      if (!plan.shard().isWhole()) {
        simulateAsStage(saved, observables, folder, simulator, progress).write(folder);
        return Optional.empty();
      }
      try (RunTheory theory = new RunTheory(plan.scenario(), observables)) {
        theory.solveAhead(Workers.allCores() - Math.min(left, simulator.cores()));
        Checkpoint done = simulateAsStage(saved, observables, folder, simulator, progress);
        Future<RunResult> tested = Workers.inBackground(() -> RunResult.of(done, theory));
        done.write(folder);
        return Optional.of(Workers.await(tested).write(folder, true, images));
      }
    }
  }

  /** Runs a whole ensemble as one stage of a larger job, and writes no report. */
  public RunResult executeQuietly(Simulator simulator, Progress progress) {
    try (ResultFolder folder = open()) {
      Observables observables = new Observables(plan.scenario());
      Checkpoint done = simulate(resume(observables), observables, folder, simulator, progress);
      done.write(folder);
      return RunResult.of(done, new RunTheory(plan.scenario(), observables))
          .write(folder, false, ImageOutputs.NONE);
    }
  }

  private void announce(int replicates, int cores, Progress progress) {
    plan.scenario().notes().forEach(progress::note);
    double rounds = Math.ceil((double) replicates / cores);
    double rows = replicates * budget.trackedJumps(plan.tracks());
    if (rows * TrackFile.BYTES_PER_ROW > 1e9) {
      progress.note(
          "tracks.csv will take roughly "
              + Words.number(rows * TrackFile.BYTES_PER_ROW / 1e9, 2)
              + " GB.");
    }
    boolean canLeap = plan.scenario().isLinear() && plan.tracks() == 0;
    RunTimeNotice.announce(
        rounds * budget.seconds(plan.engine()) + rows / TrackFile.ROWS_PER_SECOND,
        canLeap ? rounds * budget.seconds(EngineKind.LEAP) : Double.NaN,
        progress);
  }

  /** A folder that is not this run's is refused before even a lock is put in it. */
  private ResultFolder open() {
    saved();
    return destination.open();
  }

  private Checkpoint resume(Observables observables) {
    return saved().orElseGet(() -> Checkpoint.start(plan, observables));
  }

  private Optional<Checkpoint> saved() {
    return destination.resumed(Checkpoint.FILE, Checkpoint::read).map(this::carryOn);
  }

  private Checkpoint carryOn(Checkpoint saved) {
    Path folder = destination.path();
    saved.savedIn(folder).checkResumes(plan.job(), plan.shard());
    int planned = saved.plan().scenario().replicates();
    if (!plan.shard().isWhole() && planned != plan.scenario().replicates()) {
      throw new InputException(
          folder
              + ": this is a shard of "
              + planned
              + " replicates, and a shard cannot be extended. Merge the shards, then extend the"
              + " result.");
    }
    if (saved.tally().replicates() > plan.size()) {
      throw new InputException(
          folder
              + ": it already holds "
              + saved.tally().replicates()
              + " replicates. Ask for at least as many, with --set replicates=N.");
    }
    TrackFile.find(folder, saved);
    return new Checkpoint(plan, saved.tally(), saved.seconds(), saved.trackBytes());
  }

  private Checkpoint simulateAsStage(
      Checkpoint saved,
      Observables observables,
      ResultFolder folder,
      Simulator simulator,
      Progress progress) {
    progress.begin("Simulating", plan.size() - saved.tally().replicates());
    Checkpoint done = simulate(saved, observables, folder, simulator, progress);
    progress.end();
    return done;
  }

  /** Saves as it goes, and leaves the last checkpoint for the caller to save. */
  private Checkpoint simulate(
      Checkpoint saved,
      Observables observables,
      ResultFolder folder,
      Simulator simulator,
      Progress progress) {
    // Results of fewer replicates go first, so that they are never taken for this run's.
    Stream.of(ResultFolder.PROFILES, ResultFolder.REPORT, ResultFolder.SUMMARY)
        .forEach(folder::claim);
    folder.removeAllBut(
        name ->
            name.equals(Checkpoint.FILE)
                || name.equals(ResultFolder.SCENARIO)
                || name.equals(GeoJson.FILE)
                || TrackFile.names().contains(name));
    saved.write(folder);
    StoredRun.writeScenario(folder, plan.scenario());
    Tally tally = saved.tally();
    Sites sites = observables.sites();
    long start = System.nanoTime();
    try (TrackFile tracks = plan.tracks() > 0 ? new TrackFile(folder, saved) : null) {
      Supplier<Checkpoint> now =
          () ->
              new Checkpoint(
                  plan,
                  tally,
                  saved.seconds() + CheckpointTimer.secondsSince(start),
                  tracks == null ? 0 : tracks.flush());
      CheckpointTimer timer = new CheckpointTimer();
      simulator.simulate(
          new Simulator.Work(
              plan.scenario(),
              observables,
              plan.engine(),
              plan.tracks(),
              plan.from() + tally.replicates(),
              plan.from() + plan.size()),
          progress,
          batch -> {
            if (tracks != null) {
              tracks.add(plan.from() + tally.replicates(), batch.tracks().orElseThrow(), sites);
            }
            batch.addTo(tally);
            timer.saveIfDue(batch.seconds(), () -> now.get().write(folder));
          });
      return now.get();
    }
  }
}
