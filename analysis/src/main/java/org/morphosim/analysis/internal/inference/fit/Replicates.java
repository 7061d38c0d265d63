package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * Specimens that are replicates of one another, with a weight for each of their points. They come
 * from one file, or from several files of one trace each. Points are numbered specimen after
 * specimen.
 */
final class Replicates {
  /**
   * Noise is taken to be at least this share of the data, which the theory's own precision needs.
   */
  private static final double LEAST_NOISE = 1e-4;

  /** Before anything is fitted, noise is taken to be this share of the data. */
  private static final double FIRST_NOISE = 0.03;

  /** Specimens that overlap at fewer points than this cannot be compared. */
  private static final int LEAST_OVERLAP = 3;

  private final Experiment experiment;
  private final List<Evidence> files;
  private final Signal signal;
  private final List<Specimen> specimens;
  private final Rows rows;

  /** Every time or position, once. */
  private final double[] grid;

  /** One trace, with its weights and the place of each of its points on the grid. */
  private static final class Specimen {
    private final Trace trace;
    private final double[] values;
    private final double[] weights;
    private final int[] places;

    Specimen(Trace trace, double[] weights, double[] grid) {
      this.trace = trace;
      this.weights = weights;
      values = trace.values();
      places = Arrays.stream(trace.xs()).mapToInt(x -> Arrays.binarySearch(grid, x)).toArray();
    }

    double[] own(double[] onGrid) {
      return Arrays.stream(places).mapToDouble(place -> onGrid[place]).toArray();
    }
  }

  private Replicates(Experiment experiment, List<Evidence> files, double[] weights) {
    this.experiment = experiment;
    this.files = files;
    signal = files.get(0).signal();
    List<Trace> traces = traces(files);
    rows = new Rows(traces);
    grid = Arrays.stream(Vectors.join(traces, Trace::xs)).sorted().distinct().toArray();
    specimens = new ArrayList<>();
    int first = 0;
    for (Trace trace : traces) {
      specimens.add(
          new Specimen(trace, Arrays.copyOfRange(weights, first, first + trace.size()), grid));
      first += trace.size();
    }
  }

  /** Weights the points by their stated errors, if all have them, or else as a first guess. */
  static Replicates of(Experiment experiment, List<Evidence> files) {
    List<Trace> traces = traces(files);
    double overall = size(Vectors.join(traces, Trace::values));
    // Intensities in different files need not be in the same units.
    // In uptake and time courses, a brighter specimen differs from the others by more.
    Signal.Units units = files.get(0).signal().units();
    boolean ownUnits =
        !experiment.hasEqualWeights()
            && (units == Signal.Units.FREE_SCALE
                || (files.size() > 1 && units != Signal.Units.SHARES));
    boolean stated = usesErrors(experiment, traces);
    return new Replicates(
        experiment,
        files,
        Vectors.join(
            traces,
            trace -> {
              double guess = FIRST_NOISE * (ownUnits ? size(trace.values()) : overall);
              return stated
                  ? Series.map(
                      StatedErrors.steadied(trace.errors().orElseThrow()), error -> 1 / error)
                  : Series.map(trace.xs(), x -> 1 / guess);
            }));
  }

  /** One set for each file, except that the lone traces of an experiment are replicates. */
  static List<Replicates> of(Study study) {
    List<Replicates> all = new ArrayList<>();
    for (Experiment experiment : study.experiments()) {
      experiment.files().stream()
          .collect(
              Collectors.groupingBy(
                  file -> file.isLoneTrace() ? experiment : file,
                  LinkedHashMap::new,
                  Collectors.toList()))
          .values()
          .forEach(files -> all.add(of(experiment, files)));
    }
    return all;
  }

  Experiment experiment() {
    return experiment;
  }

  List<Evidence> files() {
    return files;
  }

  /** A file that the free parameters could fit exactly, so that it could not show its noise. */
  Optional<Evidence> tooShortFor(FreeParameters parameters) {
    return files.stream()
        .filter(file -> file.freedom(parameters.in(experiment).size()) < 1)
        .findFirst();
  }

  /** The weighted residuals, divided by a number. */
  Residuals over(double scale) {
    return Residuals.of(
        experiment, scenario -> Series.map(residuals(scenario), residual -> residual / scale));
  }

  /** Data minus fit, weighted. */
  double[] residuals(Scenario scenario) {
    double[] shape = signal.at(scenario, grid);
    return Vectors.join(
        specimens,
        specimen -> {
          double[] own = specimen.own(shape);
          Calibration line = calibration(specimen, own);
          Arrays.setAll(
              own, i -> (specimen.values[i] - line.intensity(own[i])) * specimen.weights[i]);
          return own;
        });
  }

  /**
   * The same with weights from the scatter between specimens or, failing that, from the size of the
   * residuals of its own fit. Stated errors stay as they are.
   */
  Replicates reweighted(Scenario ownFit) {
    if (usesErrors(experiment, traces(files))) {
      return this;
    }
    double[] residuals = residuals(ownFit);
    double least = LEAST_NOISE / FIRST_NOISE;
    double overall = Vectors.rootMeanSquare(residuals);
    double[] noise =
        scatter(residuals)
            .filter(sd -> !experiment.hasEqualWeights())
            .orElse(Series.map(residuals, residual -> overall));
    return new Replicates(
        experiment,
        files,
        Series.zip(weights(), noise, (weight, sd) -> weight / Math.max(least, sd)));
  }

  /**
   * Its noise, as its own fit shows it.
   *
   * @param slopes how the residuals change with each parameter that the fit could move
   */
  Noise noise(Scenario ownFit, List<double[]> slopes) {
    double[] residuals = residuals(ownFit);
    if (scatter(residuals).isPresent()) {
      return new Replication(rows, residuals, slopes, signal.units().fitted());
    }
    double[] shape = signal.at(ownFit, grid);
    double[] weights = weights();
    double[] weighted =
        Series.zip(Vectors.join(specimens, each -> each.own(shape)), weights, (x, y) -> x * y);
    List<double[]> fitted = new ArrayList<>(slopes);
    for (double[] calibrated : List.of(weights, weighted).subList(2 - signal.units().fitted(), 2)) {
      double size = size(calibrated);
      fitted.add(Series.map(calibrated, value -> value / size));
    }
    List<double[]> absorbed = Vectors.span(fitted, 0.5);
    Drift drift =
        new Drift(
            Vectors.join(specimens, each -> each.trace.xs()),
            residuals,
            weighted,
            absorbed,
            specimens.size(),
            signal instanceof Signal.Profile);
    return usesErrors(experiment, traces(files))
        ? new StatedErrors(residuals, Math.max(1, residuals.length - absorbed.size()), drift)
        : drift;
  }

  /** Each file beside what a scenario predicts for it. */
  List<FittedCurve> fitted(Scenario scenario) {
    double[] shape = signal.at(scenario, grid);
    List<Calibration> lines =
        specimens.stream().map(each -> calibration(each, each.own(shape))).toList();
    List<FittedCurve> curves = new ArrayList<>();
    int first = 0;
    for (Evidence file : files) {
      int next = first + file.curve().specimens().size();
      curves.add(new FittedCurve(file, scenario, lines.subList(first, next)));
      first = next;
    }
    return curves;
  }

  /** The stretch on one side of the fit in which a scenario misses the specimens' mean the most. */
  Miss worstMiss(Scenario scenario) {
    double[] residuals = residuals(scenario);
    double[] weights = weights();
    double[] values =
        Series.zip(Vectors.join(specimens, each -> each.values), weights, (x, y) -> x * y);
    return Miss.worst(
        new Subject(experiment, files, List.of()),
        rows.xs(),
        rows.means(values),
        rows.means(residuals));
  }

  /** The standard deviation between specimens at each point, if they can be compared. */
  private Optional<double[]> scatter(double[] residuals) {
    if (specimens.size() < 2 || rows.freedom() < LEAST_OVERLAP) {
      return Optional.empty();
    }
    double size =
        size(Series.zip(Vectors.join(specimens, each -> each.values), weights(), (x, y) -> x * y));
    // Copies of one trace, at any scale, differ only by rounding.
    return rows.scatter(residuals).filter(sd -> Vectors.rootMeanSquare(sd) > 1e-6 * size);
  }

  private Calibration calibration(Specimen specimen, double[] shape) {
    return Calibration.of(signal.units(), shape, specimen.values, specimen.weights);
  }

  private double[] weights() {
    return Vectors.join(specimens, each -> each.weights);
  }

  private static List<Trace> traces(List<Evidence> files) {
    return files.stream().flatMap(file -> file.curve().specimens().stream()).toList();
  }

  private static boolean usesErrors(Experiment experiment, List<Trace> traces) {
    return !experiment.hasEqualWeights()
        && traces.stream().allMatch(trace -> trace.errors().isPresent());
  }

  private static double size(double[] values) {
    return Vectors.rootMeanSquare(values) + 1e-100;
  }
}
