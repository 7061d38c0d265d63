package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Scenarios;

/** Draws measurements of a known tissue, which is short so that hundreds of fits are quick. */
final class Specimens {
  static final Scenario TRUTH =
      Scenarios.load(
          "dpp-combined",
          List.of(
              "tissue.from=-1",
              "tissue.to=10",
              "source.from=-1",
              "source.to=0",
              "events[0].bleach.from=1",
              "events[0].bleach.to=4",
              "model.ko=2e-3",
              "model.ki=1e-4"));

  static final double[] TIMES = Series.linear(0, 7200, 61);

  /** A longer gradient in a longer tissue, for profiles. */
  static final Scenario GRADIENT =
      Scenarios.load(
          "dpp-combined",
          List.of("tissue.from=-1", "tissue.to=25", "source.from=-1", "source.to=0"));

  /** Five pixels in each of the 25 cells beside the source. */
  static final double[] PIXELS = Series.linear(2.6 * 0.6, 2.6 * 25.4, 125);

  private final SplittableRandom random;

  Specimens(long seed) {
    random = new SplittableRandom(seed);
  }

  static Scenario with(Scenario scenario, Map<String, Double> rates) {
    return scenario.withKinetics(scenario.kinetics().after(new Action.SetRates(rates)));
  }

  /** A factor near one. */
  double factor(double spread) {
    return random.nextGaussian(1, spread);
  }

  /**
   * A recovery with two kinds of noise, given as standard deviations.
   *
   * @param drift the noise whose correlation from one point to the next is 0.9
   */
  Trace recovery(Scenario scenario, double gain, double white, double drift) {
    double[] values = TimeCourse.recovery(scenario, 0, TIMES);
    double drifted = random.nextGaussian();
    for (int i = 0; i < values.length; i++) {
      drifted = 0.9 * drifted + Math.sqrt(1 - 0.9 * 0.9) * random.nextGaussian();
      values[i] = gain * values[i] + white * random.nextGaussian() + drift * drifted;
    }
    return new Trace("", TIMES, values, Optional.empty());
  }

  Trace recovery(double white, double drift) {
    return recovery(TRUTH, 1, white, drift);
  }

  /** A specimen whose k, kr and ko each have a log-normal factor. */
  Scenario varied(Scenario scenario, double spread) {
    Map<String, Double> rates = new HashMap<>();
    for (String name : List.of("k", "kr", "ko")) {
      rates.put(name, scenario.kinetics().value(name) * Math.exp(spread * random.nextGaussian()));
    }
    return with(scenario, rates);
  }

  /**
   * Uptake by the published formula, at times and in units of its own, with 2% of white noise and
   * 2% of drift.
   */
  Trace uptake(Scenario scenario) {
    double k = scenario.kinetics().value("k");
    double kr = scenario.kinetics().value("kr");
    double ko = scenario.kinetics().value("ko");
    double[] times =
        Series.linear(
            random.nextDouble(30, 120), random.nextDouble(3500, 4500), random.nextInt(18, 30));
    double[] values = new double[times.length];
    double scale = 100 * Math.exp(0.4 * random.nextGaussian());
    double drifted = random.nextGaussian();
    for (int i = 0; i < times.length; i++) {
      drifted = 0.9 * drifted + Math.sqrt(1 - 0.9 * 0.9) * random.nextGaussian();
      double dye =
          1 + k / (kr + ko) * (ko * times[i] - kr / (kr + ko) * Math.expm1(-(kr + ko) * times[i]));
      values[i] = scale * dye * (factor(0.02) + 0.02 * drifted);
    }
    return new Trace("", times, values, Optional.empty());
  }

  /**
   * A profile with pixel noise of 2% of its peak, in which each cell has a brightness of its own.
   */
  Trace profile(double gain, double cellSpread) {
    double[] shape = shape(GRADIENT, PIXELS);
    double[] cells = DoubleStream.generate(() -> factor(cellSpread)).limit(26).toArray();
    return new Trace(
        "",
        PIXELS,
        Series.map(
            PIXELS,
            x ->
                gain
                    * (10
                        + 100
                            * cells[(int) Math.round(x / 2.6)]
                            * shape[Arrays.binarySearch(PIXELS, x)]
                        + 2 * random.nextGaussian())),
        Optional.empty());
  }

  /** The steady profile, as a share of its first value. */
  static double[] shape(Scenario scenario, double[] xs) {
    Curve blank = new Curve("", List.of(), List.of(new Trace("", xs, xs, Optional.empty())));
    double[] values = Evidence.profile(blank, scenario).signal().at(scenario, xs);
    return Series.map(values, value -> value / values[0]);
  }

  static Evidence frapFile(int specimens, Supplier<Trace> specimen) {
    return Evidence.frap(curve(specimens, specimen), TRUTH);
  }

  static Evidence profileFile(int specimens, Supplier<Trace> specimen) {
    return Evidence.profile(curve(specimens, specimen), GRADIENT);
  }

  /** What a lab that keeps only the mean and its standard error has of some recoveries. */
  static Evidence meanAndError(int specimens, Supplier<Trace> specimen) {
    Curve all = curve(specimens, specimen);
    double[] means = all.means();
    double[] errors =
        IntStream.range(0, means.length)
            .mapToDouble(
                i ->
                    all.specimens().stream()
                        .mapToDouble(trace -> Math.pow(trace.values()[i] - means[i], 2))
                        .sum())
            .map(squares -> Math.sqrt(squares / (specimens - 1) / specimens))
            .toArray();
    return frapFile(1, () -> new Trace("", TIMES, means, Optional.of(errors)));
  }

  static Curve curve(int specimens, Supplier<Trace> specimen) {
    return new Curve("simulated", List.of(), Stream.generate(specimen).limit(specimens).toList());
  }
}
