package org.morphosim.analysis.internal.files.sbml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.CellPair;
import org.morphosim.sim.internal.geometry.Cells;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.CellRates;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Rate;

/**
 * The rates of a scenario as SBML parameters. Cells that have the same value of a rate at all times
 * share one parameter, which keeps the rate's name if it is the only one.
 */
final class Parameters {
  private final Map<String, Parameter[]> byCell = new LinkedHashMap<>();

  /**
   * One rate of some cells.
   *
   * @param values at the start, and after each event
   */
  record Parameter(String id, String name, String units, List<Double> values) {
    boolean isConstant() {
      return values.stream().distinct().count() == 1;
    }
  }

  Parameters(Scenario scenario) {
    Tissue tissue = scenario.tissue();
    Kinetics kinetics = scenario.kinetics();
    List<CellRates> stages = new ArrayList<>(List.of(new CellRates(tissue, kinetics)));
    boolean hidden = false;
    for (Event event : scenario.events()) {
      CellRates rates = stages.get(stages.size() - 1);
      if (event.action() instanceof Action.SetRates change) {
        kinetics = kinetics.after(change);
        rates = new CellRates(tissue, kinetics);
      }
      hidden |= event.action() instanceof Action.Convert;
      if (hidden) {
        // The species are the visible molecules, which secretion no longer adds to.
        rates =
            new CellRates(
                tissue, kinetics.after(new Action.SetRates(Map.of(Source.RATE_NAME, 0.0))));
      }
      stages.add(rates);
    }
    for (String rate : kinetics.names()) {
      Region having =
          rate.equals(Source.RATE_NAME) ? kinetics.source().region() : tissue.everywhere();
      Map<List<Double>, List<Integer>> alike =
          having
              .select(tissue)
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      cell -> stages.stream().map(stage -> stage.value(rate)[cell]).toList(),
                      LinkedHashMap::new,
                      Collectors.toList()));
      String units =
          kinetics.model().table().dimension(rate) == Dimension.RATE ? Ids.RATE : Ids.DIFFUSIVITY;
      Parameter[] own = new Parameter[tissue.cellCount()];
      alike.forEach(
          (values, cells) -> {
            List<Integer> numbers = tissue.numbers(cells.stream().mapToInt(cell -> cell).toArray());
            Parameter parameter =
                alike.size() == 1
                    ? new Parameter(Ids.parameter(rate), rate, units, values)
                    : new Parameter(
                        Ids.parameter(rate, numbers.get(0)),
                        rate + " in " + Cells.describe(numbers),
                        units,
                        values);
            cells.forEach(cell -> own[cell] = parameter);
          });
      byCell.put(rate, own);
    }
  }

  List<Parameter> all() {
    return byCell.values().stream()
        .flatMap(Stream::of)
        .filter(Objects::nonNull)
        .distinct()
        .toList();
  }

  /** The parameter of a rate in the cell with an index. */
  Parameter of(String rate, int cell) {
    return Objects.requireNonNull(byCell.get(rate))[cell];
  }

  /** A rate's mean over one or two cells. */
  Formula formula(Rate rate, CellPair cells) {
    if (rate instanceof Rate.Remainder rest) {
      return Formula.apply("minus", formula(rest.total(), cells), formula(rest.part(), cells));
    }
    if (rate instanceof Rate.Named named) {
      String first = of(named.name(), cells.first()).id();
      String second = of(named.name(), cells.second()).id();
      return first.equals(second)
          ? Formula.symbol(first)
          : Formula.apply(
              "times",
              Formula.number(0.5),
              Formula.apply("plus", Formula.symbol(first), Formula.symbol(second)));
    }
    return Formula.number(rate.value(Map.of()), Ids.RATE);
  }
}
