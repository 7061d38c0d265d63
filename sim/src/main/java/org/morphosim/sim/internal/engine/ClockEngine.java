package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Draws every jump of every molecule, giving each molecule its own exponential clock. That is the
 * same process as the direct method as long as molecules do not interact.
 *
 * <p>Each molecule is run in one go as far as the next intervention, in a {@link MoleculeBlock}.
 * {@link CountChanges} restore time order, so a molecule that sits still costs nothing at a sample.
 */
final class ClockEngine implements Engine {
  private static final int EVENTS_PER_HEARTBEAT = 1 << 18;

  private final BulkRandom random;
  private final LongConsumer heartbeat;
  private final Function<JumpNetwork, JumpTables> tablesOf;
  private final Molecules molecules;
  private final CountChanges changes;
  private final MoleculeBlock block;
  private final LaneQueue queue;
  private final int sink;

  /** Visible molecules by site, as of {@link #now}. */
  private final long[] counts;

  private JumpTables tables;
  private boolean secretesVisibly = true;
  private double now;
  private double simulatedUntil;
  private long events;
  private long eventsReported;

  ClockEngine(EngineSetup setup, Function<JumpNetwork, JumpTables> tablesOf) {
    this.random = setup.random();
    this.heartbeat = setup.heartbeat();
    this.tablesOf = tablesOf;
    sink = setup.network().sink();
    molecules = new Molecules(sink, setup.tracker());
    counts = new long[sink + 1];
    changes = new CountChanges(counts.length, setup.sampling());
    block = new MoleculeBlock(random, molecules, changes);
    queue = new LaneQueue(sink);
    tables = tablesOf.apply(setup.network());
  }

  @Override
  public void advanceTo(double time, double horizon) {
    if (time > simulatedUntil) {
      simulatedUntil = horizon;
      changes.open(now, horizon);
      admitExisting(false);
      drain();
      admitExisting(true);
      if (!secretesVisibly) {
        drain();
        block.prepare(simulatedUntil, false);
      }
      admitSecreted();
      drain();
      report();
    }
    if (time < simulatedUntil) {
      changes.settleUntil(time, counts);
    } else {
      changes.settleAll(counts);
    }
    now = time;
  }

  /** Waiting times have no memory, so clocks can start afresh after every intervention. */
  private void admitExisting(boolean visible) {
    block.prepare(simulatedUntil, visible);
    for (int slot = 0; slot < molecules.slots(); slot++) {
      if (molecules.isAlive(slot) && molecules.isVisible(slot) == visible) {
        admit(slot, molecules.site(slot), now);
      }
    }
  }

  private void admitSecreted() {
    Secretion secretion = tables.secretion();
    double gap = JumpTables.meanWait(secretion.rate());
    double time = now + random.nextExponential() * gap;
    for (; time < simulatedUntil; time += random.nextExponential() * gap) {
      int site = secretion.pickSite(random.nextLong());
      changes.add(changes.intervalAt(time), site, secretesVisibly ? secretion.burst() : 0);
      for (int molecule = 0; molecule < secretion.burst(); molecule++) {
        admit(molecules.add(site, time, secretesVisibly), site, time);
      }
      events++;
    }
  }

  private void admit(int slot, int site, double time) {
    double due = time + random.nextExponential() * tables.meanDwell(site);
    if (due < simulatedUntil) {
      queue.add(slot, site, due);
      if (queue.isFull()) {
        queue.emptyInto(block, this::sweep);
      }
    }
  }

  private void drain() {
    queue.emptyInto(block, this::sweep);
    while (!block.isEmpty()) {
      sweep();
    }
  }

  private void sweep() {
    events += block.sweep(tables);
    if (events - eventsReported > EVENTS_PER_HEARTBEAT) {
      report();
    }
  }

  private void report() {
    heartbeat.accept(events - eventsReported);
    eventsReported = events;
  }

  @Override
  public void setNetwork(JumpNetwork network) {
    tables = tablesOf.apply(network);
  }

  @Override
  public void release(int site, long count) {
    for (long added = 0; added < count; added++) {
      molecules.add(site, now, true);
    }
    counts[site] += count;
  }

  @Override
  public void bleach(BitSet sites, double survival) {
    molecules.bleach(sites, survival, now, random, site -> counts[site]--);
  }

  @Override
  public void hideSecretion() {
    secretesVisibly = false;
  }

  @Override
  public long[] visibleCounts() {
    return Arrays.copyOf(counts, sink);
  }

  @Override
  public long events() {
    return events;
  }
}
