package org.morphosim.sim.internal.engine;

import java.util.BitSet;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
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
 * <p>A jump that needs a free receptor is proposed at its full rate, and accepted with the share of
 * receptors that are free, which is exact. So no pick waits for the outcome of the one before.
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

  private final Molecules molecules;
  private final IntConsumer burial;
  private final Occupancy occupancy;
  private final boolean limited;
  private final int sink;

  /** The random numbers for a block of picks, and which pick is next. */
  private final double[] waits = new double[BLOCK];

  private final long[] channelWords = new long[BLOCK];
  private final long[] positionWords = new long[BLOCK];
  private final long[] jumpWords = new long[BLOCK];
  private final long[] roomWords = new long[BLOCK];
  private int next = BLOCK;

  /** What those numbers pick under the present bounds, as far as that has been worked out. */
  private final int[] pickedChannels = new int[BLOCK];

  private final int[] positions = new int[BLOCK];
  private int prepared;
  private int ahead;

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
    PREPARING,
    DONE
  }

  DirectEngine(EngineSetup setup, Function<JumpNetwork, Channels> channelsOf) {
    JumpNetwork network = setup.network();
    this.random = setup.random();
    this.heartbeat = setup.heartbeat();
    this.channelsOf = channelsOf;

    sink = network.sink();
    molecules = new Molecules(sink, setup.tracker());
    burial = slot -> molecules.settle(slot, sink);
    occupancy = new Occupancy(sink + 1);
    limited = network.hasLimitedRoom();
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
      } else if (pause == Pause.RESIZING) {
        resize();
      } else if (next < BLOCK) {
        prepare();
      } else {
        break;
      }
    }
    buryTheDegraded();
    return next == BLOCK;
  }

  /** Makes picks and carries them out. It leaves rare work to its caller, to stay small. */
  private Pause propose(double end) {
    double meanWait = sampler.meanWait();
    double time = waitingSince;
    int pick = next;
    int jumps = 0;
    Pause pause = Pause.PREPARING;
    for (; pick < prepared; pick++) {
      if (time + waits[pick] * meanWait > end) {
        pause = Pause.DONE;
        break;
      }
      time += waits[pick] * meanWait;
      int channel = pickedChannels[pick];
      int group = channels.origin(channel);
      int position = positions[pick];
      if (!sampler.isOccupied(group, position)) {
        if (channels.isSecretion(channel)) {
          pause = Pause.SECRETION;
          break;
        }
        continue;
      }
      int slot = sampler.occupant(group, position);
      int site = molecules.site(slot);
      int target = channels.pickTarget(site, channel, jumpWords[pick]);
      int newGroup = channels.destination(channel, target);
      if (newGroup == group
          ? target == site
          : !channels.admits(group, newGroup, occupancy.all(target), roomWords[pick])) {
        continue;
      }
      occupancy.move(site, target, molecules.brightness(slot));
      molecules.place(slot, target);
      molecules.report(slot, target, time);
      jumps++;
      if (newGroup != group && sampler.move(group, position, newGroup)) {
        pause = Pause.RESIZING;
        break;
      }
    }
    next = pause == Pause.SECRETION || pause == Pause.RESIZING ? pick + 1 : pick;
    waitingSince = time;
    events += jumps;
    return pause;
  }

  /**
   * Works out the channels and positions of some more picks: the more, the longer the bounds have
   * held.
   */
  private void prepare() {
    prepared = Math.min(BLOCK, next + ahead);
    ahead = Math.min(BLOCK, 2 * ahead);
    for (int pick = next; pick < prepared; pick++) {
      int channel = sampler.pickChannel(channelWords[pick]);
      pickedChannels[pick] = channel;
      positions[pick] = sampler.pickPosition(channels.origin(channel), positionWords[pick]);
    }
  }

  private void resize() {
    sampler.resize(channels);
    prepared = 0;
    ahead = 4;
  }

  /** Frees their slots for new molecules. */
  private void buryTheDegraded() {
    sampler.takeDegraded(burial);
  }

  private void secrete(long word, double time) {
    buryTheDegraded();
    int site = channels.secretion().pickSite(word);
    int group = channels.groups().of(site);
    add(site, channels.secretion().burst(), time, secretesVisibly);
    if (sampler.isOverfull(group)) {
      resize();
    }
    events++;
  }

  private void drawBlock() {
    random.fillExponentials(waits, BLOCK);
    random.fillWords(channelWords, BulkRandom.LANES);
    random.fillWords(positionWords, BulkRandom.LANES);
    random.fillWords(jumpWords, BulkRandom.LANES);
    if (limited) {
      random.fillWords(roomWords, BulkRandom.LANES);
    }
    next = 0;
    prepared = 0;
  }

  /** Waiting times have no memory, so the pending one can be dropped when the rates change. */
  private void restartClock() {
    resize();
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
    occupancy.add(site, count, visible ? 1 : 0);
  }

  @Override
  public void bleach(BitSet sites, double survival) {
    long[] changes = new long[sink + 1];
    molecules.bleach(sites, survival, now, random, changes);
    occupancy.addVisible(changes);
  }

  @Override
  public void hideSecretion() {
    secretesVisibly = false;
  }

  @Override
  public long[] visibleCounts() {
    return occupancy.visible();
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
