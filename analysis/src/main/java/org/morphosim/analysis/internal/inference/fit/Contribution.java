package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.morphosim.analysis.internal.ensemble.Workers;

/**
 * What one experiment adds to the others.
 *
 * @param widening for each determined parameter that it constrains, about how many times wider the
 *     interval would be without it; infinite if the parameter would then not be determined
 */
public record Contribution(Experiment experiment, Map<String, Double> widening) {
  private static final double NOTABLE = 1.1;

  static List<Contribution> of(
      FreeParameters parameters, List<SeparateFit> parts, double[] best, List<Estimate> estimates) {
    List<Experiment> experiments = parameters.study().experiments();
    List<Information> each =
        Workers.map(
            experiments,
            experiment ->
                Information.of(
                    parameters,
                    parts.stream()
                        .filter(part -> part.subject().experiment() == experiment)
                        .map(SeparateFit::residuals)
                        .toList(),
                    best));
    Information all = each.stream().reduce(Information::plus).orElseThrow();
    double[] with = all.errors();
    List<Contribution> contributions = new ArrayList<>();
    for (int e = 0; e < experiments.size(); e++) {
      double[] without = all.minus(each.get(e)).errors();
      Map<String, Double> widening = new LinkedHashMap<>();
      for (int i = 0; i < with.length; i++) {
        if (estimates.get(i).identifiable() && without[i] > NOTABLE * with[i]) {
          widening.put(
              parameters.label(i),
              Information.determines(without[i], parameters.isRate(i))
                  ? without[i] / with[i]
                  : Double.POSITIVE_INFINITY);
        }
      }
      contributions.add(new Contribution(experiments.get(e), widening));
    }
    return contributions;
  }
}
