package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/** One file's curve beside its fit. */
public final class FittedCurve {
  private final Evidence evidence;
  private final Scenario scenario;

  /** One for each specimen. */
  private final List<Calibration> lines;

  FittedCurve(Evidence evidence, Scenario scenario, List<Calibration> lines) {
    this.evidence = evidence;
    this.scenario = scenario;
    this.lines = List.copyOf(lines);
  }

  public Curve curve() {
    return evidence.curve();
  }

  public Signal signal() {
    return evidence.signal();
  }

  /** The mean of the specimens' backgrounds and scales. */
  public Calibration calibration() {
    return new Calibration(
        lines.stream().mapToDouble(Calibration::background).average().orElseThrow(),
        lines.stream().mapToDouble(Calibration::scale).average().orElseThrow());
  }

  /** The fit of each of the curve's means: the mean of the fits of the specimens measured there. */
  public double[] values() {
    double[] xs = curve().xs();
    double[] shape = signal().at(scenario, xs);
    return curve()
        .average(
            Vectors.join(
                IntStream.range(0, lines.size()).boxed().toList(),
                s ->
                    Series.map(
                        curve().specimens().get(s).xs(),
                        x -> lines.get(s).intensity(shape[Arrays.binarySearch(xs, x)]))));
  }

  /**
   * The fit at any rising times or positions, for the specimens that reach there or else for all.
   */
  public double[] at(double[] xs) {
    double[] shape = signal().at(scenario, xs);
    List<double[]> ranges = curve().specimens().stream().map(Trace::xs).toList();
    Calibration all = calibration();
    return IntStream.range(0, xs.length)
        .mapToDouble(
            i ->
                IntStream.range(0, lines.size())
                    .filter(
                        s ->
                            ranges.get(s)[0] <= xs[i]
                                && xs[i] <= ranges.get(s)[ranges.get(s).length - 1])
                    .mapToDouble(s -> lines.get(s).intensity(shape[i]))
                    .average()
                    .orElse(all.intensity(shape[i])))
        .toArray();
  }

  /** The fit of one specimen at any rising times or positions. */
  public double[] at(int specimen, double[] xs) {
    return Series.map(signal().at(scenario, xs), lines.get(specimen)::intensity);
  }

  /** R²: the share of the variance of the curve's means that the fit explains, without weights. */
  public double explained() {
    double[] data = curve().means();
    double mean = Arrays.stream(data).average().orElseThrow();
    return 1
        - Vectors.squares(Vectors.minus(data, values()))
            / Vectors.squares(Series.map(data, value -> value - mean));
  }
}
