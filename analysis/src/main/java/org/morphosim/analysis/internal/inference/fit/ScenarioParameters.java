package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Clone;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Rate;

/**
 * The numbers of a scenario that a fit can change, by name: its rates, the rates that its clones
 * set (as {@code clones[0].kr}), and the shares that its first bleach and photoconversion leave
 * visible.
 */
public final class ScenarioParameters {
  private static final Map<String, Class<? extends Action.Light>> SHARES =
      new TreeMap<>(Map.of("b", Action.Bleach.class, "p", Action.Convert.class));

  private ScenarioParameters() {}

  /** A rate that includes another, as ko includes ki. */
  record Total(String total, String part) {}

  /** The parameter that a user names, which one of these scenarios must have. */
  public static String named(Field field, List<Scenario> scenarios) {
    List<String> known =
        scenarios.stream().flatMap(each -> names(each).stream()).distinct().toList();
    String text = field.text().strip().replace("].set.", "].");
    if (text.equals("K2") && !known.contains("K2")) {
      throw field.error(
          "K2 is computed from the rates. Free k2 for the immobile pool's degradation, or give K2 a"
              + " target.");
    }
    for (String name : known) {
      if (scenarios.stream()
          .flatMap(each -> each.kinetics().meaning(name).stream())
          .anyMatch(text::equalsIgnoreCase)) {
        throw field.error("name a rate by its symbol. Write " + name + ".");
      }
    }
    return Words.match(text, known).orElseGet(() -> field.oneOf(known));
  }

  static List<String> names(Scenario scenario) {
    return Stream.concat(
            rates(scenario).keySet().stream(),
            SHARES.entrySet().stream()
                .filter(share -> scenario.first(share.getValue()).isPresent())
                .map(Map.Entry::getKey))
        .distinct()
        .toList();
  }

  static boolean isRate(Scenario scenario, String name) {
    return !SHARES.containsKey(name) || scenario.kinetics().names().contains(name);
  }

  static Dimension dimension(Scenario scenario, String name) {
    return isRate(scenario, name)
        ? scenario.kinetics().model().table().dimension(name.replaceFirst("^clones\\[\\d+]\\.", ""))
        : Dimension.NUMBER;
  }

  static double value(Scenario scenario, String name) {
    return isRate(scenario, name)
        ? Objects.requireNonNull(rates(scenario).get(name))
        : scenario.first(Objects.requireNonNull(SHARES.get(name))).orElseThrow().survival();
  }

  /** The totals outside clones, and in each clone. */
  static List<Total> totals(Scenario scenario) {
    Set<Total> totals = new LinkedHashSet<>();
    List<Clone> clones = scenario.kinetics().clones();
    for (Rate.Remainder rest : scenario.kinetics().model().table().remainders()) {
      totals.add(new Total(rest.total().name(), rest.part().name()));
      for (int i = 0; i < clones.size(); i++) {
        int index = i;
        UnaryOperator<String> there =
            rate -> clones.get(index).values().containsKey(rate) ? inClone(index, rate) : rate;
        totals.add(new Total(there.apply(rest.total().name()), there.apply(rest.part().name())));
      }
    }
    return List.copyOf(totals);
  }

  /** The scenario with other values for some of its parameters. */
  static Scenario with(Scenario scenario, Map<String, Double> changes) {
    Map<String, Double> values = rates(scenario);
    values.putAll(changes);
    // A search keeps within the totals, but rounding or a probe beyond its range may not.
    for (Total each : totals(scenario)) {
      double part = values.getOrDefault(each.part, 0.0);
      double total = values.getOrDefault(each.total, 0.0);
      if (part > total) {
        boolean partIsFree = changes.containsKey(each.part);
        values.put(partIsFree ? each.part : each.total, partIsFree ? total : part);
      }
    }
    Kinetics kinetics = scenario.kinetics();
    List<Clone> clones = new ArrayList<>();
    for (Clone clone : kinetics.clones()) {
      Map<String, Double> own = new HashMap<>(clone.values());
      own.replaceAll((rate, value) -> values.getOrDefault(inClone(clones.size(), rate), value));
      clones.add(new Clone(clone.name(), clone.region(), own));
    }
    List<Event> events = new ArrayList<>(scenario.events());
    changes.forEach(
        (name, value) -> {
          if (!isRate(scenario, name)) {
            Action.Light light =
                scenario.first(Objects.requireNonNull(SHARES.get(name))).orElseThrow();
            int index = events.stream().map(Event::action).toList().indexOf(light);
            events.set(
                index,
                new Event(
                    events.get(index).time(),
                    light instanceof Action.Bleach
                        ? new Action.Bleach(light.region(), value)
                        : new Action.Convert(light.region(), value)));
          }
        });
    return scenario
        .withKinetics(kinetics.after(new Action.SetRates(values)).withClones(clones))
        .withEvents(events);
  }

  private static Map<String, Double> rates(Scenario scenario) {
    Kinetics kinetics = scenario.kinetics();
    Map<String, Double> rates = new LinkedHashMap<>();
    kinetics.names().forEach(name -> rates.put(name, kinetics.value(name)));
    for (int i = 0; i < kinetics.clones().size(); i++) {
      for (Map.Entry<String, Double> own : kinetics.clones().get(i).values().entrySet()) {
        rates.put(inClone(i, own.getKey()), own.getValue());
      }
    }
    return rates;
  }

  private static String inClone(int index, String rate) {
    return "clones[" + index + "]." + rate;
  }
}
