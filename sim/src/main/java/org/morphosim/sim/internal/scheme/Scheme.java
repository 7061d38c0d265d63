package org.morphosim.sim.internal.scheme;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Pools and the transitions between them, in micrometres and seconds. Secretion enters the first
 * gap pool. The simulation and the theory are both derived from this, each on its own.
 */
public record Scheme(List<Pool> pools, List<Transition> transitions) {
  /** The target of a transition that destroys the molecule. */
  public static final int DEGRADED = -1;

  /** Molecules in one state. Only gap pools diffuse. */
  public record Pool(String name, Place place, double diffusion) {}

  /**
   * A change of pool, by index. The rate is per molecule, and is shared equally among the adjacent
   * places of the target's kind.
   */
  public record Transition(int from, int to, double rate) {}

  public Scheme {
    pools = List.copyOf(pools);
    transitions = List.copyOf(transitions);
  }

  /** The pool that secreted molecules enter. */
  public int secretedPool() {
    return IntStream.range(0, pools.size())
        .filter(pool -> pools.get(pool).place() == Place.GAP)
        .findFirst()
        .orElseThrow();
  }

  /** The rate at which a molecule leaves a pool, not counting hops within it. */
  public double exitRate(int pool) {
    return transitions.stream().filter(t -> t.from() == pool).mapToDouble(Transition::rate).sum();
  }

  /** Where a molecule in this pool can get to: pools, its own included, and {@link #DEGRADED}. */
  public Set<Integer> reachableFrom(int pool) {
    Set<Integer> reached = new TreeSet<>(Set.of(pool));
    for (int known = 0; known < reached.size(); ) {
      known = reached.size();
      for (Transition transition : transitions) {
        if (transition.rate() > 0 && reached.contains(transition.from())) {
          reached.add(transition.to());
        }
      }
    }
    return reached;
  }

  /** Whether the table has a way from a pool to a gap, even if a rate on that way is now zero. */
  public boolean isMobile(int pool) {
    List<Transition> all =
        transitions.stream().map(t -> new Transition(t.from(), t.to(), 1)).toList();
    return new Scheme(pools, all).leadsToGap(pool);
  }

  /** Whether secreted molecules reach a pool, and can go on from it to a gap. */
  public boolean carries(int pool) {
    return reachableFrom(secretedPool()).contains(pool) && leadsToGap(pool);
  }

  private boolean leadsToGap(int pool) {
    return reachableFrom(pool).stream()
        .anyMatch(to -> to != DEGRADED && pools.get(to).place() == Place.GAP);
  }

  /** A pool in which secreted molecules pile up for ever, which rules out a steady state. */
  public Optional<Pool> trap() {
    return reachableFrom(secretedPool()).stream()
        .filter(pool -> pool != DEGRADED && !reachableFrom(pool).contains(DEGRADED))
        .min(Comparator.comparingInt(pool -> reachableFrom(pool).size()))
        .map(pools::get);
  }
}
