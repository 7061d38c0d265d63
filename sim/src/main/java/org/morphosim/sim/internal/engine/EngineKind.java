package org.morphosim.sim.internal.engine;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.morphosim.sim.internal.network.JumpNetwork;

/** The engines that a user can choose. */
public enum EngineKind {
  /** Every jump of every molecule, each molecule on its own clock. */
  GILLESPIE,
  /** Every jump of every molecule, in time order. */
  DIRECT;

  /** The name on the command line and in result files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Makes engines that share the tables they derive from each network. Safe on any thread. */
  public Function<EngineSetup, Engine> factory() {
    Function<JumpNetwork, JumpTables> tables = remembering(JumpTables::new);
    return switch (this) {
      case GILLESPIE -> setup -> new ClockEngine(setup, tables);
      case DIRECT -> setup -> new DirectEngine(setup, tables);
    };
  }

  private static <K, V> Function<K, V> remembering(Function<K, V> derive) {
    Map<K, V> known = new ConcurrentHashMap<>();
    return key -> known.computeIfAbsent(key, derive);
  }
}
