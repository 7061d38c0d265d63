package org.morphosim.analysis.internal.job.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.job.run.RunResult;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.Profiles;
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
    return new Row(theory(Prediction.of(brief)), "", "");
  }

  static Row simulated(RunResult result) {
    Map<String, Double> numbers = theory(result.theory());
    putEnding(numbers, "", result.theory(), result.ensemble());
    numbers.put("replicates", (double) result.scenario().replicates());
    numbers.put("p", result.validation().p());
    return new Row(numbers, result.validation().verdict().label(), "");
  }

  double get(String column) {
    return numbers.getOrDefault(column, Double.NaN);
  }

  private static Map<String, Double> theory(Prediction theory) {
    Map<String, Double> numbers = new HashMap<>();
    if (theory.scenario().isLinear()) {
      Transport transport = Transport.of(theory.scenario());
      numbers.put("K2", transport.spectrum().slowMode().rate());
      numbers.put("D2", transport.spectrum().slowMode().diffusion());
      numbers.put("lambda", transport.decay().exact());
      transport
          .steady()
          .ifPresent(state -> numbers.put("extracellular", state.extracellularFraction()));
    }
    putEnding(numbers, "_theory", theory, theory.profiles());
    return numbers;
  }

  /**
   * At the last sample: the visible molecules, their mean distance from the source's middle, and
   * the recovery.
   */
  private static void putEnding(
      Map<String, Double> numbers, String suffix, Prediction theory, Profiles profiles) {
    Scenario scenario = theory.scenario();
    int last = scenario.sampling().count() - 1;
    double middle = scenario.sourceSpan().middle() * scenario.tissue().cellSize();
    double[] totals = theory.observables().total().pick(profiles.means(last));
    double molecules = Arrays.stream(totals).sum();
    numbers.put("molecules" + suffix, molecules);
    numbers.put(
        "distance_um" + suffix,
        Arrays.stream(
                    Series.zip(
                        totals,
                        theory.observables().total().positions(),
                        (count, x) -> count * Math.abs(x - middle)))
                .sum()
            / molecules);
    if (theory.hasBleach()) {
      numbers.put("recovery" + suffix, theory.recovery(profiles)[last]);
    }
  }
}
