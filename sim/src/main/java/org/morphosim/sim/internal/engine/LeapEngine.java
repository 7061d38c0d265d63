package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.Walker;
import org.morphosim.sim.internal.random.Binomial;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Counts;

/**
 * Goes from one stop to the next with the exact transition probabilities. The counts at successive
 * stops have their true joint distribution, however far apart the stops are. It knows no individual
 * molecules, and forgets those that are invisible.
 */
final class LeapEngine implements Engine {
  private final EngineSetup setup;
  private final Function<Leap, LeapTables> tablesOf;
  private final Function<JumpNetwork, Walker> walkerOf;
  private JumpNetwork network;
  private long[] counts;
  private boolean secretesVisibly = true;
  private double now;

  /** What a set of tables depends on. */
  record Leap(JumpNetwork network, double time) {}

  LeapEngine(
      EngineSetup setup,
      Function<Leap, LeapTables> tablesOf,
      Function<JumpNetwork, Walker> walkerOf) {
    this.setup = setup;
    this.tablesOf = tablesOf;
    this.walkerOf = walkerOf;
    network = setup.network();
    counts = new long[network.sink() + 1];
  }

  @Override
  public void advanceTo(double time, double horizon) {
    if (time > now) {
      double span = setup.sampling().span(now, time);
      LeapTables tables = tablesOf.apply(new Leap(network, span));
      long[] after =
          tables.leap(
              counts,
              secretesVisibly && network.burst() == 1,
              setup.random(),
              () -> setup.heartbeat().accept(0));
      if (secretesVisibly && network.burst() > 1) {
        secreteBursts(span, after);
      }
      counts = after;
      now = time;
      setup.heartbeat().accept(0);
    }
  }

  /** The molecules of a burst share their age, so they are walked as far as the next stop. */
  private void secreteBursts(double span, long[] into) {
    BulkRandom random = setup.random();
    Walker walker = walkerOf.apply(network);
    for (Jump birth : network.secretions()) {
      for (long left = Counts.poisson(random, birth.rate() / network.burst() * span);
          left > 0;
          left--) {
        double age = span * random.nextDouble();
        for (int molecule = 0; molecule < network.burst(); molecule++) {
          into[walker.after(age, birth.target(), random)]++;
        }
        setup.heartbeat().accept(0);
      }
    }
  }

  @Override
  public void setNetwork(JumpNetwork other) {
    network = other;
  }

  @Override
  public void release(int site, long count) {
    counts[site] += count;
  }

  @Override
  public void bleach(BitSet sites, double survival) {
    sites.stream()
        .forEach(
            site ->
                counts[site] = Binomial.draw(setup.random(), counts[site], survival, 1 - survival));
  }

  @Override
  public void hideSecretion() {
    secretesVisibly = false;
  }

  @Override
  public long[] visibleCounts() {
    return Arrays.copyOf(counts, network.siteCount());
  }

  @Override
  public long events() {
    return 0;
  }
}
