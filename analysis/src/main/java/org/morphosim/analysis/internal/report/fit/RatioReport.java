package org.morphosim.analysis.internal.report.fit;

import java.awt.Color;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.morphosim.analysis.internal.inference.fit.Condition;
import org.morphosim.analysis.internal.inference.fit.Estimate;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Ratio;
import org.morphosim.analysis.internal.inference.fit.Sensitivity;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.analysis.internal.report.figure.Axis;
import org.morphosim.analysis.internal.report.figure.Figure;
import org.morphosim.analysis.internal.report.figure.Palette;
import org.morphosim.analysis.internal.report.figure.Plot;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Words;

/** How the conditions of a study differ, in sentences, a table and a plot. */
record RatioReport(Fit fit) {
  /** The plot ends at this factor, either way. */
  private static final double WIDEST = 100;

  String heading() {
    return others().stream().map(this::heading).collect(Collectors.joining(". "));
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(others().stream().map(this::sentences).toList());
    List<Ratio> rates = fit.ratios().stream().filter(ratio -> !ratio.derived()).toList();
    List<String> weak =
        rates.stream()
            .filter(ratio -> ratio.differs() && ratio.p() * rates.size() >= 0.05)
            .map(ratio -> inWords(ratio) + Names.in(ratio.condition()))
            .toList();
    if (!weak.isEmpty()) {
      lines.add(
          "One unchanged rate in twenty is called changed. With "
              + rates.size()
              + " compared, the evidence for "
              + Words.list(weak)
              + " is weak.");
    }
    lines.add(
        "All other rates are taken to be shared, or to be as the study sets them. A change in one"
            + " of those can pass for a change in these.");
    lines.addAll(new Remarks(fit).held());
    for (Sensitivity each : fit.sensitivities()) {
      List<String> resting =
          fit.ratios().stream()
              .map(ratio -> ratio.estimate().name())
              .filter(each.estimates()::contains)
              .toList();
      if (!resting.isEmpty()) {
        lines.add(
            "The value assumed for "
                + Names.inWords(fit, each.held())
                + " matters for "
                + Words.list(resting)
                + ".");
      }
    }
    if (!fit.adequacy().failures().isEmpty()) {
      lines.add("The model does not fit, so do not quote any of this.");
    }
    return lines;
  }

  TextTable table() {
    TextTable table = new TextTable("Quantity", "Ratio", "Value", "95% interval", "p", "Differs");
    for (Ratio ratio : fit.ratios()) {
      Estimate estimate = ratio.estimate();
      table.row(
          Words.capitalised(Names.label(fit, ratio.quantity())),
          ratio.condition().name() + " / " + ratio.reference().name(),
          Estimates.value(estimate),
          Estimates.interval(estimate),
          Double.isNaN(ratio.p()) ? "" : p(ratio).replace("= ", ""),
          Double.isNaN(ratio.p())
              ? ""
              : ratio.differs() ? "yes" : estimate.identifiable() ? "not detected" : "cannot tell");
    }
    return table;
  }

  Figure figure() {
    return new Figure(
        "ratios",
        "How the conditions differ",
        "Each ratio with its 95% interval. Those in orange differ from one. An interval that is too"
            + " wide to determine the ratio is dashed and has no dot, and it may go on beyond the"
            + " plot.",
        () -> others().stream().map(this::plot).toList());
  }

  private List<Condition> others() {
    return fit.study().conditions().stream().skip(1).toList();
  }

  private List<Ratio> of(Condition condition, boolean derived) {
    return fit.ratios().stream()
        .filter(ratio -> ratio.condition() == condition && ratio.derived() == derived)
        .toList();
  }

  private String heading(Condition condition) {
    List<Ratio> rates = of(condition, false);
    if (rates.isEmpty()) {
      return "No rate of " + condition.name() + " is compared with another condition's";
    }
    List<String> changed =
        rates.stream()
            .filter(Ratio::differs)
            .map(
                ratio ->
                    inWords(ratio) + " is " + (ratio.estimate().value() > 1 ? "higher" : "lower"))
            .toList();
    return "In "
        + condition.name()
        + ", "
        + (changed.isEmpty() ? "no rate is shown to differ" : Words.list(changed));
  }

  private String sentences(Condition condition) {
    List<Ratio> rates = of(condition, false);
    return rates.isEmpty()
        ? "To compare a rate, free it" + Names.in(condition) + " and in an earlier condition."
        : rates.stream()
            .sorted(Comparator.comparing(ratio -> !ratio.differs()))
            .map(this::sentence)
            .collect(Collectors.joining(" "));
  }

  private String inWords(Ratio ratio) {
    return Names.inWords(fit, ratio.quantity());
  }

  private String sentence(Ratio ratio) {
    Estimate estimate = ratio.estimate();
    String start = "In " + ratio.condition().name() + ", " + inWords(ratio);
    String interval =
        " (95% interval: "
            + Estimates.interval(estimate)
            + (ratio.differs() ? "; p " + p(ratio) : "")
            + ")";
    if (estimate.identifiable()) {
      return ratio.differs()
          ? start
              + " is "
              + Estimates.value(estimate)
              + " times its value in "
              + ratio.reference().name()
              + interval
              + "."
          : "No change in "
              + inWords(ratio)
              + " is detected: it is "
              + Estimates.interval(estimate)
              + " times its value in "
              + ratio.reference().name()
              + ".";
    }
    return ratio.differs()
        ? start
            + " is "
            + (estimate.value() > 1 ? "higher" : "lower")
            + " than in "
            + ratio.reference().name()
            + ", by a factor that is not determined"
            + interval
            + "."
        : "The data cannot tell whether "
            + inWords(ratio)
            + " differs"
            + Names.in(ratio.condition())
            + ".";
  }

  private static String p(Ratio ratio) {
    return ratio.p() < 0.001 ? "< 0.001" : "= " + Words.number(ratio.p(), 2);
  }

  private Plot plot(Condition condition) {
    List<Ratio> shown = new ArrayList<>(of(condition, false));
    shown.addAll(of(condition, true));
    Collections.reverse(shown);
    double reach =
        Math.min(
            WIDEST,
            1.3
                * fit.ratios().stream()
                    .map(Ratio::estimate)
                    .flatMapToDouble(each -> DoubleStream.of(each.low(), each.high()))
                    .filter(end -> end > 0 && Double.isFinite(end))
                    .map(end -> Math.max(end, 1 / end))
                    .reduce(2.5, Math::max));
    DoubleUnaryOperator within = value -> Math.max(1 / reach, Math.min(reach, value));
    Condition first = fit.study().conditions().get(0);
    Plot plot =
        new Plot(
                Axis.log("Ratio to " + first.name()).from(1 / reach).to(reach),
                Axis.named(
                    shown.stream()
                        .map(
                            ratio ->
                                Names.label(fit, ratio.quantity())
                                    + (ratio.reference() == first
                                        ? ""
                                        : " (to " + ratio.reference().name() + ")"))
                        .toList()))
            .titled(condition.name())
            .mark(1);
    for (int row = 0; row < shown.size(); row++) {
      Estimate estimate = shown.get(row).estimate();
      Color colour = shown.get(row).differs() ? Palette.distinct(1) : Palette.distinct(0);
      double[] ends = Series.map(new double[] {estimate.low(), estimate.high()}, within);
      if (estimate.identifiable() || estimate.isFixed()) {
        plot.line("", colour, ends, new double[] {row, row})
            .points("", colour, new double[] {estimate.value()}, new double[] {row});
      } else {
        plot.dashed("", colour, ends, new double[] {row, row});
      }
    }
    return plot;
  }
}
