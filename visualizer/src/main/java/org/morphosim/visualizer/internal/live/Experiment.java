package org.morphosim.visualizer.internal.live;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.sim.internal.engine.DirectEngine;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.engine.Molecules;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.replicate.Observers;
import org.morphosim.sim.internal.replicate.Replicate;
import org.morphosim.sim.internal.replicate.Simulation;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The first replicate of a scenario on the direct engine, advanced in small slices. It may go on
 * beyond the scenario's duration. Use it from one thread.
 */
public final class Experiment {
  private static final int MOST_SAMPLES = 100_000;

  /** A slice is cut to about this many events, which take a fraction of a millisecond. */
  private static final double EVENTS_PER_SLICE = 5000;

  /** Samples closer than this share of the time since the last event would not show in a plot. */
  private static final double RESOLUTION = 1 / 300.0;

  private final Scenario scenario;
  private final Sites sites;
  private final Budget budget;
  private final Trail trail = new Trail();
  private final Clones clones = new Clones();
  private final CellSums cellSums;

  private final Replicate replicate;
  private final Consumer<Snapshot> watcher;
  private final double end;
  private List<Event> events;
  private @Nullable RatesInForce rates;
  private double slice;
  private double lastShown = Double.NEGATIVE_INFINITY;

  /**
   * Starts at time zero.
   *
   * @throws InputException if the scenario does not fit in memory
   */
  public Experiment(Scenario scenario, Consumer<Snapshot> watcher) {
    this.scenario = scenario;
    this.watcher = watcher;
    budget = check(scenario);
    double interval = scenario.sampling().interval();
    end = Math.max(scenario.sampling().duration(), MOST_SAMPLES * interval);
    Simulation simulation =
        new Simulation(scenario.withSampling(new Sampling(end, interval)), EngineKind.DIRECT);
    sites = simulation.sites();
    cellSums = new CellSums(sites, scenario.kinetics().scheme());
    events = scenario.events();
    replicate = new Replicate(simulation, 0, Observers.sampling(this::sampled).withTracker(trail));
    replicate.start();
    replicate.advanceTo(0);
  }

  /**
   * Sizes up a scenario for the window.
   *
   * @throws InputException if it does not fit in memory
   */
  public static Budget check(Scenario scenario) {
    Budget budget = new Budget(scenario);
    budget.threads(EngineKind.DIRECT, 1, 0);
    return budget;
  }

  /** A time in words. An action at the start is timed just after zero, which this leaves out. */
  public static String describe(double time) {
    return Words.time(Math.rint(time * 1e9) / 1e9);
  }

  public Scenario scenario() {
    return scenario;
  }

  public Sites sites() {
    return sites;
  }

  public Replicate replicate() {
    return replicate;
  }

  public Molecules molecules() {
    return engine().molecules();
  }

  public Trail trail() {
    return trail;
  }

  public CellSums cellSums() {
    return cellSums;
  }

  /** The visible molecules now, by site. */
  public double[] visibleCounts() {
    return Arrays.stream(engine().visibleCounts()).asDoubleStream().toArray();
  }

  /** The same object for as long as no rate changes. */
  public RatesInForce rates() {
    if (rates == null || !rates.kinetics().equals(replicate.kinetics())) {
      rates = new RatesInForce(sites.tissue(), replicate.kinetics());
      clones.include(replicate.kinetics());
    }
    return rates;
  }

  /** The clones so far. */
  public Clones clones() {
    rates();
    return clones;
  }

  /** The latest light so far. */
  public Optional<Action.Light> latestLight() {
    return events.stream()
        .filter(event -> event.time() <= time())
        .map(Event::action)
        .filter(Action.Light.class::isInstance)
        .map(Action.Light.class::cast)
        .reduce((earlier, later) -> later);
  }

  public double time() {
    return replicate.time();
  }

  /** About the most molecules that the scenario will hold at once. */
  public double expectedMolecules() {
    return budget.workload().peakMolecules();
  }

  /**
   * Moves towards a time for as long as {@code mayGoOn} allows.
   *
   * @throws InputException if the run can go no further
   */
  public void advanceTowards(double target, BooleanSupplier mayGoOn) {
    while (time() < target && mayGoOn.getAsBoolean()) {
      checkRoom(EVENTS_PER_SLICE);
      // Slices start small and double, because the rate of events can rise steeply.
      double brief = 1 / engine().proposalRate();
      slice = Math.min(Math.max(2 * slice, brief), EVENTS_PER_SLICE * brief);
      double nextEvent = nextEventTime();
      double limit = Math.min(nextEvent, time() + 100 * scenario.sampling().interval());
      replicate.advanceTo(
          Math.min(Math.min(target, limit), Math.max(time() + slice, Math.nextUp(time()))));
      slice = time() == nextEvent ? 0 : slice;
    }
  }

  /** Carries out the next jump or secretion, and says what it was. */
  public String step() {
    checkRoom(1);
    long before = engine().events();
    long created = engine().moleculesCreated();
    double nextEvent = nextEventTime();
    if (Math.min(nextEvent, engine().nextPickTime()) > end) {
      return "Nothing more happens at these rates.";
    }

    while (engine().events() == before && time() < Math.min(nextEvent, end)) {
      replicate.advanceTo(
          Math.min(nextEvent, Math.max(engine().nextPickTime(), Math.nextUp(time()))));
    }

    if (engine().events() == before) {
      return "Reached the event at " + Words.time(time()) + ".";
    }
    int site = trail.lastSite();
    String verb = engine().moleculesCreated() > created ? " was secreted: " : " jumped: now ";
    return "At "
        + Words.number(time(), 9)
        + " s, molecule "
        + trail.lastMover()
        + (site == sites.count() ? " was degraded" : verb + sites.describe(site))
        + ".";
  }

  /**
   * Applies an action now.
   *
   * @throws InputException if it is not allowed; the run is then unchanged
   */
  public void intervene(Action action) {
    checkRoom(action instanceof Action.Release release ? (double) release.count() : 0);
    if (!(action instanceof Action.Light)) {
      checkRoomForTables();
    }
    replicate.intervene(action);
    events = replicate.asScenario().events();
    slice = 0;
    show();
  }

  /** Sends the present state to the watcher. */
  public void show() {
    show(time(), engine().visibleCounts());
  }

  /** A scenario whose first replicate, on the direct engine, is this run. */
  public Scenario asScenario() {
    Sampling own = scenario.sampling();
    return replicate
        .asScenario()
        .withSampling(new Sampling(Math.max(own.duration(), time()), own.interval()));
  }

  private void checkRoom(double more) {
    if (time() >= end) {
      throw new InputException(
          "The run has reached the limit of "
              + Words.count(MOST_SAMPLES)
              + " samples. Reset it to go on.");
    }
    if (more > 0 && molecules().count() + more > budget.roomForMolecules()) {
      throw new InputException(
          "There is memory for only "
              + Words.number(budget.roomForMolecules(), 2)
              + " molecules. Use fewer, or reset.");
    }
  }

  /** Every set of rates and every release so far keeps tables as large as the tissue. */
  private void checkRoomForTables() {
    try {
      Budget.checkTheory(replicate.asScenario().withSampling(new Sampling(end, end)));
    } catch (InputException e) {
      throw new InputException(
          "There is no memory for another change to this run. Save it if you want, and reset.", e);
    }
  }

  private void sampled(int sample, long[] counts) {
    double now = time();
    double lastEvent =
        events.stream().mapToDouble(Event::time).filter(at -> at <= now).max().orElse(0);
    if (now - lastShown >= RESOLUTION * (now - lastEvent)) {
      show(now, counts);
    }
  }

  private void show(double now, long[] counts) {
    lastShown = now;
    watcher.accept(
        new Snapshot(now, counts, events.stream().filter(event -> event.time() <= now).toList()));
  }

  private double nextEventTime() {
    return events.stream()
        .mapToDouble(Event::time)
        .filter(at -> at > time())
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private DirectEngine engine() {
    return (DirectEngine) replicate.engine();
  }
}
