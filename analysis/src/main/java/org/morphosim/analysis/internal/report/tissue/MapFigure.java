package org.morphosim.analysis.internal.report.tissue;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.report.NoiseFigures;
import org.morphosim.analysis.internal.report.figure.CellMap;
import org.morphosim.analysis.internal.report.figure.ColourScale;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** Maps of a sheet at the last sample. */
final class MapFigure {
  private MapFigure() {}

  static Figure of(Prediction theory, @Nullable Profiles ensemble) {
    Scenario scenario = theory.scenario();
    int last = scenario.sampling().count() - 1;
    PoolProfile total = theory.observables().totalByCell();
    return new Figure(
        "maps",
        "Maps of the tissue",
        "The mean total per cell, C, at "
            + Words.time(scenario.sampling().duration())
            + ". The logarithmic map spans at most six decades, and leaves fainter cells blank."
            + (ensemble == null
                ? ""
                : " Residuals are the ensemble minus the theory, in standard errors. Cells with"
                    + " fewer than five molecules in the whole ensemble are left blank there."),
        () -> {
          double[] expected = total.pick(theory.profiles().means(last));
          double floor = 1e-6 * Series.max(expected);
          double[] logs =
              Series.map(expected, mean -> mean > floor ? Math.log10(mean) : Double.NaN);
          Plot logarithmic =
              map(
                  "Theory, logarithmic",
                  scenario,
                  logs,
                  ColourScale.spanning("log₁₀ of molecules per cell", logs));
          if (ensemble == null) {
            return List.of(
                map(
                    "Theory",
                    scenario,
                    expected,
                    ColourScale.spanning("Molecules per cell", expected)),
                logarithmic);
          }
          double[] observed = total.pick(ensemble.means(last));
          ColourScale both = ColourScale.spanning("Molecules per cell", expected, observed);
          return List.of(
              map("Ensemble", scenario, observed, both),
              map("Theory", scenario, expected, both),
              map(
                  "Residuals",
                  scenario,
                  new NoiseFigures(theory, ensemble).scores(total, last),
                  ColourScale.signed("Residual (standard errors)", 4)),
              logarithmic);
        });
  }

  static Plot map(String title, Scenario scenario, double[] values, ColourScale scale) {
    CellMap map = new CellMap(scenario.tissue(), values, scale);
    MarkedRegion.acting(scenario)
        .forEach(each -> map.outline(each.kind(), each.colour(), each.region()));
    return Plot.of(map).titled(title);
  }
}
