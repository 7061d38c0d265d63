package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The estimates that hang on a parameter that was not fitted: a small change in it, followed by a
 * refit, moves them outside their intervals.
 */
public record Sensitivity(String held, List<String> estimates) {
  /** The change, as a share of the held value. */
  public static final double CHANGE = 0.1;

  /**
   * Finds those held rates that matter.
   *
   * @param estimates the free parameters, then one for each {@link Quantity}
   */
  static List<Sensitivity> of(
      FreeParameters parameters,
      List<SeparateFit> parts,
      double[] best,
      List<Fit.Parameter> estimates) {
    return Workers.map(
            parameters.held(),
            name -> new Sensitivity(name, moved(parameters, parts, best, name, estimates)))
        .stream()
        .filter(each -> !each.estimates.isEmpty())
        .toList();
  }

  /** A move too small to show in three digits does not count, however narrow the interval is. */
  private static boolean liesOutside(double value, Fit.Parameter estimate) {
    double slack = 1e-3 * Math.abs(value);
    return estimate.identifiable()
        && (value + slack < estimate.low() || value - slack > estimate.high());
  }

  private static List<String> moved(
      FreeParameters parameters,
      List<SeparateFit> parts,
      double[] best,
      String name,
      List<Fit.Parameter> estimates) {
    Optional<FreeParameters> freed = parameters.with(name, best);
    if (freed.isEmpty()) {
      return List.of();
    }
    FreeParameters more = freed.get();
    int last = parameters.count();
    double[] start = more.start();
    double[] changes =
        more.isRate(last)
            ? new double[] {Math.log1p(CHANGE), Math.log1p(-CHANGE)}
            : new double[] {CHANGE * start[last], -CHANGE * start[last]};
    OptionalDouble changed =
        Arrays.stream(changes)
            .map(change -> start[last] + change)
            .filter(to -> more.limit(last, -1) <= to && to <= more.limit(last, 1))
            .findFirst();
    // A rate of zero is a mechanism that the model leaves out, and has no 10% to change by.
    if (changed.isEmpty()
        || (more.isRate(last) && parameters.scenario(best).kinetics().value(name) == 0)) {
      return List.of();
    }
    double[] refitted =
        SeparateFit.together(more, parts)
            .pinning(last, changed.getAsDouble())
            .descend(start)
            .coordinates();
    Scenario scenario = more.scenario(refitted);
    double[] values =
        DoubleStream.concat(
                IntStream.range(0, last).mapToDouble(i -> more.value(i, refitted[i])),
                Arrays.stream(Quantity.values()).mapToDouble(quantity -> quantity.of(scenario)))
            .toArray();
    return IntStream.range(0, values.length)
        .filter(i -> liesOutside(values[i], estimates.get(i)))
        .mapToObj(i -> estimates.get(i).name())
        .toList();
  }
}
