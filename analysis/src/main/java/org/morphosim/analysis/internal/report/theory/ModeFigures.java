package org.morphosim.analysis.internal.report.theory;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.complex.Complex;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.HeatMap;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/** Figures of a model's relaxation rates. */
public final class ModeFigures {
  static final double[] WAVENUMBERS = Series.linear(0, Math.PI, 201);

  private ModeFigures() {}

  /** The symbol of a mode, such as s₂. */
  public static String symbol(String letter, int mode) {
    StringBuilder text = new StringBuilder(letter);
    Integer.toString(mode + 1).chars().forEach(digit -> text.append((char) ('₀' + digit - '0')));
    return text.toString();
  }

  /** Every branch s(q), by its real part. */
  public static Plot dispersion(Spectrum spectrum, boolean logarithmic) {
    String label = "Relaxation rate s (1/s)";
    Plot plot =
        new Plot(
            Axis.linear("Wavenumber q (radians per cell)").from(0),
            logarithmic ? Axis.log(label) : Axis.linear(label).from(0));
    Complex[][] rates = spectrum.dispersion(WAVENUMBERS);
    for (int mode = 0; mode < rates.length; mode++) {
      plot.line(
          symbol("s", mode),
          Palette.distinct(mode),
          WAVENUMBERS,
          Stream.of(rates[mode]).mapToDouble(Complex::getReal).toArray());
    }
    return plot;
  }

  public static Figure dispersion(String name, String title, Spectrum spectrum) {
    boolean cycles = spectrum.modes().stream().anyMatch(mode -> mode.frequency() != 0);
    return new Figure(
        name,
        title,
        "The rate at which a ripple of wavenumber q fades, for each mode, on linear and logarithmic"
            + " axes. A branch's height at q = 0 is K, and its curvature there gives D."
            + (cycles
                ? " Real parts are shown; the two modes of an oscillating pair share one."
                : ""),
        () -> List.of(dispersion(spectrum, false), dispersion(spectrum, true)));
  }

  /** The mobile modes over the plane z = σ + iq, with the zeros of the slowest marked. */
  public static Figure complexPlane(String name, String title, Scenario scenario) {
    Spectrum spectrum = Spectrum.of(scenario);
    double root = scenario.tissue().cellSize() / DecayLength.of(scenario).exact();
    int slow = spectrum.slowIndex();
    return new Figure(
        name,
        title,
        "Real and imaginary parts of the mobile modes' rates at complex wavenumbers z = σ + iq,"
            + " ordered at each point by their real parts. Crosses mark the zeros of "
            + symbol("s", slow)
            + " at σ = ±a/λ = ±"
            + Words.number(root, 4)
            + ", which shape the steady gradient.",
        () -> {
          double[] grid = Series.linear(-2 * root, 2 * root, 141);
          List<List<List<Complex>>> rates =
              Arrays.stream(grid)
                  .mapToObj(
                      q ->
                          Arrays.stream(grid)
                              .mapToObj(sigma -> spectrum.mobileRatesAt(new Complex(sigma, q)))
                              .toList())
                  .toList();
          List<Plot> panels = new ArrayList<>();
          for (int mode = 0; mode <= slow; mode++) {
            for (boolean real : new boolean[] {true, false}) {
              Plot plot = part(rates, grid, mode, real, mode == slow);
              panels.add(
                  mode == slow
                      ? plot.crosses("", Color.BLACK, new double[] {-root, root}, new double[2])
                      : plot);
            }
          }
          return panels;
        });
  }

  private static Plot part(
      List<List<List<Complex>>> rates, double[] grid, int mode, boolean real, boolean passesZero) {
    double[][] values =
        rates.stream()
            .map(
                row ->
                    row.stream()
                        .map(all -> all.get(mode))
                        .mapToDouble(s -> real ? s.getReal() : s.getImaginary())
                        .toArray())
            .toArray(double[][]::new);
    String label = (real ? "Re " : "Im ") + symbol("s", mode);
    double limit =
        Stream.of(values).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElseThrow();
    return new Plot(Axis.linear("σ (per cell)"), Axis.linear("q (radians per cell)"))
        .titled(label)
        .heatMap(
            real && !passesZero
                ? HeatMap.of(label + " (1/s)", grid, grid, values)
                : HeatMap.signed(label + " (1/s)", grid, grid, values, limit));
  }
}
