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
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;

/** One of a scenario's tissues, with the tables that its replicates share. */
final class Realisation {
  private final Scenario scenario;
  private final Sites sites;
  private final Function<EngineSetup, Engine> engines;
  private final Map<Kinetics, JumpNetwork> networks = new ConcurrentHashMap<>();

  /** It is kept out of the map, because the first hashing of rates would slow a run's start. */
  private final JumpNetwork initial;

  private final double[] initialMeans;
  private final @Nullable BurstyStart burstyStart;

  Realisation(Scenario scenario, Sites sites, EngineKind engineKind) {
    this.scenario = scenario;
    this.sites = sites;
    engines = engineKind.factory(Leaping.byMatrix(scenario));
    initial = new JumpNetwork(sites, scenario.kinetics());
    boolean steady = scenario.start() == Start.STEADY;
    initialMeans = steady ? StationaryMeans.of(initial) : new double[sites.count()];
    burstyStart =
        steady && kinetics().source().burst() > 1 ? new BurstyStart(initial, initialMeans) : null;
  }

  /** The rates before any event. */
  Kinetics kinetics() {
    return scenario.kinetics();
  }

  JumpNetwork network(Kinetics kinetics) {
    return kinetics.equals(kinetics())
        ? initial
        : networks.computeIfAbsent(kinetics, rates -> new JumpNetwork(sites, rates));
  }

  /** An engine holding the initial molecules. */
  Engine startEngine(BulkRandom random, Observers observers) {
    Engine engine =
        engines.apply(
            new EngineSetup(
                initial, scenario.sampling(), random, observers.tracker(), observers.heartbeat()));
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
