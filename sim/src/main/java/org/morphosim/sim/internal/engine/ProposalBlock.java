package org.morphosim.sim.internal.engine;

import static org.morphosim.sim.internal.engine.ProposalTables.BINDING;
import static org.morphosim.sim.internal.engine.ProposalTables.MARK_BITS;
import static org.morphosim.sim.internal.engine.ProposalTables.REGROUPING;
import static org.morphosim.sim.internal.engine.ProposalTables.UNKNOWN;

import org.morphosim.sim.internal.random.BulkRandom;

/**
 * The next proposals of a {@link DirectEngine}, worked out side by side from the present states.
 * Earlier proposals of a block seldom touch the same position, so most are still right when their
 * turn comes.
 *
 * <p>Every proposal has the same form, so that its kind costs no branch: if its target holds no
 * more than a limit, the molecule moves to the target and its list. Otherwise it takes a fallback
 * state. A binding has a random limit, and falls back on its origin; close to the limit, it is
 * {@linkplain #decide decided} with more random bits. A jump within a group has a limit that is
 * never met, and falls back on its target.
 */
final class ProposalBlock {
  private static final int CAPACITY = BulkRandom.LANES;

  /** A block starts this short after the bounds have changed, and doubles while they hold. */
  private static final int SHORTEST = 8;

  private final BulkRandom random;
  private final Receptors receptors;

  private final long[] positionWords = new long[CAPACITY];
  private final long[] jumpWords = new long[CAPACITY];
  private final double[] times = new double[CAPACITY];
  private final int[] positions = new int[CAPACITY];
  private final long[] sites = new long[CAPACITY];
  private final long[] proposals = new long[CAPACITY];

  /** The origin's state in the lower half, and the fallback in the upper. */
  private final long[] moves = new long[CAPACITY];

  /** The target's state in the lower half, and the limit in the upper. */
  private final long[] gates = new long[CAPACITY];

  private int count;

  ProposalBlock(BulkRandom random, Receptors receptors) {
    this.random = random;
    this.receptors = receptors;
  }

  /** Draws the proposals that follow a time. */
  void draw(
      double time,
      boolean resized,
      RejectionSampler sampler,
      GroupLists lists,
      ProposalTables tables) {
    count = resized ? SHORTEST : Math.min(CAPACITY, 2 * count);
    random.fillWords(positionWords, count);
    pickPositions(sampler);
    fetchStates(lists);
    findSites();
    random.fillWords(jumpWords, count);
    random.ziggurat().fill(times, jumpWords, count);
    addUpWaits(time, JumpTables.meanWait(sampler.totalRate()));
    tables.proposals().pickAll(sites, jumpWords, proposals, count, random);
    for (int i = 0; i < count; i++) {
      planMove(i);
    }
    for (int i = 0; i < count; i++) {
      planGate(i);
    }
  }

  /** Draws a proposal again, for a position that is not as the block found it. */
  void redraw(int i, int position, int state, ProposalTables tables) {
    positions[i] = position;
    moves[i] = state;
    proposals[i] = tables.proposals().pick(States.site(state), random.nextLong());
    planMove(i);
    planGate(i);
  }

  private void pickPositions(RejectionSampler sampler) {
    for (int i = 0; i < count; i++) {
      positions[i] = sampler.pick(positionWords[i]);
    }
  }

  private void fetchStates(GroupLists lists) {
    for (int i = 0; i < count; i++) {
      moves[i] = lists.state(positions[i]);
    }
  }

  private void findSites() {
    for (int i = 0; i < count; i++) {
      sites[i] = States.site(moves[i]);
    }
  }

  private void addUpWaits(double start, double meanWait) {
    double time = start;
    for (int i = 0; i < count; i++) {
      time += times[i] * meanWait;
      times[i] = time;
    }
  }

  private void planMove(int i) {
    long origin = moves[i];
    long target = States.moved(origin, proposals[i] >>> MARK_BITS);
    long fallback = choose(proposals[i] & BINDING, origin, target);
    long mismatch = (proposals[i] & UNKNOWN) << 29; // The sign of an int, which no state has.
    gates[i] = target;
    moves[i] = fallback << Integer.SIZE | origin | mismatch;
  }

  private void planGate(int i) {
    long fixed = ((proposals[i] & REGROUPING) << 30) - 1; // The largest int, or −1.
    long limit = choose(proposals[i] & BINDING, receptors.limit(positionWords[i]), fixed);
    gates[i] |= limit << Integer.SIZE;
  }

  /** Chooses by arithmetic, so that the compiler can use vector instructions. */
  private static long choose(long bit, long ifOne, long ifZero) {
    return ifZero ^ ((ifZero ^ ifOne) & (0 - bit));
  }

  /** Replaces a binding's limit, which leaves doubt, by one that is always met or never. */
  void decide(int i, int occupants) {
    long limit = receptors.isFree(occupants, positionWords[i], random) ? Integer.MAX_VALUE : -1;
    gates[i] = limit << Integer.SIZE | target(i);
  }

  int count() {
    return count;
  }

  /** The first proposal from one on that comes after a time, or the count if none does. */
  int firstAfter(int from, double time) {
    int first = times[count - 1] <= time ? count : from;
    while (first < count && times[first] <= time) {
      first++;
    }
    return first;
  }

  double time(int i) {
    return times[i];
  }

  int position(int i) {
    return positions[i];
  }

  /** The state that the proposal was drawn for. That of the last position matches no state. */
  int origin(int i) {
    return (int) moves[i];
  }

  int fallback(int i) {
    return (int) (moves[i] >> Integer.SIZE);
  }

  int target(int i) {
    return (int) gates[i];
  }

  int limit(int i) {
    return (int) (gates[i] >> Integer.SIZE);
  }
}
