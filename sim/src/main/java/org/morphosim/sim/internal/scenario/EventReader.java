package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Row;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scheme.Table;

/** Reads the {@code events} of a scenario, checking them against its tissue and model. */
final class EventReader {
  private static final long MAX_RELEASE = 1_000_000_000_000L;
  private static final List<String> ACTIONS = List.of("bleach", "release", "set");

  private final Scenario scenario;

  EventReader(Scenario scenario) {
    this.scenario = scenario;
  }

  List<Event> read(List<Field> items) {
    items.forEach(item -> item.allowOnly("at", "bleach", "release", "set"));
    List<Event> events = new ArrayList<>();
    Kinetics kinetics = scenario.kinetics();
    for (Field item : items.stream().sorted(Comparator.comparingDouble(this::time)).toList()) {
      Action action = action(item);
      if (action instanceof Action.SetRates change) {
        try {
          kinetics = kinetics.after(change);
          kinetics.model().checkSpread(scenario.tissue().cellSize());
        } catch (InputException e) {
          throw item.get("set").error(String.valueOf(e.getMessage()));
        }
      }
      events.add(new Event(time(item), action));
    }
    return events;
  }

  private double time(Field item) {
    double time = item.get("at").nonNegative(Dimension.TIME);
    double duration = scenario.sampling().duration();
    if (time > duration) {
      throw item.get("at")
          .error(
              "the run ends before then, at "
                  + Words.number(duration)
                  + " s. Move the event or lengthen the duration.");
    }
    return time;
  }

  private Action action(Field item) {
    List<String> given = ACTIONS.stream().filter(key -> item.find(key).isPresent()).toList();
    if (given.size() != 1) {
      throw item.error("give each event exactly one of: " + String.join(", ", ACTIONS) + ".");
    }
    Field body = item.get(given.get(0));
    return switch (given.get(0)) {
      case "bleach" -> bleach(body);
      case "release" -> release(body);
      default -> setRates(body);
    };
  }

  private Action bleach(Field field) {
    field.allowOnly("from", "to", "b");
    return new Action.Bleach(
        ScenarioReader.cells(field, scenario.tissue().everywhere()), field.get("b").fraction());
  }

  private Action release(Field field) {
    field.allowOnly("pool", "n", "count");
    List<Compartment> compartments = Compartment.of(scenario.kinetics().scheme());
    List<String> names = compartments.stream().map(Compartment::name).toList();
    Compartment target = compartments.get(names.indexOf(field.get("pool").oneOf(names)));
    Row tissue = scenario.tissue().row();
    return new Action.Release(
        target.name(),
        field.get("n").integer(tissue.first(target.place()), tissue.cells().to()),
        field.get("count").wholeNumber(0, MAX_RELEASE));
  }

  private Action setRates(Field field) {
    Table table = scenario.kinetics().model().table();
    List<String> names = scenario.kinetics().names();
    field.allowOnly(names);
    Map<String, Double> values = new HashMap<>();
    for (String name : names) {
      field.find(name).ifPresent(f -> values.put(name, f.nonNegative(table.dimension(name))));
    }
    if (values.isEmpty()) {
      throw field.error("nothing is set. Give one or more of: " + String.join(", ", names) + ".");
    }
    return new Action.SetRates(values);
  }
}
