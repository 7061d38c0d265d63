package org.morphosim.analysis.internal.job.run;

import java.util.List;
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
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;

/** How precisely a cell could read its position from its own total, at the end of a run. */
final class Precision {
  /** An ensemble's slope counts only if it is this many standard errors from zero. */
  private static final double CLEAR_SLOPE = 4;

  private final Prediction theory;
  private final Profiles ensemble;
  private final Observables.Row total;
  private final int last;

  Precision(Prediction theory, Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    total = theory.observables().total();
    last = theory.scenario().sampling().count() - 1;
  }

  ResultFolder.Content csv() {
    List<double[]> columns =
        List.of(
            total.positions(),
            noise(ensemble),
            noise(theory.profiles()),
            ensembleError(),
            positionalError(theory.profiles(), 0));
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

  Figure figure() {
    return new Figure(
        "precision",
        "Precision of the gradient",
        "The relative noise of a cell's total, σ/C, and the positional error σ/|dC/dn|, at the last"
            + " sample. Dots are the ensemble, left out where its slope is too uncertain. "
            + (theory.scenario().isLinear()
                ? "Lines are the theory."
                : "The mean field does not predict noise."),
        () ->
            List.of(
                plot(Axis.log("Relative noise"), noise(ensemble), noise(theory.profiles())),
                plot(
                    Axis.log("Positional error (cell diameters)"),
                    ensembleError(),
                    Series.map(
                        positionalError(theory.profiles(), 0),
                        cells -> cells > total.length() ? Double.NaN : cells))));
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

  /** A central difference has a standard error of σ/√(2R). */
  private double[] ensembleError() {
    return positionalError(ensemble, CLEAR_SLOPE / Math.sqrt(2.0 * theory.scenario().replicates()));
  }

  private double[] positionalError(Profiles profiles, double leastSlopeInDeviations) {
    double[] means = total.pick(profiles.means(last));
    double[] deviations = total.pick(profiles.deviations(last));
    return IntStream.range(0, means.length)
        .mapToDouble(
            i -> {
              double slope =
                  i == 0 || i == means.length - 1 ? 0 : Math.abs(means[i + 1] - means[i - 1]) / 2;
              return deviations[i] > 0
                      && slope > leastSlopeInDeviations * deviations[i] + 1e-12 * means[i]
                  ? deviations[i] / slope
                  : Double.NaN;
            })
        .toArray();
  }
}
