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
  static final int CAPACITY = BulkRandom.LANES;

  /** A block starts this short after the bounds have changed, and doubles up to its best length. */
  private static final int SHORTEST = 8;

  /**
   * Starting a block costs about as much as drawing this many proposals again. Where few molecules
   * make most of the jumps, a block is kept short enough that no more go stale.
   */
  private static final double REDRAWS_PER_BLOCK = 10;

  private final BulkRandom random;
  private final Receptors receptors;

  private final long[] positionWords = new long[CAPACITY];
  private final long[] jumpWords = new long[CAPACITY];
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

  void draw(boolean resized, RejectionSampler sampler, GroupLists lists, ProposalTables tables) {
    // Of n proposals, about n²/2 times the chance of a repeat go stale.
    double best = Math.sqrt(2 * REDRAWS_PER_BLOCK / sampler.repeatChance());
    count =
        resized
            ? SHORTEST
            : (int) Math.max(SHORTEST, Math.min(Math.min(CAPACITY, best), 2 * count));
    random.fillWords(positionWords, count);
    pickMolecules(sampler, lists);
    findSites();
    random.fillWords(jumpWords, count);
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

  private void pickMolecules(RejectionSampler sampler, GroupLists lists) {
    for (int i = 0; i < count; i++) {
      int position = sampler.pick(positionWords[i]);
      positions[i] = position;
      moves[i] = lists.state(position);
    }
  }

  private void findSites() {
    for (int i = 0; i < count; i++) {
      sites[i] = States.site(moves[i]);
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
