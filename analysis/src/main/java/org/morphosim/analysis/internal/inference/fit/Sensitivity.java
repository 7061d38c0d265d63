package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiPredicate;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Workers;

/**
 * The estimates that hang on a parameter that was not fitted: a small change in it, followed by a
 * refit, moves them outside their intervals.
 *
 * @param unseen whether no experiment can see the parameter. The estimates are then all that change
 *     with it, because the data would not object to any value
 */
public record Sensitivity(String held, boolean unseen, List<String> estimates) {
  /** The change, as a share of the held value. */
  public static final double CHANGE = 0.1;

  /** Finds those held rates that matter. */
  static List<Sensitivity> of(
      FreeParameters parameters,
      List<SeparateFit> parts,
      double[] best,
      List<Intervals.Found> estimates,
      Progress progress) {
    return Workers.map(
            parameters.held(),
            held -> of(parameters, parts, best, held, estimates),
            "Varying the held rates",
            progress)
        .stream()
        .flatMap(Optional::stream)
        .filter(each -> !each.estimates.isEmpty())
        .toList();
  }

  private static boolean follows(double value, Estimate estimate) {
    return estimate.identifiable() && Math.abs(value / estimate.value() - 1) > CHANGE / 10;
  }

  /** A move too small to show in three digits does not count, however narrow the interval is. */
  private static boolean liesOutside(double value, Estimate estimate) {
    double slack = 1e-3 * Math.abs(value);
    return estimate.identifiable()
        && (value + slack < estimate.low() || value - slack > estimate.high());
  }

  private static Optional<Sensitivity> of(
      FreeParameters parameters,
      List<SeparateFit> parts,
      double[] best,
      FreeParameter held,
      List<Intervals.Found> estimates) {
    Optional<FreeParameters> freed = parameters.with(held, best);
    if (freed.isEmpty()) {
      return Optional.empty();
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
            .filter(to -> more.limits().limit(last, -1) <= to && to <= more.limits().limit(last, 1))
            .findFirst();
    // A rate of zero is a mechanism that the model leaves out, and has no 10% to change by.
    if (changed.isEmpty()
        || (more.isRate(last)
            && ScenarioParameters.value(held.setups().get(0).scenario(), held.name()) == 0)) {
      return Optional.empty();
    }
    double[] refitted =
        SeparateFit.together(more, parts)
            .pinning(last, changed.getAsDouble())
            .descend(start)
            .coordinates();
    boolean unseen =
        !Information.isSeen(more, parts.stream().map(SeparateFit::residuals).toList(), last);
    BiPredicate<Double, Estimate> matters =
        unseen ? Sensitivity::follows : Sensitivity::liesOutside;
    return Optional.of(
        new Sensitivity(
            held.label(),
            unseen,
            estimates.stream()
                .filter(
                    each -> matters.test(each.estimand().valueAt(more, refitted), each.estimate()))
                .map(each -> each.estimate().name())
                .toList()));
  }
}
