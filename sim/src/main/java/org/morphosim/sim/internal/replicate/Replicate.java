package org.morphosim.sim.internal.replicate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.engine.Engine;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.random.Binomial;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Streams;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import sim.engine.SimState;
import sim.engine.Steppable;

/**
 * One run of a scenario. At each time on the schedule the engine catches up first, then the events
 * of that time apply in order, and the sample is taken last.
 *
 * <p>No two items share a time and an ordering, so MASON never shuffles and its own generator is
 * never drawn from.
 */
@SuppressWarnings("serial") // SimState is Serializable, but MASON's checkpoints are not used.
public final class Replicate extends SimState {
  private static final int ENGINE_ORDERING = 0;
  private static final int SAMPLE_ORDERING = Integer.MAX_VALUE;

  private final Simulation simulation;
  private final long index;
  private final Observers observers;
  private final Sampling sampling;

  /** The times at which the engine is on the schedule. */
  private final NavigableSet<Double> stops = new TreeSet<>();

  private final NavigableSet<Double> eventTimes = new TreeSet<>();
  private final List<Event> events = new ArrayList<>();
  private final Realisation tissue;
  private @Nullable BulkRandom stream;
  private @Nullable Engine engine;
  private Kinetics kinetics;
  private double now;

  /** Prepares the replicate with this index; {@link #start()} then sets it to time zero. */
  public Replicate(Simulation simulation, long index, Observers observers) {
    super(0);
    this.simulation = simulation;
    this.index = index;
    this.observers = observers;
    sampling = simulation.scenario().sampling();
    tissue = simulation.realisation(index);
    kinetics = tissue.kinetics();
  }

  @Override
  public void start() {
    super.start();
    stops.clear();
    eventTimes.clear();
    events.clear();
    now = 0;
    kinetics = tissue.kinetics();
    stream = new BulkRandom(Streams.dynamics(simulation.scenario().seed(), index));
    engine = tissue.startEngine(stream, observers);
    simulation.scenario().events().forEach(this::scheduleEvent);
    scheduleSample(0);
  }

  /**
   * Steps the schedule up to and including a time, at most the duration. Only the direct engine can
   * stop between samples and events.
   */
  public void advanceTo(double time) {
    double end = Math.min(time, sampling.duration());
    if (end > now) {
      stopAt(end);
    }
    while (!stops.isEmpty() && stops.first() <= end) {
      schedule.step(this);
    }
  }

  /**
   * Applies an action to a run on the direct engine, an instant after the present so that it
   * follows any sample already taken. Running {@link #asScenario()} repeats it exactly.
   *
   * @throws InputException if the run has ended, or the action sets rates that do not fit together
   */
  public Event intervene(Action action) {
    if (now >= sampling.duration()) {
      throw new InputException("The run has ended. Reset it to go on.");
    }
    Event event = new Event(Math.max(Math.nextUp(now), 1e-30), action);
    Kinetics rates = simulation.scenario().kinetics();
    for (Event each : asScenario(event).events()) {
      if (each.action() instanceof Action.SetRates change) {
        rates = rates.after(change);
        rates.check(simulation.scenario().tissue());
      }
    }
    scheduleEvent(event);
    advanceTo(event.time());
    return event;
  }

  /** The scenario with every intervention so far among its events. */
  public Scenario asScenario() {
    return simulation.scenario().withEvents(events);
  }

  private Scenario asScenario(Event extra) {
    return simulation
        .scenario()
        .withEvents(Stream.concat(events.stream(), Stream.of(extra)).toList());
  }

  /** The simulated time, in seconds. */
  public double time() {
    return now;
  }

  /** The rates now in force. */
  public Kinetics kinetics() {
    return kinetics;
  }

  public Engine engine() {
    return Objects.requireNonNull(engine, "the replicate has not been started");
  }

  private void scheduleEvent(Event event) {
    events.add(event);
    eventTimes.add(event.time());
    scheduleItem(event.time(), ENGINE_ORDERING + events.size(), state -> apply(event.action()));
  }

  private void scheduleSample(int sample) {
    scheduleItem(
        sampling.time(sample),
        SAMPLE_ORDERING,
        state -> {
          observers.sampler().accept(sample, engine().visibleCounts());
          if (sample + 1 < sampling.count()) {
            scheduleSample(sample + 1);
          }
        });
  }

  private void scheduleItem(double time, int ordering, Steppable item) {
    stopAt(time);
    schedule.scheduleOnce(time, ordering, item);
  }

  private void stopAt(double time) {
    if (stops.add(time)) {
      schedule.scheduleOnce(time, ENGINE_ORDERING, state -> stepEngine(time));
    }
  }

  private void stepEngine(double time) {
    stops.remove(time);
    Double nextEvent = eventTimes.ceiling(time);
    engine().advanceTo(time, nextEvent == null ? sampling.duration() : nextEvent);
    now = time;
  }

  private void apply(Action action) {
    Sites sites = simulation.sites();
    if (action instanceof Action.Light light) {
      BitSet lit = sites.covering(light.region());
      engine().bleach(lit, light.survival());
      if (light.hidesTheRest()) {
        lit.flip(0, sites.count());
        engine().bleach(lit, 0);
        engine().hideSecretion();
      }
    } else if (action instanceof Action.Release release) {
      release(release.chances(sites), release.count());
    } else if (action instanceof Action.SetRates change) {
      kinetics = kinetics.after(change);
      engine().setNetwork(tissue.network(kinetics));
    }
  }

  /** Deals molecules out among sites: a multinomial, as a chain of binomials. */
  private void release(SortedMap<Integer, Double> chances, long count) {
    long left = count;
    for (Map.Entry<Integer, Double> site : chances.entrySet()) {
      double later = chances.tailMap(site.getKey() + 1).values().stream().mapToDouble(x -> x).sum();
      double rest = site.getValue() + later;
      long going =
          later == 0
              ? left
              : Binomial.draw(
                  Objects.requireNonNull(stream), left, site.getValue() / rest, later / rest);
      engine().release(site.getKey(), going);
      left -= going;
    }
  }
}
