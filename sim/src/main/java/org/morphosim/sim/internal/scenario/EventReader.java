package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Region;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;

/** Reads the {@code events} of a scenario, checking them against its tissue and model. */
final class EventReader {
  private static final long MAX_RELEASE = 1_000_000_000_000L;
  private static final List<String> ACTIONS = List.of("bleach", "convert", "release", "set");

  private final Scenario scenario;

  EventReader(Scenario scenario) {
    this.scenario = scenario;
  }

  List<Event> read(List<Field> items) {
    items.forEach(
        item -> item.allowOnly("at", RegionFields.REGION, "bleach", "convert", "release", "set"));
    List<Event> events = new ArrayList<>();
    Kinetics kinetics = scenario.kinetics();
    for (Field item : items.stream().sorted(Comparator.comparingDouble(this::time)).toList()) {
      Action action = action(item);
      if (action instanceof Action.SetRates change) {
        Kinetics before = kinetics;
        kinetics =
            RateFields.checked(
                item.get("set").explaining(() -> before.after(change)),
                item.get("set"),
                scenario.tissue());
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
    Optional<Field> region = item.find(RegionFields.REGION);
    if (region.isPresent() && !given.contains("set")) {
      throw region
          .get()
          .error(
              "only \"set\" has its region beside it. A bleach or a conversion has one within its"
                  + " own braces, and a release has a \"cell\".");
    }
    return switch (given.get(0)) {
      case "bleach" -> bleach(body);
      case "convert" -> convert(body);
      case "release" -> release(body);
      default -> setRates(body, region.map(field -> RegionFields.read(field, scenario.tissue())));
    };
  }

  private Action bleach(Field field) {
    field.allowOnly("from", "to", RegionFields.REGION, "b");
    return new Action.Bleach(RegionFields.of(field, scenario.tissue()), field.get("b").fraction());
  }

  private Action convert(Field field) {
    field.allowOnly("from", "to", RegionFields.REGION, "p");
    return new Action.Convert(RegionFields.of(field, scenario.tissue()), field.get("p").fraction());
  }

  private Action release(Field field) {
    Tissue tissue = scenario.tissue();
    field.allowOnly(
        tissue.isRow() ? List.of("pool", "n", "cell", "count") : List.of("pool", "cell", "count"));
    List<Compartment> compartments = Compartment.of(scenario.kinetics().scheme(), tissue);
    List<String> names = compartments.stream().map(Compartment::name).toList();
    Compartment target = compartments.get(names.indexOf(field.get("pool").oneOf(names)));
    boolean aroundCell = !tissue.isRow() || field.find("cell").isPresent();
    if (aroundCell && field.find("n").isPresent()) {
      throw field.error("give \"n\" or \"cell\", but not both.");
    }
    return new Action.Release(
        target.name(),
        aroundCell
            ? RegionFields.cell(field.get("cell"), tissue)
            : field.get("n").integer(tissue.row().first(target.place()), tissue.everywhere().to()),
        field.get("count").wholeNumber(0, MAX_RELEASE),
        aroundCell);
  }

  private Action setRates(Field field, Optional<Region> region) {
    return new Action.SetRates(
        RateFields.set(field, region, scenario.kinetics(), scenario.tissue()), region);
  }
}
