package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;

/** The best parameters for some evidence, how well each is determined, and whether they fit. */
public final class Fit {
  private static final int MOST_ROUNDS = 3;

  /** A value is not determined if its interval spans this factor, or a share this much. */
  private static final double WIDEST_RATIO = 10;

  private static final double WIDEST_SHARE = 0.5;

  private final FreeParameters free;
  private final List<Target> targets;
  private final Scenario scenario;
  private final List<FittedCurve> curves;
  private final List<List<Evidence>> experiments;
  private final List<String> unfinished;
  private final Adequacy adequacy;
  private final List<String> remedies;
  private final List<Sensitivity> sensitivities;
  private final List<Parameter> parameters;
  private final List<Parameter> derived;
  private final List<Likelihood> likelihoods;

  /** Fits that are as good as the best, from end to end of every interval. */
  private final List<ConfidenceRegion.Trial> alternatives;

  /**
   * A fitted parameter or a derived quantity, with its 95% interval. If it is not identifiable, the
   * value is only one of many that fit as well, or no free parameter changes it.
   */
  public record Parameter(
      String name,
      Dimension dimension,
      double value,
      double low,
      double high,
      boolean identifiable) {
    /** Whether it follows from the scenario alone, whatever the data are. */
    public boolean isFixed() {
      return !identifiable && low == high;
    }
  }

  /**
   * Fits the free parameters, starting from the scenario's values and from others around them.
   *
   * @throws InputException if the request makes no sense
   */
  public Fit(Scenario start, List<String> names, List<Evidence> files, List<Target> targets) {
    start.requireLinear("fit");
    this.targets = List.copyOf(targets);
    FreeParameters first = new FreeParameters(start.linearised(), names);
    requireEnough(files, targets, names.size());
    List<Replicates> grouped = Replicates.group(files);
    experiments = grouped.stream().map(Replicates::files).toList();
    List<Misfit.Residuals> rough = new ArrayList<>();
    grouped.forEach(experiment -> rough.add(experiment::residuals));
    targets.forEach(target -> rough.add(SeparateFit.roughly(target)));
    Search search = Search.of(first, rough);
    free = search.parameters();
    unfinished = search.unfinished();

    List<double[]> found = Misfit.coordinates(search.optima());
    List<double[]> starts = new ArrayList<>(found);
    if (rough.size() > 1) {
      starts.addAll(Search.starts(free, free.start()));
    }
    List<SeparateFit> parts = SeparateFit.ofEach(grouped, targets, free, starts);
    Profiles profiles = profile(parts, rough.size() > 1 ? found : List.of());
    likelihoods = profiles.likelihoods;

    double[] best = profiles.region.best().coordinates();
    Scenario fitted = free.scenario(best);
    Source source = start.kinetics().source().withRate(fitted.kinetics().source().secretionRate());
    scenario = fitted.withKinetics(new Kinetics(fitted.kinetics().model(), source));
    curves = inOrder(files, parts, fitted);
    adequacy = Adequacy.of(free, parts, best);
    remedies =
        adequacy.failures().isEmpty() ? List.of() : new Remedies(free, grouped, targets).near(best);
    parameters = IntStream.range(0, best.length).mapToObj(i -> parameter(i, best[i])).toList();
    List<Quantity> quantities = List.of(Quantity.values());
    List<Optional<Likelihood>> ofDerived =
        Workers.map(quantities, quantity -> profile(quantity, profiles));
    derived =
        IntStream.range(0, ofDerived.size())
            .mapToObj(i -> derived(quantities.get(i), fitted, ofDerived.get(i)))
            .toList();
    sensitivities =
        adequacy.failures().isEmpty()
            ? Sensitivity.of(
                free, parts, best, Stream.concat(parameters.stream(), derived.stream()).toList())
            : List.of();
    alternatives =
        within(
            Stream.concat(likelihoods.stream(), ofDerived.stream().flatMap(Optional::stream))
                .toList(),
            Likelihood.BOUNDARY);
  }

  /** The starting scenario with the fitted values. */
  public Scenario scenario() {
    return scenario;
  }

  public List<Parameter> parameters() {
    return parameters;
  }

  /** One for each {@link Quantity}, in that order. */
  public List<Parameter> derived() {
    return derived;
  }

  public Parameter derived(Quantity quantity) {
    return derived.stream()
        .filter(each -> each.name.equals(quantity.key()))
        .findFirst()
        .orElseThrow();
  }

  public Adequacy adequacy() {
    return adequacy;
  }

  /** The parameters that were not fitted and that some estimate hangs on. */
  public List<Sensitivity> sensitivities() {
    return sensitivities;
  }

  /** If the fit is inadequate, the parameters of which any one, if free too, makes it pass. */
  public List<String> remedies() {
    return remedies;
  }

  /**
   * The regime of transport, if the data determine it: the model is not rejected, λ is determined,
   * and every fit within the intervals has the same regime.
   */
  public Optional<String> regime() {
    if (!adequacy.failures().isEmpty() || !derived(Quantity.LAMBDA).identifiable()) {
      return Optional.empty();
    }
    List<String> regimes =
        alternatives.stream()
            .map(trial -> free.scenario(trial.point().coordinates()))
            .filter(other -> !Double.isNaN(Quantity.LAMBDA.of(other)))
            .map(other -> DecayLength.of(other).regime())
            .distinct()
            .toList();
    return regimes.size() == 1 ? Optional.of(regimes.get(0)) : Optional.empty();
  }

  /** R² of the curve that is fitted worst; NaN with targets alone. */
  public double explained() {
    return curves.stream().mapToDouble(FittedCurve::explained).min().orElse(Double.NaN);
  }

  public List<FittedCurve> curves() {
    return curves;
  }

  /** The files, with those together that were taken as replicates of one another. */
  public List<List<Evidence>> experiments() {
    return experiments;
  }

  public List<Target> targets() {
    return targets;
  }

  /** The rates for which the fit was still getting better at the edge of the search. */
  public List<String> unfinished() {
    return unfinished;
  }

  public Likelihood likelihood(int index) {
    return likelihoods.get(index);
  }

  /** The rate that is not free and that a parameter's interval runs up against, if there is one. */
  public Optional<String> heldBy(int index) {
    Parameter own = parameters.get(index);
    return free.heldBy(index)
        .filter(
            name ->
                DoubleStream.of(own.low(), own.high())
                    .anyMatch(end -> Math.abs(end / scenario.kinetics().value(name) - 1) < 1e-9));
  }

  private record Profiles(
      ConfidenceRegion region, List<ConfidenceRegion.Trial> optima, List<Likelihood> likelihoods) {}

  /** Profiling can come upon a better optimum, from which it is then done again. */
  private Profiles profile(List<SeparateFit> parts, List<double[]> found) {
    Misfit misfit = SeparateFit.together(free, parts);
    List<Misfit.Point> optima = new ArrayList<>(SeparateFit.jointOptima(free, parts, found));
    for (int round = 1; ; round++) {
      ConfidenceRegion region = new ConfidenceRegion(free, parts, Misfit.lowest(optima));
      List<ConfidenceRegion.Trial> good =
          optima.stream()
              .map(point -> region.judge(point.coordinates()))
              .filter(trial -> trial.rise() <= 1)
              .toList();
      List<Likelihood> profiles =
          Workers.map(
              IntStream.range(0, free.count()).boxed().toList(),
              i -> new Likelihood(region, new Estimand.Free(free, i), good));
      Misfit.Point lowest =
          Misfit.lowest(within(profiles, 1).stream().map(ConfidenceRegion.Trial::point).toList());
      if (lowest.cost() > region.best().cost() - 0.3 || round == MOST_ROUNDS) {
        return new Profiles(region, good, profiles);
      }
      optima.add(misfit.descend(lowest.coordinates()));
    }
  }

  /** Starts from the most extreme values that the parameters' own profiles have come upon. */
  private Optional<Likelihood> profile(Quantity quantity, Profiles profiles) {
    Estimand estimand = new Estimand.Derived(free, quantity);
    ToDoubleFunction<ConfidenceRegion.Trial> coordinate =
        trial -> estimand.coordinate(trial.point().coordinates());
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

  private Parameter parameter(int index, double coordinate) {
    double low = likelihoods.get(index).low();
    double high = likelihoods.get(index).high();
    String name = free.name(index);
    boolean rate = free.isRate(index);
    return new Parameter(
        name,
        rate ? scenario.kinetics().model().table().dimension(name) : Dimension.NUMBER,
        free.value(index, coordinate),
        low,
        high,
        rate ? high < WIDEST_RATIO * low : high - low < WIDEST_SHARE);
  }

  private static Parameter derived(
      Quantity quantity, Scenario fitted, Optional<Likelihood> profile) {
    double value = quantity.of(fitted);
    boolean share = quantity == Quantity.EXTRACELLULAR;
    double low = profile.map(Likelihood::low).orElse(Double.NEGATIVE_INFINITY);
    double high = profile.map(Likelihood::high).orElse(share ? 1 : Double.POSITIVE_INFINITY);
    if (high - low <= 1e-7 * Math.abs(value) + 1e-14) {
      return new Parameter(quantity.key(), quantity.dimension(), value, value, value, false);
    }
    low = Double.isInfinite(low) && !(value < 0) ? 0 : low;
    boolean narrow =
        (value < 0 ? low > WIDEST_RATIO * high : high < WIDEST_RATIO * low)
            && (!share || high - low < WIDEST_SHARE);
    return new Parameter(quantity.key(), quantity.dimension(), value, low, high, narrow);
  }

  private static List<ConfidenceRegion.Trial> within(List<Likelihood> profiles, double rise) {
    return profiles.stream()
        .flatMap(profile -> profile.trials().stream())
        .filter(trial -> trial.rise() <= rise)
        .distinct()
        .toList();
  }

  private static List<FittedCurve> inOrder(
      List<Evidence> files, List<SeparateFit> parts, Scenario fitted) {
    List<Curve> order = files.stream().map(Evidence::curve).toList();
    return parts.stream()
        .flatMap(part -> part.experiments().stream())
        .flatMap(experiment -> experiment.fitted(fitted).stream())
        .sorted(Comparator.comparingInt(each -> order.indexOf(each.curve())))
        .toList();
  }

  private static void requireEnough(List<Evidence> files, List<Target> targets, int free) {
    if (files.isEmpty() && targets.isEmpty()) {
      throw new InputException("there is nothing to fit. Give --frap, --profile or --target.");
    }
    for (Evidence file : files) {
      if (file.freedom(free) < 1) {
        throw new InputException(
            file.curve().name()
                + ": too few points to tell its noise with "
                + Words.count(free, "free parameter")
                + ". Free fewer, or leave it out.");
      }
    }
  }
}
