package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Gillespie's direct method on individual molecules, in time order.
 *
 * <p>After an exponential wait it picks a pool by its total rate, a seat in that pool uniformly
 * (see {@link Seating}), and one of the jumps open to the molecule there. The cost depends on
 * neither the tissue's size nor the number of molecules, and total rates come from whole counts, so
 * they cannot drift.
 *
 * <p>Stopping uses up no random numbers, so how often the engine is stopped and looked at has no
 * effect on the run.
 */
public final class DirectEngine implements Engine {
  private static final int BLOCK = BulkRandom.LANES;
  private static final int EVENTS_PER_HEARTBEAT = 1 << 17;

  private final BulkRandom random;
  private final LongConsumer heartbeat;
  private final Function<JumpNetwork, JumpTables> tablesOf;
  private final Molecules molecules;
  private final Seating seating;
  private final @Nullable Crowding crowding;
  private final int sink;

  /** Visible molecules by site, the sink included. */
  private final long[] counts;

  /** The random numbers for a block of picks, and which pick is next. */
  private final double[] waits = new double[BLOCK];

  private final long[] rowWords = new long[BLOCK];
  private final long[] seatWords = new long[BLOCK];
  private final long[] jumpWords = new long[BLOCK];
  private int next = BLOCK;

  private JumpTables tables;

  /** When the wait for the next pick began. */
  private double waitingSince;

  private double now;
  private long events;

  DirectEngine(EngineSetup setup, Function<JumpNetwork, JumpTables> tablesOf) {
    JumpNetwork network = setup.network();
    this.random = setup.random();
    this.heartbeat = setup.heartbeat();
    this.tablesOf = tablesOf;
    sink = network.sink();
    molecules = new Molecules(sink, setup.tracker());
    seating = new Seating(network.poolCount());
    crowding = network.hasLimitedRoom() ? new Crowding(network) : null;
    counts = new long[sink + 1];
    tables = tablesOf.apply(network);
    restartClock();
  }

  /** The molecules as they are now. */
  public Molecules molecules() {
    return molecules;
  }

  /** About how many events happen per second at present. */
  public double eventRate() {
    return seating.isActive() ? 1 / seating.meanWait() : 0;
  }

  /** The next time at which something may happen, if nothing intervenes; infinite if never. */
  public double nextPickTime() {
    return seating.isActive()
        ? waitingSince + waits[next] * seating.meanWait()
        : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advanceTo(double time, double horizon) {
    long reported = events;
    while (pickUntil(time)) {
      drawBlock();
      if (events - reported > EVENTS_PER_HEARTBEAT) {
        heartbeat.accept(events - reported);
        reported = events;
      }
    }
    heartbeat.accept(events - reported);
    now = time;
  }

  /** Works through the block up to a time, and says whether the block ran out first. */
  private boolean pickUntil(double end) {
    double time = waitingSince;
    int pick = next;
    for (; pick < BLOCK; pick++) {
      double due = time + waits[pick] * seating.meanWait();
      if (due > end) {
        break;
      }
      time = due;
      int row = seating.pickRow(rowWords[pick]);
      int seat = (int) Math.multiplyHigh(seatWords[pick] >>> 1, 2L * seating.seats(row));
      if (seating.isTaken(row, seat)) {
        jump(row, seat, jumpWords[pick], time);
      } else if (seating.isSource(row)) {
        secrete(jumpWords[pick], time);
      }
    }
    waitingSince = time;
    next = pick;
    return pick == BLOCK;
  }

  private void jump(int row, int seat, long word, double time) {
    int slot = seating.remove(row, seat);
    int site = molecules.site(slot);
    int target = tables.pickTarget(site, word);
    if (crowding != null && !crowding.admits(site, target, random)) {
      seating.add(row, slot);
      return;
    }
    int brightness = molecules.brightness(slot);
    counts[site] -= brightness;
    counts[target] += brightness;
    molecules.report(slot, target, time);
    molecules.settle(slot, target);
    int newRow = tables.pool(target);
    if (target != sink) {
      seating.add(newRow, slot);
    }
    if (seating.needsResizing(row, newRow)) {
      seating.resize(tables);
    }
    events++;
  }

  private void secrete(long word, double time) {
    int site = tables.pickSecretionSite(word);
    int row = tables.pool(site);
    add(site, tables.burst(), time);
    if (seating.needsResizing(row, row)) {
      seating.resize(tables);
    }
    events++;
  }

  private void drawBlock() {
    random.fillExponentials(waits, BLOCK);
    random.fillWords(rowWords);
    random.fillWords(seatWords);
    random.fillWords(jumpWords);
    next = 0;
  }

  /** Waiting times have no memory, so the pending one can be dropped when the rates change. */
  private void restartClock() {
    seating.resize(tables);
    waitingSince = now;
    if (++next >= BLOCK) {
      drawBlock();
    }
  }

  @Override
  public void setNetwork(JumpNetwork network) {
    tables = tablesOf.apply(network);
    restartClock();
  }

  @Override
  public void release(int site, long count) {
    add(site, count, now);
    restartClock();
  }

  private void add(int site, long count, double time) {
    int row = tables.pool(site);
    seating.reserve(row, Math.toIntExact(count));
    for (long added = 0; added < count; added++) {
      seating.add(row, molecules.add(site, time));
    }
    counts[site] += count;
    if (crowding != null) {
      crowding.add(site, count);
    }
  }

  @Override
  public void bleach(BitSet sites, double survival) {
    molecules.bleach(sites, survival, now, random, counts);
  }

  @Override
  public long[] visibleCounts() {
    return Arrays.copyOf(counts, sink);
  }

  @Override
  public long events() {
    return events;
  }

  /** How many molecules have ever existed. Their ids count up from zero. */
  public long moleculesCreated() {
    return molecules.created();
  }
}
