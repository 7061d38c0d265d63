package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hipparchus.random.SobolSequenceGenerator;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;

/** The best parameters for some evidence, and how well each is determined. */
public final class Fit {
  private static final int EXTRA_STARTS = 7;
  private static final int MOST_ROUNDS = 3;

  /**
   * A rate is not determined if its interval spans more than this factor; b, more than this much.
   */
  private static final double WIDEST_RATIO = 10;

  private static final double WIDEST_DEPTH = 0.5;

  private final FreeParameters parameters;
  private final List<Evidence> curves;
  private final List<Target> targets;
  private final Scenario scenario;
  private final List<Likelihood> likelihoods;
  private final List<Parameter> results;

  /**
   * A fitted parameter with its 95% interval. If it is not identifiable, the value is only one of
   * many that fit as well.
   */
  public record Parameter(
      String name, double value, double low, double high, boolean identifiable) {}

  /**
   * Fits the free parameters, starting from the scenario's values and from others around them.
   *
   * @throws InputException if the request makes no sense
   */
  public Fit(Scenario start, List<String> free, List<Evidence> curves, List<Target> targets) {
    start.requireLinear("fit");
    this.curves = List.copyOf(curves);
    this.targets = List.copyOf(targets);
    parameters = new FreeParameters(start.linearised(), free);
    Misfit rough = new Misfit(parameters, curves, targets);
    if (curves.isEmpty() && targets.isEmpty()) {
      throw new InputException("there is nothing to fit. Give --frap, --profile or --target.");
    }
    for (Evidence curve : curves) {
      if (curve.freedom(free.size()) < 1) {
        throw new InputException(
            curve.curve().name()
                + ": too few points to tell its noise with "
                + Words.count(free.size(), "free parameter")
                + ". Free fewer, or leave it out.");
      }
    }
    List<Misfit.Point> optima = Workers.map(starts(), from -> rough.descend(from, -1));
    List<Likelihood> profiles = List.of();
    // Profiling can come upon a better optimum, from which everything is then done again.
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Misfit misfit =
          rough.calibratedAt(
              rough.calibratedAt(lowest(optima)).descend(lowest(optima).coordinates(), -1));
      List<Misfit.Point> settled =
          Workers.map(distinct(optima), point -> misfit.descend(point.coordinates(), -1));
      double[] thresholds = misfit.thresholds(lowest(settled));
      profiles =
          Workers.map(
              IntStream.range(0, parameters.count()).boxed().toList(),
              i -> new Likelihood(misfit, parameters, i, settled, thresholds[i]));
      Misfit.Point found =
          lowest(profiles.stream().flatMap(profile -> profile.visited().stream()).toList());
      optima = settled;
      if (found.cost() > lowest(settled).cost() - 0.3 || round == MOST_ROUNDS - 1) {
        break;
      }
      optima = Stream.concat(settled.stream(), Stream.of(found)).toList();
    }
    likelihoods = profiles;
    double[] best = lowest(optima).coordinates();
    Scenario fitted = parameters.scenario(best);
    Source source = start.kinetics().source().withRate(fitted.kinetics().source().secretionRate());
    scenario = fitted.withKinetics(new Kinetics(fitted.kinetics().model(), source));
    results = IntStream.range(0, best.length).mapToObj(i -> result(i, best[i])).toList();
  }

  /** The starting scenario with the fitted values. */
  public Scenario scenario() {
    return scenario;
  }

  public List<Parameter> parameters() {
    return results;
  }

  /** R² of the curve that is fitted worst; NaN with targets alone. */
  public double explained() {
    return curves.stream()
        .mapToDouble(curve -> curve.explained(scenario.linearised()))
        .min()
        .orElse(Double.NaN);
  }

  public List<Evidence> curves() {
    return curves;
  }

  public List<Target> targets() {
    return targets;
  }

  public Likelihood likelihood(int index) {
    return likelihoods.get(index);
  }

  /** The rate that is not free and that a parameter's interval runs up against, if there is one. */
  public Optional<String> heldBy(int index) {
    Parameter own = results.get(index);
    return parameters
        .heldBy(index)
        .filter(
            name ->
                DoubleStream.of(own.low(), own.high())
                    .anyMatch(end -> Math.abs(end / scenario.kinetics().value(name) - 1) < 1e-9));
  }

  public boolean isRate(int index) {
    return parameters.isRate(index);
  }

  private Parameter result(int index, double coordinate) {
    double low = likelihoods.get(index).low();
    double high = likelihoods.get(index).high();
    boolean narrow =
        parameters.isRate(index) ? high < WIDEST_RATIO * low : high - low < WIDEST_DEPTH;
    return new Parameter(
        parameters.name(index), parameters.value(index, coordinate), low, high, narrow);
  }

  /** The scenario's own values, then a Sobol spread of up to a factor of 30 around them. */
  private List<double[]> starts() {
    SobolSequenceGenerator spread = new SobolSequenceGenerator(parameters.count());
    spread.skipTo(1);
    double[] own = parameters.start();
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
                                            ? (2 * unit[i] - 1) * Math.log(30)
                                            : 0))
                            .toArray()))
        .toList();
  }

  /** Of optima that are equally good, the first, which is nearest to the user's own values. */
  private static Misfit.Point lowest(List<Misfit.Point> points) {
    double least = points.stream().mapToDouble(Misfit.Point::cost).min().orElseThrow();
    return points.stream().filter(point -> point.cost() <= least + 1e-4).findFirst().orElseThrow();
  }

  private static List<Misfit.Point> distinct(List<Misfit.Point> points) {
    List<Misfit.Point> kept = new ArrayList<>();
    for (Misfit.Point point : points) {
      if (kept.stream()
          .allMatch(
              other ->
                  Series.max(
                          Series.zip(
                              point.coordinates(), other.coordinates(), (x, y) -> Math.abs(x - y)))
                      > 0.01)) {
        kept.add(point);
      }
    }
    return kept;
  }
}
