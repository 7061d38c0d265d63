package org.morphosim.sim.internal.replicate;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.engine.Engine;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.engine.EngineSetup;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.network.BurstyStart;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.StationaryMeans;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Counts;
import org.morphosim.sim.internal.random.Streams;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;

/** A scenario made ready to run: what all its replicates share. Safe to use from many threads. */
public final class Simulation {
  private final Scenario scenario;
  private final EngineKind engineKind;
  private final Sites sites;
  private final Function<EngineSetup, Engine> engines;
  private final Map<Kinetics, JumpNetwork> networks = new ConcurrentHashMap<>();
  private final double[] initialMeans;
  private final @Nullable BurstyStart burstyStart;

  public Simulation(Scenario scenario, EngineKind engineKind) {
    this.scenario = scenario;
    this.engineKind = engineKind;
    sites = scenario.sites();
    engines = engineKind.factory();
    initialMeans =
        scenario.start() == Start.STEADY
            ? StationaryMeans.of(network(scenario.kinetics()))
            : new double[sites.count()];
    boolean bursty = scenario.start() == Start.STEADY && scenario.kinetics().source().burst() > 1;
    burstyStart = bursty ? new BurstyStart(network(scenario.kinetics()), initialMeans) : null;
  }

  public Scenario scenario() {
    return scenario;
  }

  public EngineKind engineKind() {
    return engineKind;
  }

  public Sites sites() {
    return sites;
  }

  /** Runs the replicate with this index from start to finish, and returns it. */
  public Replicate run(long index, Observers observers) {
    Replicate replicate = new Replicate(this, index, observers);
    replicate.start();
    replicate.advanceTo(scenario.sampling().duration());
    replicate.finish();
    return replicate;
  }

  JumpNetwork network(Kinetics kinetics) {
    return networks.computeIfAbsent(kinetics, rates -> new JumpNetwork(sites, rates));
  }

  /** An engine holding the initial molecules. */
  Engine startEngine(long index, Observers observers) {
    BulkRandom random = new BulkRandom(Streams.dynamics(scenario.seed(), index));
    Engine engine =
        engines.apply(
            new EngineSetup(
                network(scenario.kinetics()),
                scenario.sampling(),
                random,
                observers.tracker(),
                observers.heartbeat()));
    long[] counts =
        burstyStart == null
            ? Arrays.stream(initialMeans).mapToLong(mean -> Counts.poisson(random, mean)).toArray()
            : burstyStart.draw(random, () -> observers.heartbeat().accept(0));
    for (int site = 0; site < counts.length; site++) {
      if (counts[site] > 0) {
        engine.release(site, counts[site]);
      }
    }
    return engine;
  }
}
