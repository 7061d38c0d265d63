package org.morphosim.analysis.internal.report.run;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.files.store.Csv;
import org.morphosim.analysis.internal.files.store.ResultFolder;
import org.morphosim.analysis.internal.report.ProfileFigures;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;

/** How precisely a cell could read its position from its own total, at the end of a run. */
public final class Precision {
  /** The ensemble's slope is used where the theory puts it this many standard errors from zero. */
  private static final double CLEAR_SLOPE = 5;

  /**
   * A standard deviation is used where the theory expects this many bursts in the whole ensemble.
   */
  private static final double FEWEST_ARRIVALS = 25;

  /** A slope below this share of the largest total is the theory's round-off. */
  private static final double ROUND_OFF = 1e-12;

  private final Prediction theory;
  private final Profiles ensemble;
  private final PoolProfile total;
  private final int last;

  public Precision(Prediction theory, Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    total = theory.observables().total();
    last = theory.scenario().sampling().count() - 1;
  }

  public ResultFolder.Content csv() {
    List<double[]> columns =
        List.of(
            total.positions(),
            noise(ensemble),
            noise(theory.profiles()),
            ensembleError(),
            theoryError());
    return Csv.table(
        "n,x_um,noise,noise_theory,error_cells,error_cells_theory",
        csv ->
            IntStream.range(0, total.length())
                .forEach(
                    i ->
                        csv.row(
                            Stream.concat(
                                    Stream.of(total.n(i)),
                                    columns.stream().map(column -> column[i]))
                                .toArray())));
  }

  public Figure figure() {
    Supplier<Plot> noise =
        () -> plot(Axis.log("Relative noise"), noise(ensemble), noise(theory.profiles()));
    String lines =
        theory.scenario().isLinear()
            ? "Lines are the theory."
            : "The mean field does not predict noise.";
    if (isBleached()) {
      return new Figure(
          "precision",
          "Precision of the gradient",
          "The relative noise of a cell's visible total, σ/C, at the last sample. Dots are the"
              + " ensemble. "
              + lines
              + " There is no positional error, because a cell also senses the molecules that the"
              + " bleach has hidden. Run the scenario without the bleach for that.",
          () -> List.of(noise.get()));
    }
    return new Figure(
        "precision",
        "Precision of the gradient",
        "The relative noise of a cell's total, σ/C, and the positional error σ/|dC/dn|, at the last"
            + " sample. Dots are the ensemble, left out where its slope is too uncertain. "
            + lines,
        () ->
            List.of(
                noise.get(),
                plot(
                    Axis.log("Positional error (cell diameters)"),
                    ensembleError(),
                    Series.map(
                        theoryError(), cells -> cells > total.length() ? Double.NaN : cells))));
  }

  private Plot plot(Axis vertical, double[] simulated, double[] expected) {
    double[] xs = total.positions();
    double[] seen =
        Series.zip(
            expected,
            total.pick(theory.profiles().means(last)),
            (value, mean) -> mean * theory.scenario().replicates() < 1 ? Double.NaN : value);
    return ProfileFigures.markSource(
        new Plot(Axis.position(), vertical)
            .points("", Palette.distinct(0), Series.thin(xs, 300), Series.thin(simulated, 300))
            .line("", Palette.INK, xs, seen),
        theory.scenario());
  }

  private double[] noise(Profiles profiles) {
    return Series.zip(
        total.pick(profiles.deviations(last)),
        total.pick(profiles.means(last)),
        (sd, mean) -> mean > 0 ? sd / mean : Double.NaN);
  }

  /** Whether the visible profile is other than the one that cells sense. */
  private boolean isBleached() {
    return theory.scenario().hidesMolecules();
  }

  double[] theoryError() {
    double[] means = total.pick(theory.profiles().means(last));
    double[] deviations = total.pick(theory.profiles().deviations(last));
    double roundOff = ROUND_OFF * Series.max(means);
    return byInnerCell(
        i ->
            deviations[i] > 0 && slope(means, i) > roundOff
                ? deviations[i] / slope(means, i)
                : Double.NaN);
  }

  /**
   * The theory alone chooses the cells, since choosing by the ensemble's own slope would keep those
   * that are steep by luck. Both σ and 1/slope are corrected for their bias in a small ensemble.
   */
  double[] ensembleError() {
    int replicates = theory.scenario().replicates();
    int burst = theory.scenario().kinetics().source().burst();
    double[] expected = total.pick(theory.profiles().means(last));
    double[] expectedDeviations =
        theory.scenario().isLinear()
            ? total.pick(theory.profiles().deviations(last))
            : Series.map(expected, mean -> Math.sqrt(burst * mean));
    double[] means = total.pick(ensemble.means(last));
    double[] deviations = total.pick(ensemble.deviations(last));
    double meanOfSampleDeviation = (replicates - 1) / (replicates - 0.75);
    return byInnerCell(
        i -> {
          boolean clear =
              slope(expected, i) > CLEAR_SLOPE * slopeError(expectedDeviations, i)
                  && replicates * expected[i] >= FEWEST_ARRIVALS * burst;
          double slope = slope(means, i);
          double inverse = slope / (slope * slope + Math.pow(slopeError(deviations, i), 2));
          return clear ? deviations[i] / meanOfSampleDeviation * inverse : Double.NaN;
        });
  }

  private double[] byInnerCell(IntToDoubleFunction error) {
    boolean bleached = isBleached();
    return IntStream.range(0, total.length())
        .mapToDouble(
            i ->
                bleached || i == 0 || i == total.length() - 1 ? Double.NaN : error.applyAsDouble(i))
        .toArray();
  }

  private static double slope(double[] means, int i) {
    return Math.abs(means[i + 1] - means[i - 1]) / 2;
  }

  private double slopeError(double[] deviations, int i) {
    return Math.hypot(deviations[i - 1], deviations[i + 1])
        / 2
        / Math.sqrt(theory.scenario().replicates());
  }
}
