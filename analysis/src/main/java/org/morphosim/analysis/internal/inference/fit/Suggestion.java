package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.inference.compare.Assay;
import org.morphosim.analysis.internal.inference.compare.Preparation;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * An assay that could be added in a condition, and what it would do for the rates that are not
 * determined.
 *
 * @param narrowing for each of those that it helps, how many times smaller the error of its
 *     logarithm would be
 * @param determined those that would then be determined
 */
public record Suggestion(
    Assay assay, Condition condition, Map<String, Double> narrowing, List<String> determined) {
  /** The added experiment is taken to have so many specimens, each read at so many points. */
  public static final int SPECIMENS = 10;

  public static final int POINTS = 10;

  /** The error of one reading, as a share of the assay's reference. */
  public static final double ERROR = 0.05;

  private static final double NOTABLE = 1.2;

  /** Every assay that would help, with the best first. */
  static List<Suggestion> of(
      FreeParameters parameters, List<SeparateFit> parts, double[] best, List<Estimate> estimates) {
    int[] open =
        IntStream.range(0, parameters.count())
            .filter(i -> parameters.isRate(i) && !estimates.get(i).identifiable())
            .toArray();
    if (open.length == 0) {
      return List.of();
    }
    Information known =
        Information.of(parameters, parts.stream().map(SeparateFit::residuals).toList(), best);
    double[] before = known.errors();
    List<Suggestion> all = new ArrayList<>();
    for (Condition condition : parameters.study().conditions()) {
      all.addAll(
          Workers.map(
              List.of(Assay.values()),
              assay -> {
                double[] after =
                    known
                        .plus(Information.of(parameters, List.of(readings(assay, condition)), best))
                        .errors();
                Map<String, Double> narrowing = new LinkedHashMap<>();
                List<String> determined = new ArrayList<>();
                for (int i : open) {
                  if (before[i] > NOTABLE * after[i]) {
                    narrowing.put(parameters.label(i), before[i] / after[i]);
                    if (Information.determines(after[i], true)) {
                      determined.add(parameters.label(i));
                    }
                  }
                }
                return new Suggestion(assay, condition, narrowing, determined);
              }));
    }
    return all.stream()
        .filter(each -> !each.narrowing.isEmpty())
        .sorted(
            Comparator.comparingInt((Suggestion each) -> each.determined.size())
                .thenComparingDouble(
                    each -> each.narrowing.values().stream().mapToDouble(Math::log).sum())
                .reversed())
        .toList();
  }

  private static Residuals readings(Assay assay, Condition condition) {
    return Residuals.of(
        condition,
        scenario -> {
          Scenario row = Preparation.inRow(scenario);
          double[] values =
              row.kinetics().hasSteadyState() ? assay.values(row, POINTS) : new double[0];
          return Series.map(values, value -> value * Math.sqrt(SPECIMENS) / ERROR);
        });
  }
}
