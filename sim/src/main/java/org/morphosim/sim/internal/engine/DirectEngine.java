package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.random.BulkRandom;

/**
 * Gillespie's direct method on individual molecules, in time order.
 *
 * <p>After an exponential wait it picks a molecule (see {@link RejectionSampler}), and proposes a
 * jump to it. A jump that needs a receptor is proposed at its full rate, and accepted with the
 * share of receptors that are free, which is exact. So no pick waits for the outcome of the one
 * before, and a whole {@link ProposalBlock} is drawn at once. The cost depends on neither the
 * tissue's size nor the number of molecules, and total rates come from whole counts, so they cannot
 * drift.
 *
 * <p>Stopping uses up no random numbers, so how often the engine is stopped and looked at has no
 * effect on the run.
 */
public final class DirectEngine implements Engine {
  private static final int BLOCKS_PER_HEARTBEAT = 512;

  private final BulkRandom random;
  private final LongConsumer heartbeat;
  private final Function<JumpNetwork, ProposalTables> tablesOf;
  private final Molecules molecules;
  private final ProposalBlock block;
  private final Receptors receptors;
  private final int sink;

  /** The molecules in each of the {@link States}. Bleached ones occupy receptors too. */
  private final int[] occupancy;

  private ProposalTables tables;
  private GroupLists lists;
  private RejectionSampler sampler;

  /** The block's proposal that comes next. */
  private int next;

  /** Whether a group has left its bounds, which ends the block. */
  private boolean resizing;

  /** Whether {@link #molecules} have the sites that the lists have. Tracked ones always do. */
  private boolean placed = true;

  private boolean secretesVisibly = true;
  private double now;
  private long events;

  DirectEngine(EngineSetup setup, Function<JumpNetwork, ProposalTables> tablesOf) {
    this.random = setup.random();
    this.heartbeat = setup.heartbeat();
    this.tablesOf = tablesOf;
    sink = setup.network().sink();
    molecules = new Molecules(sink, setup.tracker());
    receptors = new Receptors(setup.network().receptors());
    block = new ProposalBlock(random, receptors);
    occupancy = new int[States.of(sink, true) + 1];
    tables = tablesOf.apply(setup.network());
    relist();
  }

  /** The molecules as they are now. Ask again after the engine has advanced. */
  public Molecules molecules() {
    if (!placed) {
      lists.place(molecules);
      placed = true;
    }
    return molecules;
  }

  /** The proposals per second at present, of which some become events. */
  public double proposalRate() {
    return sampler.totalRate();
  }

  /** The next time at which something may happen, if nothing intervenes; infinite if never. */
  public double nextPickTime() {
    return sampler.totalRate() > 0 ? block.time(next) : Double.POSITIVE_INFINITY;
  }

  @Override
  public void advanceTo(double time, double horizon) {
    long reported = events;
    for (long blocks = 1; block.time(next) <= time; blocks++) {
      proposeUntil(block.firstAfter(next, time));
      if (resizing || next == block.count()) {
        drawBlock(block.time(next - 1));
      }
      if (blocks % BLOCKS_PER_HEARTBEAT == 0) {
        heartbeat.accept(events - reported);
        reported = events;
      }
    }
    heartbeat.accept(events - reported);
    now = time;
  }

  /** Works through the block up to a proposal, unless the bounds must be reset first. */
  private void proposeUntil(int end) {
    placed = molecules.areTracked();
    while (next < end && !resizing) {
      carryOut(end);
      if (next < end && !resizing) {
        resolve();
      }
    }
  }

  /** Carries out proposals for as long as they hold. It leaves rare work to its caller. */
  private void carryOut(int end) {
    RateGroups groups = tables.groups();
    int pick = next;
    int jumps = 0;
    while (pick < end) {
      int position = block.position(pick);
      int origin = block.origin(pick);
      if (lists.state(position) != origin) {
        break;
      }
      int target = block.target(pick);
      int limit = block.limit(pick);
      // The visible molecules alone, or the bleached ones, are usually enough to tell.
      if (occupancy[target] > limit || occupants(target) > limit) {
        int fallback = block.fallback(pick);
        count(pick++, origin, fallback);
        lists.change(position, origin, fallback);
        jumps += -(origin ^ fallback) >>> 31;
      } else if (!receptors.isCertain(occupants(target), limit)) {
        break;
      } else {
        count(pick++, origin, target);
        jumps++;
        if (!lists.move(
            position, groups.of(States.site(origin)), groups.of(States.site(target)), target)) {
          resizing = true;
          break;
        }
      }
    }
    next = pick;
    events += jumps;
  }

  private int occupants(int state) {
    return occupancy[state] + occupancy[States.twin(state)];
  }

  /** Counts a molecule in its new state, and tells whoever is tracking it. */
  private void count(int pick, int origin, int state) {
    occupancy[origin]--;
    occupancy[state]++;
    if (placed && state != origin) {
      int slot = lists.slot(block.position(pick));
      molecules.place(slot, States.site(state));
      molecules.report(slot, States.site(state), block.time(pick));
    }
  }

  /**
   * Deals with the proposal that {@link #carryOut} stopped at: a binding that is too close to call,
   * a pick of the last position, or a position that has changed since the block was drawn.
   */
  private void resolve() {
    int position = block.position(next);
    if (lists.state(position) == block.origin(next)) {
      block.decide(next, occupants(block.target(next)));
      return;
    }
    if (position == lists.lastPosition()) {
      position = sampler.pickFromRest(random);
    }
    if (position == RejectionSampler.SECRETION) {
      int site = tables.secretion().pickSite(random.nextLong());
      add(site, tables.secretion().burst(), block.time(next++), secretesVisibly);
      events++;
    } else {
      block.redraw(next, position, lists.state(position), tables);
    }
  }

  private void add(int site, int count, double time, boolean visible) {
    int group = tables.groups().of(site);
    if (!lists.takes(group, count)) {
      lists.reserve(group, count);
      resizing = true;
    }
    int state = States.of(site, visible);
    for (int added = 0; added < count; added++) {
      lists.add(group, state, molecules.add(site, time, visible));
    }
    occupancy[state] += count;
  }

  /** Waiting times have no memory, so pending proposals can be dropped at any time. */
  private void drawBlock(double time) {
    lists.removeDegraded(molecules);
    // The count of the sink would overflow in a long run.
    Arrays.fill(occupancy, States.of(sink, false), occupancy.length, 0);
    if (resizing) {
      sampler.resize();
    }
    block.draw(time, resizing, sampler, lists, tables);
    resizing = false;
    next = 0;
  }

  /** Lists every molecule afresh, after new rates or a bleach. */
  private void relist() {
    lists = new GroupLists(tables.groups().count(), sink);
    sampler = new RejectionSampler(tables, lists);
    Arrays.fill(occupancy, 0);
    for (int slot = 0; slot < molecules.slots(); slot++) {
      if (molecules.isAlive(slot)) {
        int group = tables.groups().of(molecules.site(slot));
        int state = States.of(molecules.site(slot), molecules.isVisible(slot));
        lists.reserve(group, 1);
        lists.add(group, state, slot);
        occupancy[state]++;
      }
    }
    resizing = true;
    drawBlock(now);
  }

  @Override
  public void setNetwork(JumpNetwork network) {
    lists.removeDegraded(molecules());
    tables = tablesOf.apply(network);
    relist();
  }

  @Override
  public void release(int site, long count) {
    add(site, Math.toIntExact(count), now, true);
    resizing = true;
    drawBlock(now);
  }

  @Override
  public void bleach(BitSet sites, double survival) {
    lists.removeDegraded(molecules());
    molecules.bleach(sites, survival, now, random, site -> {});
    relist();
  }

  @Override
  public void hideSecretion() {
    secretesVisibly = false;
  }

  @Override
  public long[] visibleCounts() {
    long[] counts = new long[sink];
    Arrays.setAll(counts, site -> occupancy[States.of(site, true)]);
    return counts;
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
