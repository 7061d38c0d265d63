package org.morphosim.analysis.internal.report.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.FittedCurve;
import org.morphosim.analysis.internal.inference.fit.Likelihood;
import org.morphosim.analysis.internal.inference.fit.Miss;
import org.morphosim.analysis.internal.inference.fit.Signal;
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
  /** One curve, with its fit and its residuals. */
  Figure curve(int index) {
    FittedCurve fitted = fit.curves().get(index);
    Optional<Miss> miss =
        fit.adequacy().failures().stream()
            .flatMap(check -> check.misses().stream())
            .filter(
                each -> each.files().stream().anyMatch(file -> file.curve().equals(fitted.curve())))
            .findFirst();
    return new Figure(
        "fit-" + (index + 1),
        (fitted.signal() instanceof Signal.Profile ? "Profile: " : "Recovery: ")
            + fitted.curve().name(),
        "The data, the fit and the residuals. "
            + (fitted.curve().errors().isPresent()
                ? "The bands are one standard error each way. "
                : "")
            + (fitted.curve().specimens().stream().map(Trace::size).distinct().count() > 1
                ? "Data and fit are means over the specimens that reach each point. "
                : "")
            + String.join(" ", fitted.curve().notes()),
        () -> panels(fitted, miss));
  }

  Figure likelihoods() {
    return new Figure(
        "likelihood",
        "Profile likelihoods",
        "How much worse the fit gets when one parameter is held at a value and the others are"
            + " refitted. The interval is where the curve lies below the dashed line; a flat side"
            + " means that the data set no limit there. Only the dots were computed.",
        fit.parameters().size() == 3 ? 3 : 2,
        () -> IntStream.range(0, fit.parameters().size()).mapToObj(this::likelihood).toList());
  }

  private static List<Plot> panels(FittedCurve fitted, Optional<Miss> miss) {
    boolean profile = fitted.signal() instanceof Signal.Profile;
    double[] xs = fitted.curve().xs();
    double[] data = fitted.curve().means();
    double[] residuals = Series.zip(data, fitted.values(), (x, y) -> x - y);
    double[] fine = Series.linear(profile ? xs[0] : 0, xs[xs.length - 1], 400);
    TimeScale scale = TimeScale.forSpan(xs[xs.length - 1]);
    UnaryOperator<double[]> shown = values -> profile ? values : scale.convert(values);
    Supplier<Axis> along = () -> profile ? Axis.position() : scale.axis().from(0);
    Plot main =
        new Plot(
            along.get(),
            Axis.linear(profile ? "Intensity (the file's units)" : "Recovery (fraction)")
                .from(Math.min(0, Arrays.stream(data).min().orElseThrow())));
    Plot misses = new Plot(along.get(), Axis.linear("Data − fit")).level(0);
    miss.map(worst -> shown.apply(new double[] {worst.from(), worst.to()}))
        .ifPresent(ends -> misses.shade("Worst miss", Palette.distinct(1), ends[0], ends[1]));
    fitted
        .curve()
        .errors()
        .ifPresent(
            errors -> {
              main.band(Palette.distinct(0), shown.apply(xs), data, errors);
              misses.band(Palette.distinct(0), shown.apply(xs), residuals, errors);
            });
    return List.of(
        main.points("Data", Palette.distinct(0), shown.apply(xs), data)
            .line("Fit", Palette.distinct(1), shown.apply(fine), fitted.at(fine)),
        misses.points("", Palette.distinct(0), shown.apply(xs), residuals));
  }

  private Plot likelihood(int index) {
    Fit.Parameter parameter = fit.parameters().get(index);
    List<Likelihood.Sample> near =
        fit.likelihood(index).samples().stream().filter(sample -> sample.rise() < 2.5).toList();
    double[] values = near.stream().mapToDouble(Likelihood.Sample::value).toArray();
    double[] rises = near.stream().mapToDouble(Likelihood.Sample::rise).toArray();
    String label = Estimates.label(parameter);
    return new Plot(
            parameter.dimension() != Dimension.NUMBER && parameter.high() > 5 * parameter.low()
                ? Axis.log(label)
                : Axis.linear(label),
            Axis.linear("√(rise in χ² / its 95% limit)").from(0))
        .titled(parameter.name() + (parameter.identifiable() ? "" : ": not determined"))
        .level(1)
        .line("", Palette.distinct(0), values, rises)
        .points("", Palette.distinct(0), values, rises);
  }
}
