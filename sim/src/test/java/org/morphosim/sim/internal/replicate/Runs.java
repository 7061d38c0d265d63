package org.morphosim.sim.internal.replicate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Small scenarios, and ways to watch them. */
final class Runs {
  private Runs() {}

  record Move(long id, double time, int site, boolean visible) {}

  /** Seven cells of the two-pool example for 20 s, with changes. */
  static Scenario small(String... changes) {
    List<String> all =
        new ArrayList<>(List.of("tissue.from=-3", "tissue.to=3", "duration=20", "sampleEvery=2"));
    all.addAll(List.of(changes));
    return Scenarios.load("two-pool", all);
  }

  static long[][] samples(Scenario scenario, EngineKind engine) {
    long[][] samples = new long[scenario.sampling().count()][];
    new Simulation(scenario, engine).run(0, Observers.sampling((i, counts) -> samples[i] = counts));
    return samples;
  }

  static long[] totals(Scenario scenario, EngineKind engine) {
    return Stream.of(samples(scenario, engine))
        .mapToLong(counts -> LongStream.of(counts).sum())
        .toArray();
  }

  /** Every move of every molecule, in time order. */
  static List<Move> moves(Scenario scenario, EngineKind engine) {
    List<Move> moves = new ArrayList<>();
    new Simulation(scenario, engine)
        .run(
            0,
            Observers.sampling((i, counts) -> {})
                .withTracker(
                    (id, time, site, visible) -> moves.add(new Move(id, time, site, visible))));
    moves.sort(Comparator.comparingDouble(Move::time));
    return moves;
  }
}
