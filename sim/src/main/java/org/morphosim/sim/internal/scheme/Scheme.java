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

  /** A pool in which secreted molecules pile up for ever, which rules out a steady state. */
  public Optional<Pool> trap() {
    return reachableFrom(secretedPool()).stream()
        .filter(pool -> pool != DEGRADED && !reachableFrom(pool).contains(DEGRADED))
        .min(Comparator.comparingInt(pool -> reachableFrom(pool).size()))
        .map(pools::get);
  }
}
