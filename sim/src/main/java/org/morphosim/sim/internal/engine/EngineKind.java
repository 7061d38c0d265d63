package org.morphosim.sim.internal.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.network.JumpNetwork;
import org.morphosim.sim.internal.network.Walker;

/** The engines that a user can choose. All are exact. */
public enum EngineKind {
  /** Every jump of every molecule: each on its own clock if they are independent, else as below. */
  GILLESPIE,

  /** Every jump of every molecule, in time order. */
  DIRECT,

  /** From sample to sample, without drawing the jumps in between. */
  LEAP;

  /** The name on the command line and in result files. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static List<String> labels() {
    return Stream.of(values()).map(EngineKind::label).toList();
  }

  /** The engine that a field names, in any letter case. */
  public static EngineKind named(Field field) {
    return valueOf(field.oneOf(labels()).toUpperCase(Locale.ROOT));
  }

  public boolean drawsJumps() {
    return this != LEAP;
  }

  /**
   * Checks that this engine can do what is asked.
   *
   * @throws InputException if it cannot
   */
  public void check(boolean interacting, boolean tracked) {
    if (!drawsJumps() && (interacting || tracked)) {
      throw new InputException(
          "--engine "
              + label()
              + (interacting
                  ? " needs independent molecules, but with model.receptors they compete."
                  : " draws no single jumps, so it has no --tracks.")
              + " Use --engine gillespie.");
    }
  }

  /**
   * Makes engines that share the tables they derive from each network. Safe on any thread.
   *
   * @param byMatrix whether {@link #LEAP} is to use a whole transition matrix
   */
  public Function<EngineSetup, Engine> factory(boolean byMatrix) {
    Function<JumpNetwork, JumpTables> tables = remembering(JumpTables::new);
    Function<JumpNetwork, ProposalTables> proposals = remembering(ProposalTables::new);
    Function<JumpNetwork, Strides> strides = remembering(Strides::of);
    Function<LeapEngine.Leap, LeapTables> leaps =
        remembering(
            leap ->
                byMatrix
                    ? new MatrixLeap(leap.network(), leap.time())
                    : new SparseLeap(leap.network(), strides.apply(leap.network()), leap.time()));
    Function<JumpNetwork, Walker> walkers = remembering(Walker::on);
    return setup -> {
      boolean interacting = Double.isFinite(setup.network().receptors());
      check(interacting, setup.tracker() != null);
      return switch (this) {
        case GILLESPIE ->
            interacting ? new DirectEngine(setup, proposals) : new ClockEngine(setup, tables);
        case DIRECT -> new DirectEngine(setup, proposals);
        case LEAP -> new LeapEngine(setup, leaps, walkers);
      };
    };
  }

  private static <K, V> Function<K, V> remembering(Function<K, V> derive) {
    Map<K, V> known = new ConcurrentHashMap<>();
    return key -> known.computeIfAbsent(key, derive);
  }
}
