package org.morphosim.analysis.internal.job.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.job.run.RunResult;
import org.morphosim.analysis.internal.report.tissue.TissueOutput;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Mode;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Distances;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * What was found at one point.
 *
 * @param numbers by column; one that does not apply is absent
 * @param verdict empty without an ensemble
 * @param error why the point has no results, or else empty
 */
record Row(Map<String, Double> numbers, String verdict, String error) {
  static final List<String> COLUMNS =
      List.of(
          "K2",
          "D2",
          "lambda",
          "extracellular",
          "replicates",
          "molecules",
          "molecules_theory",
          "distance_um",
          "distance_um_theory",
          "recovery",
          "recovery_theory",
          "p");

  /** These follow the others, and only in a sweep that has clones or variability. */
  static final List<String> TISSUE_COLUMNS =
      List.of("shadow", "shadow_theory", "lambda_mean", "lambda_cv", "amplitude_cv");

  Row {
    numbers =
        numbers.entrySet().stream()
            .filter(entry -> Double.isFinite(entry.getValue()))
            .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  static Row failed(String error) {
    return new Row(Map.of(), "", error);
  }

  /** Only the end of the time course is needed, so the samples before it are skipped. */
  static Row solved(Scenario scenario) {
    double duration = scenario.sampling().duration();
    Scenario brief = scenario.withSampling(new Sampling(duration, duration));
    Budget.checkTheory(brief);
    Prediction theory = Prediction.of(brief);
    return new Row(theory(theory, new TissueOutput(theory, null)), "", "");
  }

  static Row simulated(RunResult result) {
    Map<String, Double> numbers = theory(result.theory(), result.tissue());
    putEnding(numbers, "", result.theory(), result.ensemble());
    numbers.put("replicates", (double) result.scenario().replicates());
    numbers.put("p", result.validation().p());
    return new Row(numbers, result.validation().verdict().label(), "");
  }

  double get(String column) {
    return numbers.getOrDefault(column, Double.NaN);
  }

  private static Map<String, Double> theory(Prediction theory, TissueOutput tissue) {
    Scenario scenario = theory.scenario();
    Map<String, Double> numbers = new HashMap<>(tissue.numbers());
    if (Spectrum.whyNone(scenario).isEmpty()) {
      Mode slow = Spectrum.of(scenario).slowMode();
      numbers.putAll(
          Map.of(
              "K2",
              slow.rate(),
              "D2",
              slow.diffusion(),
              "lambda",
              DecayLength.of(scenario).exact()));
    }
    if (scenario.isLinear()) {
      SteadyState.of(scenario)
          .ifPresent(state -> numbers.put("extracellular", state.extracellularFraction()));
    }
    putEnding(numbers, "_theory", theory, theory.profiles());
    return numbers;
  }

  /**
   * At the last sample: the visible molecules, their mean distance from the source (in a row, from
   * its middle), and the recovery.
   */
  private static void putEnding(
      Map<String, Double> numbers, String suffix, Prediction theory, Profiles profiles) {
    Scenario scenario = theory.scenario();
    int last = scenario.sampling().count() - 1;
    double middle = scenario.sourceSpan().middle() * scenario.tissue().cellSize();
    PoolProfile total = theory.observables().totalByCell();
    double[] distances =
        scenario.tissue().isRow()
            ? Series.map(total.positions(), x -> Math.abs(x - middle))
            : Distances.from(scenario.tissue(), scenario.kinetics().source().region());
    double[] totals = total.pick(profiles.means(last));
    double molecules = Arrays.stream(totals).sum();
    numbers.put("molecules" + suffix, molecules);
    numbers.put(
        "distance_um" + suffix,
        Arrays.stream(Series.zip(totals, distances, (count, distance) -> count * distance)).sum()
            / molecules);
    if (theory.hasBleach()) {
      numbers.put("recovery" + suffix, theory.recovery(profiles)[last]);
    }
  }
}
