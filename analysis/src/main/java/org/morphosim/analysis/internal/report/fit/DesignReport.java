package org.morphosim.analysis.internal.report.fit;

import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.inference.fit.Contribution;
import org.morphosim.analysis.internal.inference.fit.Experiment;
import org.morphosim.analysis.internal.inference.fit.Fit;
import org.morphosim.analysis.internal.inference.fit.Suggestion;
import org.morphosim.analysis.internal.report.TextTable;
import org.morphosim.sim.internal.input.Words;

/** Which experiment constrains which rate, and what to measure next. */
record DesignReport(Fit fit) {
  private static final int MOST_SHOWN = 6;

  TextTable experiments() {
    AdequacyReport adequacy = new AdequacyReport(fit);
    TextTable table =
        new TextTable("Experiment", "Specimens", "Model fits", "Needed for", "Also narrows");
    for (Contribution each : fit.contributions()) {
      Experiment experiment = each.experiment();
      int specimens =
          experiment.files().stream().mapToInt(file -> file.curve().specimens().size()).sum();
      Map<Boolean, String> rates =
          each.widening().entrySet().stream()
              .collect(
                  Collectors.partitioningBy(
                      rate -> rate.getValue().isInfinite(),
                      Collectors.mapping(
                          rate -> rate.getValue().isInfinite() ? rate.getKey() : factor(rate),
                          Collectors.joining(", "))));
      table.row(
          experiment.name(),
          specimens == 0 ? "" : Words.count(specimens),
          adequacy.verdict(experiment),
          rates.getOrDefault(true, ""),
          rates.getOrDefault(false, ""));
    }
    return table;
  }

  String aboutExperiments() {
    return "Without an experiment, the parameters that it is needed for would not be determined,"
        + " and those that it also narrows would have intervals about so many times wider.";
  }

  TextTable suggestions() {
    TextTable table = new TextTable("Measure next", "Would determine", "Would narrow");
    fit.suggestions().stream()
        .limit(MOST_SHOWN)
        .forEach(
            each ->
                table.row(
                    each.assay().title() + Names.in(each.condition()),
                    String.join(", ", each.determined()),
                    each.narrowing().entrySet().stream()
                        .map(DesignReport::factor)
                        .collect(Collectors.joining(", "))));
    return table;
  }

  String aboutSuggestions() {
    return "Each assay is added alone, as "
        + Suggestion.SPECIMENS
        + " specimens read at up to "
        + Suggestion.POINTS
        + " points with an error of "
        + Words.percent(Suggestion.ERROR)
        + ". The factors are worked out at the saved rates, which"
        + " are one choice of many, so take the order as a guide.";
  }

  private static String factor(Map.Entry<String, Double> rate) {
    return rate.getKey() + " " + Words.number(rate.getValue(), 2) + "×";
  }
}
