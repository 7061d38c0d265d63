package org.morphosim.analysis.internal.report;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.HeatMap;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** Figures of how an ensemble scatters about its theory. */
public final class NoiseFigures {
  /** With fewer molecules than this in the whole ensemble, a residual is far from normal. */
  private static final double FEWEST_MOLECULES = 5;

  private static final int MOST_POINTS = 500;

  private final Prediction theory;
  private final Profiles ensemble;
  private final Scenario scenario;
  private final double[] times;

  public NoiseFigures(Prediction theory, Profiles ensemble) {
    this.theory = theory;
    this.ensemble = ensemble;
    scenario = theory.scenario();
    times = scenario.sampling().times();
  }

  public Figure residuals() {
    int last = times.length - 1;
    return new Figure(
        "residuals",
        "Residuals",
        "Ensemble minus theory, in standard errors of the mean. Where the two agree, 95% lie within"
            + " ±2, and streaks along time are expected because molecules stay put between samples."
            + " Places with fewer than five molecules in the whole ensemble are left blank.",
        () -> {
          TimeScale unit = TimeScale.forSpan(times[last]);
          PoolProfile total = theory.observables().total();
          double[][] scores =
              IntStream.range(0, times.length)
                  .mapToObj(i -> scores(total, i))
                  .toArray(double[][]::new);
          Plot map =
              new Plot(ProfileFigures.position(scenario), unit.axis())
                  .titled("Total per cell")
                  .heatMap(
                      HeatMap.signed(
                          "Residual (standard errors)",
                          total.positions(),
                          unit.convert(times),
                          scores,
                          4));
          Plot pools =
              new Plot(ProfileFigures.position(scenario), Axis.linear("Residual (standard errors)"))
                  .titled("Each pool at " + Words.time(times[last]))
                  .level(-2)
                  .level(2);
          List<PoolProfile> rows = theory.observables().compartments();
          for (int i = 0; i < rows.size(); i++) {
            pools.points(
                ProfileFigures.legend(scenario, rows.get(i).name()),
                Palette.distinct(i),
                Series.thin(rows.get(i).positions(), MOST_POINTS),
                Series.thin(scores(rows.get(i), last), MOST_POINTS));
          }
          return last == 0 ? List.of(pools) : List.of(map, pools);
        });
  }

  public Figure variance() {
    return new Figure(
        "variance",
        "Variance against mean",
        "Each dot is one site at one sample. Independent molecules, secreted one at a time, give"
            + " Poisson counts, whose variance equals their mean. A release lowers the variance,"
            + " and bursts and differences between tissues raise it.",
        () -> {
          Plot plot = new Plot(Axis.log("Mean (molecules)"), Axis.log("Variance (molecules²)"));
          Sites sites = theory.observables().sites();
          List<Compartment> rows = sites.compartments();
          double most = 1;
          for (int i = 0; i < rows.size(); i++) {
            double[] means = scatter(sites.along(rows.get(i)), ensemble::means);
            double[] variances =
                Series.map(scatter(sites.along(rows.get(i)), ensemble::deviations), sd -> sd * sd);
            plot.points(
                ProfileFigures.legend(scenario, rows.get(i).name()),
                Palette.translucent(Palette.distinct(i), 0.6),
                means,
                variances);
            most = Math.max(most, Series.max(means));
          }
          double[] ends = {1.0 / scenario.replicates(), most};
          return List.of(plot.dashed("Poisson", Palette.INK, ends, ends));
        });
  }

  private double[] scatter(int[] sites, IntFunction<double[]> values) {
    long all = (long) times.length * sites.length;
    // Golden-ratio steps spread the chosen points evenly over both time and place.
    return LongStream.range(0, Math.min(all, MOST_POINTS))
        .map(
            i ->
                all <= MOST_POINTS
                    ? i
                    : (long) ((double) i * 0.618_033_988_749_895 % 1 * (double) all))
        .mapToDouble(
            at -> values.apply((int) (at / sites.length))[sites[(int) (at % sites.length)]])
        .toArray();
  }

  /** The ensemble minus the theory in standard errors, given each replicate's tissue. */
  public double[] scores(PoolProfile row, int sample) {
    int replicates = scenario.replicates();
    return IntStream.range(0, row.length())
        .map(row::observable)
        .mapToDouble(
            at -> {
              double observed = ensemble.means(sample)[at];
              double expected = theory.profiles().means(sample)[at];
              double known = theory.givenTissue().deviations(sample)[at];
              double deviation = Double.isNaN(known) ? ensemble.deviations(sample)[at] : known;
              boolean enough =
                  replicates * Math.max(observed, expected) >= FEWEST_MOLECULES && deviation > 0;
              return enough
                  ? (observed - expected) / deviation * Math.sqrt(replicates)
                  : Double.NaN;
            })
        .toArray();
  }
}
