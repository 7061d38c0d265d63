package org.morphosim.analysis.internal.report.fit;

import java.awt.Color;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.inference.fit.Curve;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Likelihood;
import org.morphosim.analysis.internal.inference.fit.Miss;
import org.morphosim.analysis.internal.inference.fit.Signal;
import org.morphosim.analysis.internal.inference.fit.Subject;
import org.morphosim.analysis.internal.inference.fit.Trace;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.report.figure.TimeScale;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Dimension;

/** The figures of a fit. */
record FitFigures(Fit fit) {
  /** The top of a profile's panel, in multiples of the 95% limit. */
  private static final double HIGHEST_RISE = 2;

  /** Replicates, with their fit and their residuals. */
  Figure curves(Subject subject, List<FittedCurve> curves, int number) {
    Optional<Miss> miss =
        fit.adequacy().failures().stream()
            .flatMap(check -> check.misses().stream())
            .filter(each -> each.subject().files().stream().anyMatch(subject.files()::contains))
            .findFirst();
    Curve first = curves.get(0).curve();
    Signal signal = curves.get(0).signal();
    boolean apart =
        curves.size() > 1
            || (signal.units() == Signal.Units.FREE_SCALE && first.specimens().size() > 1);
    String drawn =
        apart
            ? "Each line is one specimen. "
            : (first.errors().isPresent() ? "The bands are one standard error each way. " : "")
                + (first.specimens().stream().map(Trace::size).distinct().count() > 1
                    ? "Data and fit are means over the specimens that reach each point. "
                    : "");
    return new Figure(
        "fit-" + number,
        Kind.of(signal).title() + Names.in(subject.experiment().condition()),
        ("The data, the fit and the residuals. " + drawn).strip(),
        () -> new Panels(curves).of(apart, miss));
  }

  Figure likelihoods() {
    return new Figure(
        "likelihood",
        "Profile likelihoods",
        "How much worse the fit gets when one parameter is held at a value and the others are"
            + " refitted. The interval is where the curve lies below the dashed line; a flat side"
            + " means that the data set no limit there. Only the dots were computed.",
        fit.parameters().size() % 3 == 0 ? 3 : 2,
        () -> IntStream.range(0, fit.parameters().size()).mapToObj(this::likelihood).toList());
  }

  /** The data beside the residuals. */
  private static final class Panels {
    private final List<FittedCurve> curves;
    private final UnaryOperator<double[]> shown;
    private final double from;
    private final Plot main;
    private final Plot misses;

    Panels(List<FittedCurve> curves) {
      this.curves = curves;
      Signal signal = curves.get(0).signal();
      boolean profile = signal instanceof Signal.Profile;
      DoubleSummaryStatistics xs =
          curves.stream()
              .flatMapToDouble(each -> Arrays.stream(each.curve().xs()))
              .summaryStatistics();
      double lowest =
          curves.stream()
              .flatMapToDouble(each -> Arrays.stream(each.curve().means()))
              .min()
              .orElseThrow();
      TimeScale scale = TimeScale.forSpan(xs.getMax());
      shown = values -> profile ? values : scale.convert(values);
      from = profile ? xs.getMin() : Math.min(0, xs.getMin());
      Supplier<Axis> along =
          () -> profile ? Axis.position() : scale.axis().from(shown.apply(new double[] {from})[0]);
      main = new Plot(along.get(), Axis.linear(Kind.of(signal).axis()).from(Math.min(0, lowest)));
      misses = new Plot(along.get(), Axis.linear("Data − fit")).level(0);
    }

    List<Plot> of(boolean apart, Optional<Miss> miss) {
      miss.map(worst -> shown.apply(new double[] {worst.from(), worst.to()}))
          .ifPresent(ends -> misses.shade("Worst miss", Palette.distinct(1), ends[0], ends[1]));
      if (apart) {
        drawSpecimens();
      } else {
        drawMean(curves.get(0));
      }
      return List.of(main, misses);
    }

    private void drawMean(FittedCurve fitted) {
      double[] xs = shown.apply(fitted.curve().xs());
      double[] data = fitted.curve().means();
      double[] residuals = Series.zip(data, fitted.values(), (x, y) -> x - y);
      double[] fine = Series.linear(from, Series.max(fitted.curve().xs()), 400);
      fitted
          .curve()
          .errors()
          .ifPresent(
              errors -> {
                main.band(Palette.distinct(0), xs, data, errors);
                misses.band(Palette.distinct(0), xs, residuals, errors);
              });
      main.points("Data", Palette.distinct(0), xs, data)
          .line("Fit", Palette.distinct(1), shown.apply(fine), fitted.at(fine));
      misses.points("", Palette.distinct(0), xs, residuals);
    }

    private void drawSpecimens() {
      int drawn = 0;
      for (FittedCurve fitted : curves) {
        for (int s = 0; s < fitted.curve().specimens().size(); s++) {
          Trace trace = fitted.curve().specimens().get(s);
          Color colour = Palette.distinct(drawn++);
          double[] xs = shown.apply(trace.xs());
          double[] fine = Series.linear(from, Series.max(trace.xs()), 100);
          double[] residuals =
              Series.zip(trace.values(), fitted.at(s, trace.xs()), (x, y) -> x - y);
          main.points("", colour, xs, trace.values())
              .line("", colour, shown.apply(fine), fitted.at(s, fine));
          misses.line("", colour, xs, residuals);
        }
      }
    }
  }

  private Plot likelihood(int index) {
    Estimate parameter = fit.parameters().get(index);
    List<Likelihood.Sample> near =
        fit.likelihood(index).samples().stream().filter(sample -> sample.rise() < 2.5).toList();
    double[] values = near.stream().mapToDouble(Likelihood.Sample::value).toArray();
    double[] rises = near.stream().mapToDouble(Likelihood.Sample::rise).toArray();
    String label = Estimates.label(fit, parameter);
    boolean logarithmic =
        parameter.dimension() != Dimension.NUMBER && parameter.high() > 5 * parameter.low();
    LikelihoodCurve curve = LikelihoodCurve.through(values, rises, logarithmic);
    return new Plot(
            logarithmic ? Axis.log(label) : Axis.linear(label),
            Axis.linear("Rise in χ² / its 95% limit").from(0).to(HIGHEST_RISE))
        .titled(parameter.identifiable() ? "" : "Not determined")
        .level(1)
        .line("", Palette.distinct(0), curve.values(), curve.rises())
        .points("", Palette.distinct(0), values, Series.map(rises, root -> root * root));
  }
}
