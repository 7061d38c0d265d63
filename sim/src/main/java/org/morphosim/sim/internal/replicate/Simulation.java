package org.morphosim.sim.internal.replicate;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Variability;

/** A scenario made ready to run: what all its replicates share. Safe to use from many threads. */
public final class Simulation {
  private final Scenario scenario;
  private final EngineKind engineKind;
  private final Sites sites;

  /** Tissues that later replicates will run on again are kept while there is memory for them. */
  private final Map<Integer, SoftReference<Realisation>> realisations = new ConcurrentHashMap<>();

  public Simulation(Scenario scenario, EngineKind engineKind) {
    this.scenario = scenario;
    this.engineKind = engineKind;
    sites = scenario.sites();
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

  /** The tissue of the replicate with this index. */
  Realisation realisation(long replicate) {
    Variability variability = scenario.kinetics().variability();
    int tissues = variability.varies() ? variability.tissues() : 1;
    int index = (int) (replicate % tissues);
    Supplier<Realisation> fresh =
        () -> new Realisation(scenario.onTissue(index), sites, engineKind);
    if (tissues > 1 && tissues >= scenario.replicates()) {
      return fresh.get();
    }
    Realisation found = null;
    while (found == null) {
      found =
          realisations
              .compute(
                  index,
                  (key, kept) ->
                      kept == null || kept.get() == null ? new SoftReference<>(fresh.get()) : kept)
              .get();
    }
    return found;
  }
}
