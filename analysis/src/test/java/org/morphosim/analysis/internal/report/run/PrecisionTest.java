package org.morphosim.analysis.internal.report.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.morphosim.analysis.internal.ensemble.Ensemble;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.engine.EngineKind;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

class PrecisionTest {
  private static Scenario snapshot(String... changes) {
    return Scenarios.load(
        "dpp-combined", Stream.concat(Stream.of("duration=0"), Stream.of(changes)).toList());
  }

  private static Precision precision(Prediction theory, long seed) {
    return new Precision(
        theory,
        Ensemble.run(theory.scenario().withSeed(seed), EngineKind.LEAP, 1, Progress.SILENT)
            .profiles());
  }

  /**
   * A ratio scatters by at most 0.6, and there are over 3,000, so 0.05 is more than four standard
   * errors: a false-alarm rate below 1e-4. Without its corrections, the first case gives 0.90.
   */
  @ParameterizedTest
  @CsvSource({"3, 2.7", "30, 0.03"})
  @Tag("slow")
  void positionalErrorsAreUnbiased(int replicates, double nu) {
    Prediction theory =
        Prediction.of(snapshot("events=[]", "replicates=" + replicates, "source.nu=" + nu));
    DoubleSummaryStatistics ratios =
        LongStream.range(0, 600)
            .mapToObj(seed -> precision(theory, seed))
            .flatMapToDouble(
                each ->
                    Arrays.stream(
                        Series.zip(each.ensembleError(), each.theoryError(), (a, b) -> a / b)))
            .filter(Double::isFinite)
            .summaryStatistics();
    assertThat(ratios.getCount()).isGreaterThan(3000);
    assertThat(ratios.getAverage()).isCloseTo(1, within(0.05));
  }

  @Test
  void noLuckySlopeIsKept() {
    Prediction theory = Prediction.of(snapshot("events=[]", "replicates=3", "source.nu=0.01"));
    assertThat(
            LongStream.range(0, 100)
                .mapToObj(seed -> precision(theory, seed))
                .flatMapToDouble(each -> Arrays.stream(each.ensembleError())))
        .allMatch(error -> error.isNaN());
  }

  @Test
  void aBleachedProfileGivesNone() {
    Precision bleached = precision(Prediction.of(snapshot()), 1);
    assertThat(List.of(bleached.ensembleError(), bleached.theoryError()))
        .allMatch(errors -> Arrays.stream(errors).allMatch(Double::isNaN));
  }
}
