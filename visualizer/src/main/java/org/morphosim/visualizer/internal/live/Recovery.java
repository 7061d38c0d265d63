package org.morphosim.visualizer.internal.live;

import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;

/** The visible molecules of an illuminated region, as a share of what theory gave it before. */
final class Recovery {
  /** A share of less than this many molecules would mean nothing. */
  private static final double FEWEST_MOLECULES = 1;

  private final double start;
  private final boolean converted;
  private final String cells;
  private final SiteSum region;
  private final double before;
  private final TimeSeries simulated = new TimeSeries();
  private final TimeSeries theory = new TimeSeries();

  Recovery(double start, Action.Light light, Sites sites, Expectation justBefore) {
    this.start = start;
    converted = light instanceof Action.Convert;
    cells = Regions.describe(sites.tissue(), light.region());
    region = SiteSum.total(sites, light.region());
    before = justBefore.mean(region);
  }

  static Plot beforeAnyLight() {
    return axes(TimeScale.forSpan(0), false).titled("Recovery: drag over cells to bleach");
  }

  void addCounts(double time, double[] counts) {
    simulated.add(time - start, region.over(counts) / before);
  }

  void addTheory(double time, Expectation expected) {
    theory.add(
        time - start, expected.mean(region) / before, 2 * expected.deviation(region) / before);
  }

  Plot plot(String theoryLabel) {
    if (before < FEWEST_MOLECULES) {
      return axes(TimeScale.forSpan(0), converted).titled("Too few molecules were in " + cells);
    }
    TimeScale scale = TimeScale.forSpan(Series.max(simulated.times()));
    double[] times = scale.convert(theory.times());
    return axes(scale, converted)
        .titled((converted ? "Converted molecules in " : "Recovery of ") + cells)
        .band(Palette.GREY, times, theory.column(0), theory.column(1))
        .points(
            "Molecules", History.SIMULATED, scale.convert(simulated.times()), simulated.column(0))
        .line(theoryLabel, Palette.INK, times, theory.column(0));
  }

  private static Plot axes(TimeScale scale, boolean converted) {
    String since = converted ? "Time since the conversion" : "Time since the bleach";
    return new Plot(
            Axis.linear(since + " (" + scale.symbol() + ")").from(0),
            Axis.linear(converted ? "Fraction remaining" : "Recovery (fraction)").from(0))
        .level(1);
  }
}
