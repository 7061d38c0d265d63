package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Gillespie's direct method on individual molecules, in time order.
 *
 * <p>After an exponential wait it picks one of the {@link Channels} by its total rate, a seat in
 * the pool that it leaves (see {@link Seating}), and where the molecule there goes. The cost
 * depends on neither the tissue's size nor the number of molecules, and total rates come from whole
 * counts, so they cannot drift.
 *
 * <p>Stopping uses up no random numbers, so how often the engine is stopped and looked at has no
 * effect on the run.
 */
public final class DirectEngine implements Engine {
  private static final int BLOCK = BulkRandom.LANES;

  private static final int EVENTS_PER_HEARTBEAT = 1 << 17;

  private final BulkRandom random;
  private final LongConsumer heartbeat;
  private final Function<JumpNetwork, Channels> channelsOf;
  private final IntUnaryOperator poolOf;
  private final Molecules molecules;
  private final Seating seating;
  private final @Nullable Crowding crowding;
  private final int sink;

  /** Visible molecules by site, the sink included. */
  private final long[] counts;

  /** The random numbers for a block of picks, and which pick is next. */
  private final double[] waits = new double[BLOCK];

  private final long[] channelWords = new long[BLOCK];
  private final long[] seatWords = new long[BLOCK];
  private final long[] jumpWords = new long[BLOCK];
  private int next = BLOCK;

  private final Moves moves;

  private Channels channels;

  /** When the wait for the next pick began. */
  private double waitingSince;

  private double now;
  private long events;

  private enum Pause {
    SECRETION,
    RESIZING,
    DONE
  }

  DirectEngine(EngineSetup setup, Function<JumpNetwork, Channels> channelsOf) {
    JumpNetwork network = setup.network();
    this.random = setup.random();
    this.heartbeat = setup.heartbeat();
    this.channelsOf = channelsOf;
    poolOf = network::pool;
    sink = network.sink();
    molecules = new Molecules(sink, setup.tracker());
    seating = new Seating(network.poolCount());
    crowding = network.hasLimitedRoom() ? new Crowding(network) : null;
    counts = new long[sink + 1];
    moves = new Moves(molecules, counts, crowding);
    channels = channelsOf.apply(network);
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
    for (Pause pause = reseat(end); pause != Pause.DONE; pause = reseat(end)) {
      if (pause == Pause.SECRETION) {
        secrete(jumpWords[next - 1], waitingSince);
      } else {
        seating.resize(channels);
      }
    }
    catchUp();
    return next == BLOCK;
  }

  /**
   * Makes picks and moves molecules between seats. It leaves rare work to its caller, to stay
   * small.
   */
  private Pause reseat(double end) {
    double meanWait = seating.meanWait();
    while (next < BLOCK && waitingSince + waits[next] * meanWait <= end) {
      int pick = next++;
      waitingSince += waits[pick] * meanWait;
      int channel = seating.pickChannel(channelWords[pick]);
      int row = channels.origin(channel);
      int seat = (int) Math.multiplyHigh(seatWords[pick] >>> 1, 2L * seating.seats(row));
      if (seating.isTaken(row, seat) && isAdmitted(row, seat, channel, jumpWords[pick])) {
        int newRow = channels.destination(channel);
        moves.add(seating.move(row, seat, newRow), channel, jumpWords[pick], waitingSince);
        if (seating.needsResizing(row, newRow)) {
          return Pause.RESIZING;
        }
      } else if (seating.isSource(row)) {
        return Pause.SECRETION;
      }
    }
    return Pause.DONE;
  }

  private boolean isAdmitted(int row, int seat, int channel, long word) {
    if (crowding == null || !channels.isLimited(channel)) {
      return true;
    }
    catchUp();
    int site = molecules.site(seating.occupant(row, seat));
    return crowding.admits(site, channels.pickTarget(site, channel, word), random);
  }

  private void catchUp() {
    events += moves.carryOut(channels);
  }

  private void secrete(long word, double time) {
    // A new molecule may take the slot of one that has just been degraded.
    catchUp();
    int site = channels.secretion().pickSite(word);
    int row = poolOf.applyAsInt(site);
    add(site, channels.secretion().burst(), time);
    if (seating.needsResizing(row, row)) {
      seating.resize(channels);
    }
    events++;
  }

  private void drawBlock() {
    random.fillExponentials(waits, BLOCK);
    random.fillWords(channelWords);
    random.fillWords(seatWords);
    random.fillWords(jumpWords);
    next = 0;
  }

  /** Waiting times have no memory, so the pending one can be dropped when the rates change. */
  private void restartClock() {
    seating.resize(channels);
    waitingSince = now;
    if (++next >= BLOCK) {
      drawBlock();
    }
  }

  @Override
  public void setNetwork(JumpNetwork network) {
    channels = channelsOf.apply(network);
    restartClock();
  }

  @Override
  public void release(int site, long count) {
    add(site, count, now);
    restartClock();
  }

  private void add(int site, long count, double time) {
    int row = poolOf.applyAsInt(site);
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
