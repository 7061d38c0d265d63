package org.morphosim.analysis.internal.inference.fit;

import static org.morphosim.analysis.internal.inference.fit.Specimens.GRADIENT;
import static org.morphosim.analysis.internal.inference.fit.Specimens.TRUTH;
import static org.morphosim.analysis.internal.inference.fit.Specimens.frapFile;
import static org.morphosim.analysis.internal.inference.fit.Specimens.meanAndError;
import static org.morphosim.analysis.internal.inference.fit.Specimens.profileFile;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.morphosim.sim.internal.scenario.Scenario;

/** The kinds of data set on which intervals and false alarms are measured. The model is right. */
enum Design {
  TRACE_WHITE,
  TRACE_DRIFT,
  TRACE_DRIFT_AND_WHITE,
  REPLICATES_WHITE,
  REPLICATES_DRIFT_AND_WHITE,
  REPLICATES_GAINS,
  REPLICATES_RATES,
  THREE_REPLICATES,
  MEAN_WHITE,
  MEAN_GAINS,
  FILES_GAINS,
  TWO_TRACES,
  TWO_FILES,
  PROFILE_WHITE,
  PROFILE_CELLS,
  PROFILES_WHITE,
  PROFILES_CELLS,
  PROFILES_AND_TARGET;

  Scenario truth() {
    return name().startsWith("PROFILE") ? GRADIENT : TRUTH;
  }

  List<Evidence> files(Specimens draw) {
    Supplier<Trace> white = () -> draw.recovery(0.02, 0);
    Supplier<Trace> drifting = () -> draw.recovery(0.01, 0.01);
    Supplier<Trace> gains = () -> draw.recovery(TRUTH, draw.factor(0.05), 0.01, 0);
    return switch (this) {
      case TRACE_WHITE -> List.of(frapFile(1, white));
      case TRACE_DRIFT -> List.of(frapFile(1, () -> draw.recovery(0, 0.01)));
      case TRACE_DRIFT_AND_WHITE -> List.of(frapFile(1, drifting));
      case REPLICATES_WHITE -> List.of(frapFile(8, white));
      case REPLICATES_DRIFT_AND_WHITE -> List.of(frapFile(8, drifting));
      case REPLICATES_GAINS -> List.of(frapFile(8, gains));
      case REPLICATES_RATES ->
          List.of(
              frapFile(
                  8,
                  () ->
                      draw.recovery(
                          Specimens.with(
                              TRUTH,
                              Map.of("ko", 2e-3 * draw.factor(0.2), "ki", 1e-4 * draw.factor(0.2))),
                          1,
                          0.01,
                          0)));
      case THREE_REPLICATES -> List.of(frapFile(3, drifting));
      case MEAN_WHITE -> List.of(meanAndError(8, white));
      case MEAN_GAINS -> List.of(meanAndError(8, gains));
      case FILES_GAINS -> Stream.generate(() -> frapFile(1, gains)).limit(5).toList();
      case TWO_TRACES -> List.of(frapFile(1, drifting), frapFile(1, drifting));
      case TWO_FILES -> List.of(frapFile(4, gains), frapFile(4, gains));
      case PROFILE_WHITE -> List.of(profileFile(1, () -> draw.profile(1, 0)));
      case PROFILE_CELLS -> List.of(profileFile(1, () -> draw.profile(1, 0.1)));
      case PROFILES_WHITE -> List.of(profileFile(8, () -> draw.profile(1, 0)));
      case PROFILES_CELLS, PROFILES_AND_TARGET ->
          List.of(profileFile(8, () -> draw.profile(draw.factor(0.2), 0.1)));
    };
  }

  /** Fits kr to profiles, and ko and ki to recoveries, starting a factor of three or four away. */
  Fit fit(int seed) {
    Specimens draw = new Specimens(1_000_000L * ordinal() + seed);
    List<Evidence> files = files(draw);
    double length = Quantity.LAMBDA.of(GRADIENT);
    List<Target> targets =
        this == PROFILES_AND_TARGET
            ? List.of(new Target(Quantity.LAMBDA, length * draw.factor(0.05), 0.05 * length))
            : List.of();
    return truth() == GRADIENT
        ? new Fit(Specimens.with(GRADIENT, Map.of("kr", 8e-4)), List.of("kr"), files, targets)
        : new Fit(
            Specimens.with(TRUTH, Map.of("ko", 5e-4, "ki", 3e-4)),
            List.of("ko", "ki"),
            files,
            targets);
  }
}
