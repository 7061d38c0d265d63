package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Progress;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The best fit of a study, and the profile-likelihood interval of all that is estimated from it.
 */
final class Intervals {
  private static final int MOST_ROUNDS = 3;

  private final FreeParameters free;
  private final Profiles profiles;
  private final List<Found> parameters;
  private final List<Found> derived;
  private final List<Found> ofRatios = new ArrayList<>();
  private final List<Ratio> ratios = new ArrayList<>();

  /** An estimate, with its profile if it has a value throughout the best fits. */
  record Found(Estimand estimand, Estimate estimate, Optional<Likelihood> profile) {}

  private record Profiles(
      ConfidenceRegion region, List<ConfidenceRegion.Trial> optima, List<Likelihood> likelihoods) {}

  /** A ratio that is yet to be estimated. */
  private record Contrast(
      String name,
      boolean derived,
      Condition condition,
      Condition reference,
      ToDoubleFunction<Scenario> value) {}

  /** Starts from the optima of the parts, and from any others that were found. */
  Intervals(
      FreeParameters free, List<SeparateFit> parts, List<double[]> starts, Progress progress) {
    this.free = free;
    profiles = profile(parts, starts, progress);
    parameters = IntStream.range(0, free.count()).mapToObj(this::parameter).toList();
    List<Supplier<Found>> tasks = new ArrayList<>();
    for (Condition condition : free.study().conditions()) {
      for (Quantity quantity : Quantity.values()) {
        double most = quantity == Quantity.EXTRACELLULAR ? 1 : Double.POSITIVE_INFINITY;
        Estimand.Derived estimand =
            new Estimand.Derived(free, List.of(condition), own -> quantity.of(own.get(0)), most);
        tasks.add(
            () ->
                derived(
                    FreeParameter.label(quantity.key(), condition.name()),
                    quantity.dimension(),
                    estimand));
      }
    }
    derived = Workers.map(tasks, Supplier::get, "Intervals of derived values", progress);
    Workers.map(contrasts(), this::ratio, "Comparing the conditions", progress)
        .forEach(
            each -> {
              ofRatios.add(each.getKey());
              ratios.add(each.getValue());
            });
  }

  double[] best() {
    return profiles.region.best().coordinates();
  }

  List<Found> parameters() {
    return parameters;
  }

  /** Each {@link Quantity} in order, condition after condition. */
  List<Found> derived() {
    return derived;
  }

  List<Ratio> ratios() {
    return ratios;
  }

  List<Found> all() {
    return Stream.of(parameters, derived, ofRatios).flatMap(List::stream).toList();
  }

  /** Fits that are as good as the best, from end to end of every interval. */
  List<double[]> alternatives() {
    return within(
            all().stream().flatMap(each -> each.profile.stream()).toList(), Likelihood.BOUNDARY)
        .stream()
        .map(trial -> trial.point().coordinates())
        .toList();
  }

  /** Profiling can come upon a better optimum, from which it is then done again. */
  private Profiles profile(List<SeparateFit> parts, List<double[]> starts, Progress progress) {
    Misfit misfit = SeparateFit.together(free, parts);
    List<Misfit.Point> optima = new ArrayList<>(SeparateFit.jointOptima(free, parts, starts));
    for (int round = 1; ; round++) {
      ConfidenceRegion region = new ConfidenceRegion(free, parts, Misfit.lowest(optima));
      List<ConfidenceRegion.Trial> good =
          optima.stream()
              .map(point -> region.judge(point.coordinates()))
              .filter(trial -> trial.rise() <= 1)
              .toList();
      List<Likelihood> found =
          Workers.map(
              IntStream.range(0, free.count()).boxed().toList(),
              i -> new Likelihood(region, new Estimand.Free(free, i), good),
              "Intervals of the parameters",
              progress);
      Misfit.Point lowest =
          Misfit.lowest(within(found, 1).stream().map(ConfidenceRegion.Trial::point).toList());
      if (lowest.cost() > region.best().cost() - 0.3 || round == MOST_ROUNDS) {
        return new Profiles(region, good, found);
      }
      optima.add(misfit.descend(lowest.coordinates()));
    }
  }

  private Found parameter(int index) {
    Likelihood profile = profiles.likelihoods.get(index);
    double low = profile.low();
    double high = profile.high();
    boolean narrow =
        free.isRate(index)
            ? high < Estimate.WIDEST_RATIO * low
            : high - low < Estimate.WIDEST_SHARE;
    return new Found(
        new Estimand.Free(free, index),
        new Estimate(
            free.label(index),
            free.dimension(index),
            free.value(index, best()[index]),
            low,
            high,
            narrow),
        Optional.of(profile));
  }

  private Found derived(String name, Dimension dimension, Estimand.Derived estimand) {
    Optional<Likelihood> profile = profile(estimand);
    double value = estimand.valueAt(free, best());
    double low = profile.map(Likelihood::low).orElse(Double.NEGATIVE_INFINITY);
    double high = profile.map(Likelihood::high).orElse(estimand.most());
    if (high - low <= 1e-7 * Math.abs(value) + 1e-14) {
      return new Found(
          estimand, new Estimate(name, dimension, value, value, value, false), profile);
    }
    low = Double.isInfinite(low) && !(value < 0) ? 0 : low;
    boolean narrow =
        (value < 0 ? low > Estimate.WIDEST_RATIO * high : high < Estimate.WIDEST_RATIO * low)
            && (Double.isInfinite(estimand.most()) || high - low < Estimate.WIDEST_SHARE);
    return new Found(estimand, new Estimate(name, dimension, value, low, high, narrow), profile);
  }

  /** Starts from the most extreme values that the parameters' own profiles have come upon. */
  private Optional<Likelihood> profile(Estimand estimand) {
    Map<ConfidenceRegion.Trial, Double> coordinates = new HashMap<>();
    ToDoubleFunction<ConfidenceRegion.Trial> coordinate =
        trial ->
            coordinates.computeIfAbsent(
                trial, own -> estimand.coordinate(own.point().coordinates()));
    List<ConfidenceRegion.Trial> known =
        within(profiles.likelihoods, 1).stream()
            .sorted(Comparator.comparingDouble(coordinate))
            .toList();
    List<ConfidenceRegion.Trial> starts =
        Stream.concat(
                profiles.optima.stream(), Stream.of(known.get(0), known.get(known.size() - 1)))
            .distinct()
            .toList();
    return starts.stream().mapToDouble(coordinate).allMatch(Double::isFinite)
        ? Optional.of(new Likelihood(profiles.region, estimand, starts))
        : Optional.empty();
  }

  /**
   * A rate is compared with the first condition in which it is free, and the rest with the first.
   */
  private List<Contrast> contrasts() {
    List<Condition> conditions = free.study().conditions();
    List<Contrast> contrasts = new ArrayList<>();
    for (Condition condition : conditions.subList(1, conditions.size())) {
      free.in(condition)
          .forEach(
              (name, index) -> {
                Condition first =
                    conditions.stream()
                        .filter(each -> free.in(each).containsKey(name))
                        .findFirst()
                        .orElseThrow();
                if (free.isRate(index) && !index.equals(free.in(first).get(name))) {
                  contrasts.add(
                      new Contrast(
                          name,
                          false,
                          condition,
                          first,
                          scenario -> ScenarioParameters.value(scenario, name)));
                }
              });
      for (Quantity quantity : Quantity.values()) {
        if (quantity.isDefinedFor(condition.scenario())
            && quantity.isDefinedFor(conditions.get(0).scenario())) {
          contrasts.add(
              new Contrast(quantity.key(), true, condition, conditions.get(0), quantity::of));
        }
      }
    }
    return contrasts;
  }

  private Map.Entry<Found, Ratio> ratio(Contrast contrast) {
    Estimand.Derived estimand =
        new Estimand.Derived(
            free,
            List.of(contrast.condition, contrast.reference),
            both ->
                contrast.value.applyAsDouble(both.get(0))
                    / contrast.value.applyAsDouble(both.get(1)),
            Double.POSITIVE_INFINITY);
    String name =
        FreeParameter.label(contrast.name, contrast.condition.name())
            + "/"
            + FreeParameter.label(contrast.name, contrast.reference.name());
    Found found = derived(name, Dimension.NUMBER, estimand);
    double p =
        found
            .profile
            .filter(profile -> !found.estimate.isFixed())
            .map(profile -> profile.chanceOf(Estimand.Derived.coordinateOf(1)))
            .orElse(Double.NaN);
    return Map.entry(
        found,
        new Ratio(
            contrast.name,
            contrast.derived,
            contrast.condition,
            contrast.reference,
            found.estimate,
            p));
  }

  private static List<ConfidenceRegion.Trial> within(List<Likelihood> profiles, double rise) {
    return profiles.stream()
        .flatMap(profile -> profile.trials().stream())
        .filter(trial -> trial.rise() <= rise)
        .distinct()
        .toList();
  }
}
