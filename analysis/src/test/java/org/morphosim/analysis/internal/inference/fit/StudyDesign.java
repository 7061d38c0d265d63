package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * Simulated studies of a control and a mutant whose recycling is 2.5 times as fast. Specimens
 * differ in brightness and by 15% in every rate, and their noise drifts.
 */
enum StudyDesign {
  /** Eight discs each, with k, kr and ko free in both. */
  UPTAKE(8, List.of(), List.of("k", "kr", "ko")),

  /** The same with four discs each. */
  FEW_DISCS(4, List.of(), List.of("k", "kr", "ko")),

  /** Six discs of uptake and six recoveries each, with k shared and kr and ko free in both. */
  UPTAKE_AND_FRAP(6, List.of("k"), List.of("kr", "ko"));

  static final Scenario CONTROL =
      Specimens.with(
          Specimens.TRUTH, Map.of("D", 0.5, "k", 8e-3, "kr", 1.5e-3, "ko", 4e-4, "ki", 0.0));
  static final Scenario MUTANT = Specimens.with(CONTROL, Map.of("kr", 3.75e-3));

  private static final Scenario START =
      Specimens.with(CONTROL, Map.of("k", 0.03, "kr", 5e-4, "ko", 1e-3));

  private final int discs;
  private final List<String> shared;
  private final List<String> own;

  StudyDesign(int discs, List<String> shared, List<String> own) {
    this.discs = discs;
    this.shared = shared;
    this.own = own;
  }

  Study study(int seed) {
    return study(seed, shared, own);
  }

  Study study(int seed, List<String> forAll, List<String> forEach) {
    Specimens draw = new Specimens(1_000_000L * (100 + ordinal()) + seed);
    List<Condition> conditions =
        List.of(new Condition("control", START, forEach), new Condition("mutant", START, forEach));
    List<Experiment> experiments = new ArrayList<>();
    for (Condition condition : conditions) {
      Scenario truth = condition.name().equals("control") ? CONTROL : MUTANT;
      experiments.add(
          experiment(
              condition,
              () ->
                  Evidence.uptake(
                      Specimens.curve(1, () -> draw.uptake(draw.varied(truth, 0.15))),
                      START,
                      START.tissue().everywhere())));
      if (this == UPTAKE_AND_FRAP) {
        experiments.add(
            experiment(
                condition,
                () ->
                    Specimens.frapFile(
                        1, () -> draw.recovery(draw.varied(truth, 0.15), 1, 0.01, 0.01))));
      }
    }
    return new Study("simulated", forAll, conditions, experiments);
  }

  /** The true value of a ratio. */
  static double truth(Ratio ratio) {
    ToDoubleFunction<Scenario> value =
        ratio.derived()
            ? Quantity.named(Field.typed("", ratio.quantity()))::of
            : each -> each.kinetics().value(ratio.quantity());
    return value.applyAsDouble(MUTANT) / value.applyAsDouble(CONTROL);
  }

  private Experiment experiment(Condition condition, Supplier<Evidence> file) {
    List<Evidence> files = Stream.generate(file).limit(discs).toList();
    return new Experiment(
        condition.name() + " " + files.get(0).signal().assay(),
        condition,
        START,
        List.of(),
        new Experiment.Data(files, List.of(), false));
  }
}
