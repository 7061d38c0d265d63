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
 * <p>After an exponential wait it picks one of the {@link Channels} by its total rate, a molecule
 * of the group that it leaves (see {@link RejectionSampler}), and where that molecule goes. The
 * cost depends on neither the tissue's size nor the number of molecules, and total rates come from
 * whole counts, so they cannot drift.
 *
 * <p>Stopping uses up no random numbers, so how often the engine is stopped and looked at has no
 * effect on the run.
 */
public final class DirectEngine implements Engine {
  private static final int REJECTED = -1;
  private static final int BLOCK = BulkRandom.LANES;

  private static final int EVENTS_PER_HEARTBEAT = 1 << 17;

  private final BulkRandom random;
  private final LongConsumer heartbeat;
  private final Function<JumpNetwork, Channels> channelsOf;

  private final Molecules molecules;

  private final @Nullable ReceptorOccupancy occupancy;
  private final int sink;

  /** Visible molecules by site, the sink included. */
  private final long[] counts;

  /** The random numbers for a block of picks, and which pick is next. */
  private final double[] waits = new double[BLOCK];

  private final long[] channelWords = new long[BLOCK];
  private final long[] positionWords = new long[BLOCK];
  private final long[] jumpWords = new long[BLOCK];
  private int next = BLOCK;

  private final PendingJumps pending;

  private Channels channels;
  private RejectionSampler sampler;

  /** When the wait for the next pick began. */
  private double waitingSince;

  private boolean secretesVisibly = true;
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

    sink = network.sink();
    molecules = new Molecules(sink, setup.tracker());

    occupancy = network.hasLimitedRoom() ? new ReceptorOccupancy(network) : null;
    counts = new long[sink + 1];
    pending = new PendingJumps(molecules, counts, occupancy);
    channels = channelsOf.apply(network);
    sampler = new RejectionSampler(channels.groups().count());
    restartClock();
  }

  /** The molecules as they are now. */
  public Molecules molecules() {
    return molecules;
  }

  /** About how many events happen per second at present. */
  public double eventRate() {
    return sampler.isActive() ? 1 / sampler.meanWait() : 0;
  }

  /** The next time at which something may happen, if nothing intervenes; infinite if never. */
  public double nextPickTime() {
    return sampler.isActive()
        ? waitingSince + waits[next] * sampler.meanWait()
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
    for (Pause pause = propose(end); pause != Pause.DONE; pause = propose(end)) {
      if (pause == Pause.SECRETION) {
        secrete(jumpWords[next - 1], waitingSince);
      } else {
        sampler.resize(channels);
      }
    }
    catchUp();
    return next == BLOCK;
  }

  /**
   * Makes picks and moves molecules between groups. It leaves rare work to its caller, to stay
   * small.
   */
  private Pause propose(double end) {
    double meanWait = sampler.meanWait();
    while (next < BLOCK && waitingSince + waits[next] * meanWait <= end) {
      int pick = next++;
      waitingSince += waits[pick] * meanWait;
      int channel = sampler.pickChannel(channelWords[pick]);
      int group = channels.origin(channel);
      int position = (int) Math.multiplyHigh(positionWords[pick] >>> 1, 2L * sampler.bounds(group));
      if (sampler.isOccupied(group, position)) {
        int newGroup =
            channels.dependsOnSite(channel)
                ? destination(group, position, channel, jumpWords[pick])
                : channels.destination(channel);
        if (newGroup != REJECTED) {
          pending.add(
              sampler.move(group, position, newGroup), channel, jumpWords[pick], waitingSince);
          if (sampler.needsResizing(group, newGroup)) {
            return Pause.RESIZING;
          }
        }
      } else if (sampler.isSource(group)) {
        return Pause.SECRETION;
      }
    }
    return Pause.DONE;
  }

  /** The group that a molecule jumps to, where that depends on its site. */
  private int destination(int group, int position, int channel, long word) {
    catchUp();
    int site = molecules.site(sampler.occupant(group, position));
    int target = channels.pickTarget(site, channel, word);
    return target != site && (occupancy == null || occupancy.admits(site, target, random))
        ? channels.groups().of(target)
        : REJECTED;
  }

  private void catchUp() {
    events += pending.carryOut(channels);
  }

  private void secrete(long word, double time) {
    // A new molecule may take the slot of one that has just been degraded.
    catchUp();
    int site = channels.secretion().pickSite(word);
    int group = channels.groups().of(site);
    add(site, channels.secretion().burst(), time, secretesVisibly);
    if (sampler.needsResizing(group, group)) {
      sampler.resize(channels);
    }
    events++;
  }

  private void drawBlock() {
    random.fillExponentials(waits, BLOCK);
    random.fillWords(channelWords);
    random.fillWords(positionWords);
    random.fillWords(jumpWords);
    next = 0;
  }

  /** Waiting times have no memory, so the pending one can be dropped when the rates change. */
  private void restartClock() {
    sampler.resize(channels);
    waitingSince = now;
    if (++next >= BLOCK) {
      drawBlock();
    }
  }

  @Override
  public void setNetwork(JumpNetwork network) {
    RateGroups before = channels.groups();
    channels = channelsOf.apply(network);
    if (!channels.groups().isSameAs(before)) {
      sampler = new RejectionSampler(channels.groups().count());
      for (int slot = 0; slot < molecules.slots(); slot++) {
        if (molecules.isAlive(slot)) {
          int group = channels.groups().of(molecules.site(slot));
          sampler.reserve(group, 1);
          sampler.add(group, slot);
        }
      }
    }
    restartClock();
  }

  @Override
  public void release(int site, long count) {
    add(site, count, now, true);
    restartClock();
  }

  private void add(int site, long count, double time, boolean visible) {
    int group = channels.groups().of(site);
    sampler.reserve(group, Math.toIntExact(count));
    for (long added = 0; added < count; added++) {
      sampler.add(group, molecules.add(site, time, visible));
    }
    counts[site] += visible ? count : 0;
    if (occupancy != null) {
      occupancy.add(site, count);
    }
  }

  @Override
  public void bleach(BitSet sites, double survival) {
    molecules.bleach(sites, survival, now, random, counts);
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

  /** How many molecules have ever existed. Their ids count up from zero. */
  public long moleculesCreated() {
    return molecules.created();
  }
}
