package org.morphosim.analysis.internal.report.methods;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.report.Page;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Table;

/** How every report starts: what was done, in a sentence, and the scheme of each model in it. */
public record Opening(String sentence, List<SchemeDiagram> schemes) {
  /** For a result of one scenario's own rates. */
  public static Opening withRates(String sentence, Scenario scenario) {
    return new Opening(sentence, List.of(new SchemeDiagram(scenario.kinetics(), true)));
  }

  /** For a result in which rates take several values. Each table is drawn once. */
  public static Opening withSymbols(String sentence, List<Scenario> scenarios) {
    Map<Table, SchemeDiagram> distinct = new LinkedHashMap<>();
    scenarios.stream()
        .map(Scenario::kinetics)
        .forEach(
            kinetics ->
                distinct.putIfAbsent(kinetics.model().table(), new SchemeDiagram(kinetics, false)));
    return new Opening(sentence, List.copyOf(distinct.values()));
  }

  public Page addTo(Page page) {
    page.lead(sentence);
    for (int i = 0; i < schemes.size(); i++) {
      page.figure(schemes.get(i).figure(i == 0 ? "scheme" : "scheme-" + (i + 1)));
    }
    return page;
  }

  /** The same for a terminal. */
  public String text() {
    return sentence
        + schemes.stream().map(scheme -> "\n\n" + scheme.text()).collect(Collectors.joining());
  }
}
