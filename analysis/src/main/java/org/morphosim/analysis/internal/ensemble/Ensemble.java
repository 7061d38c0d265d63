package org.morphosim.analysis.internal.ensemble;

import java.util.Optional;
import org.morphosim.analysis.internal.theory.Workload;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.random.Streams;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Replicate;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Scenario;

/** Runs the replicates of a scenario. */
public final class Ensemble {
  private final Simulation simulation;
  private final SampleRecorder recorder;
  private final double expectedEvents;

  /** One finished replicate. */
  private static final class Outcome implements Batch {
    private final long[] doubledValues;
    private final long events;
    private final Tracks tracks;
    private final double seconds;

    Outcome(long[] doubledValues, long events, Tracks tracks, double seconds) {
      this.doubledValues = doubledValues;
      this.events = events;
      this.tracks = tracks;
      this.seconds = seconds;
    }

    @Override
    public void addTo(Tally tally) {
      tally.add(doubledValues, events);
    }

    @Override
    public double seconds() {
      return seconds;
    }

    @Override
    public Optional<Tracks> tracks() {
      return Optional.of(tracks);
    }
  }

  public Ensemble(Scenario scenario, Observables observables, EngineKind engine) {
    simulation = new Simulation(scenario, engine);
    recorder = new SampleRecorder(observables);
    expectedEvents = Math.max(1, Workload.of(scenario).events());
  }

  /** Runs and adds up all of a scenario's replicates. */
  public static Tally run(Scenario scenario, EngineKind engine, int threads, Progress progress) {
    return new Threads(threads)
        .tally(new Simulator.Work(scenario, engine, 0, scenario.replicates()), progress);
  }

  /**
   * Runs one replicate, following {@code tracked} of its molecules. That is one unit of progress.
   */
  public Batch replicate(int index, int tracked, Progress progress) {
    long start = System.nanoTime();
    Scenario scenario = simulation.scenario();
    long[] doubled = new long[scenario.sampling().count() * recorder.width()];
    double[] left = {1};
    Observers observers =
        Observers.sampling((sample, counts) -> recorder.record(sample, counts, doubled))
            .withHeartbeat(
                events -> {
                  Workers.stopIfAbandoned();
                  double share = Math.min(left[0], (double) events / expectedEvents);
                  left[0] -= share;
                  progress.advance(share);
                });
    Tracks tracks = new Tracks(tracked, Streams.observation(scenario.seed(), index));
    Replicate done = simulation.run(index, tracked > 0 ? observers.withTracker(tracks) : observers);
    progress.advance(left[0]);
    return new Outcome(
        doubled, done.engine().events(), tracks, (double) (System.nanoTime() - start) / 1e9);
  }
}
