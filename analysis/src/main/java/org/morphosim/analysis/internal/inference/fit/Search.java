package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.morphosim.sim.internal.input.InputException;

/**
 * A first search for the best parameters, before the noise is known.
 *
 * @param parameters the free parameters, with the range that was searched in the end
 * @param unfinished the rates whose range would have had to be wider still
 */
record Search(FreeParameters parameters, List<Misfit.Point> optima, List<String> unfinished) {
  private static final int EXTRA_STARTS = 7;
  private static final int MOST_WIDENINGS = 3;

  /** How far beyond the end of its range each rate is tried, as logarithms. */
  private static final double[] PROBES = {1, 5, 10, 15};

  /**
   * Searches around the starting values, and widens the range while the fit is better beyond it.
   */
  static Search of(FreeParameters first, List<Residuals> parts) {
    FreeParameters parameters = first;
    List<Misfit.Point> optima = new Misfit(first, parts).optima(starts(first, first.start()));
    for (int round = 0; ; round++) {
      Misfit.Point best = Misfit.lowest(optima);
      Optional<Misfit.Point> beyond = betterBeyond(parameters, parts, best);
      if (beyond.isEmpty() || round == MOST_WIDENINGS) {
        return new Search(
            parameters, optima, beyond.isEmpty() ? List.of() : atTheEnd(parameters, beyond.get()));
      }
      parameters = parameters.widenedTo(beyond.get().coordinates());
      optima = new Misfit(parameters, parts).optima(starts(parameters, beyond.get().coordinates()));
    }
  }

  /** The residuals of such a search. */
  static List<Residuals> roughly(List<Replicates> sets, Study study) {
    List<Residuals> parts = new ArrayList<>(sets.stream().map(set -> set.over(1)).toList());
    for (Experiment experiment : study.experiments()) {
      experiment.targets().forEach(target -> parts.add(target.softResiduals(experiment)));
    }
    return parts;
  }

  /** A clearly better point outside the range, with one rate moved there or all downhill. */
  private static Optional<Misfit.Point> betterBeyond(
      FreeParameters parameters, List<Residuals> parts, Misfit.Point best) {
    List<Supplier<Misfit.Point>> trials = new ArrayList<>();
    Misfit wider = new Misfit(parameters.widenedTo(best.coordinates()), parts);
    if (!atTheEnd(parameters, best).isEmpty()) {
      trials.add(() -> wider.descend(best.coordinates()));
    }
    for (int i = 0; i < parameters.count(); i++) {
      for (int direction : new int[] {-1, 1}) {
        for (int k = 0; k < PROBES.length && !parameters.limits().isHard(i, direction); k++) {
          double[] probe = best.coordinates();
          probe[i] = parameters.limits().limit(i, direction) + direction * PROBES[k];
          trials.add(() -> wider.at(probe));
        }
      }
    }
    return trials.stream()
        .flatMap(Search::attempt)
        .filter(point -> point.cost() < 0.999 * best.cost() - 1e-6)
        .min(Comparator.comparingDouble(Misfit.Point::cost));
  }

  /** The theory refuses rates that lie too far apart, and a search need not go there. */
  private static Stream<Misfit.Point> attempt(Supplier<Misfit.Point> trial) {
    try {
      return Stream.of(trial.get());
    } catch (InputException refused) {
      return Stream.empty();
    }
  }

  private static List<String> atTheEnd(FreeParameters parameters, Misfit.Point point) {
    return IntStream.range(0, parameters.count())
        .filter(i -> parameters.limits().endReached(i, point.coordinates()) != 0)
        .mapToObj(parameters::label)
        .toList();
  }

  /**
   * A point, then a Sobol spread of up to a factor of 30 around its rates, alike in all conditions.
   */
  static List<double[]> starts(FreeParameters parameters, double[] own) {
    List<String> names =
        IntStream.range(0, own.length).mapToObj(i -> parameters.get(i).name()).toList();
    List<String> distinct = names.stream().distinct().toList();
    SobolSequenceGenerator spread = new SobolSequenceGenerator(distinct.size());
    spread.skipTo(1);
    return Stream.concat(
            Stream.of(own),
            Stream.generate(spread::nextVector)
                .limit(EXTRA_STARTS)
                .map(
                    unit ->
                        IntStream.range(0, own.length)
                            .mapToDouble(
                                i ->
                                    own[i]
                                        + (parameters.isRate(i)
                                            ? (2 * unit[distinct.indexOf(names.get(i))] - 1)
                                                * Math.log(30)
                                            : 0))
                            .toArray()))
        .toList();
  }
}
