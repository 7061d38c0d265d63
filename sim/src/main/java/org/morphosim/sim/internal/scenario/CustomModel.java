package org.morphosim.sim.internal.scenario;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Table;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Reads and writes a user's own table of pools and transitions.
 *
 * <p>A diffusion coefficient that is given as a number still becomes a parameter, so that events
 * and fits can change it. The first is called D, and later ones D_ and the pool's name.
 */
final class CustomModel {
  static final String TYPE = "custom";

  private static final Pattern NAME = Pattern.compile("[A-Za-z]\\w{0,19}");
  private static final int MAX_POOLS = 12;
  private static final int MAX_TRANSITIONS = 200;

  private final Map<String, Field> declared = new LinkedHashMap<>();
  private final List<Table.PoolRow> pools = new ArrayList<>();
  private final Map<String, Double> values = new LinkedHashMap<>();

  private CustomModel() {}

  static Model read(Field field) {
    return new CustomModel().model(field.allowOnly("type", "pools", "rates", "transitions"));
  }

  static void write(ObjectNode node, Model model) {
    Table table = model.table();
    ObjectNode poolNodes = node.putObject("pools");
    Set<String> inline = new HashSet<>();
    for (int i = 0; i < table.pools().size(); i++) {
      Table.PoolRow pool = table.pools().get(i);
      ObjectNode own = poolNodes.putObject(pool.name()).put("place", label(pool.place()));
      if (pool.diffusion() instanceof Rate.Named named) {
        if (named.name().equals(diffusionName(table.pools().subList(0, i), pool.name()))) {
          inline.add(named.name());
          own.put("D", model.value(named.name()));
        } else {
          own.put("D", named.name());
        }
      }
    }
    ObjectNode rates = node.putObject("rates");
    table.parameters().stream()
        .filter(name -> !inline.contains(name))
        .forEach(name -> rates.put(name, model.value(name)));
    ArrayNode transitions = node.putArray("transitions");
    for (Table.TransitionRow row : table.transitions()) {
      ObjectNode own = transitions.addObject().put("from", row.from());
      if (row.to() != null) {
        own.put("to", row.to());
      }
      if (row.rate() instanceof Rate.Named named) {
        own.put("rate", named.name());
      } else {
        own.put("rate", row.rate().value(model.values()));
      }
    }
  }

  private Model model(Field field) {
    field
        .find("rates")
        .ifPresent(
            rates ->
                names(rates, Source.RATE_NAME)
                    .forEach(name -> declared.put(name, rates.get(name))));
    Field poolFields = field.get("pools");
    names(poolFields, "C").forEach(name -> pools.add(pool(name, poolFields.get(name))));
    if (pools.size() > MAX_POOLS || pools.stream().noneMatch(pool -> pool.place() == Place.GAP)) {
      throw poolFields.error(
          "give at most "
              + MAX_POOLS
              + " pools, at least one of them in the gaps, for secretion to enter.");
    }
    List<Field> items = field.find("transitions").map(Field::items).orElse(List.of());
    if (items.size() > MAX_TRANSITIONS) {
      throw field.get("transitions").error("give at most " + MAX_TRANSITIONS + " transitions.");
    }
    Set<String> diffusions = Set.copyOf(values.keySet());
    List<Table.TransitionRow> transitions =
        items.stream().map(item -> transition(item, diffusions)).toList();
    declared.forEach(
        (name, rate) -> {
          if (!values.containsKey(name)) {
            throw rate.error("no transition uses this rate. Use it, or remove it.");
          }
        });
    Model model =
        new Model(new Table(TYPE, List.copyOf(values.keySet()), pools, transitions), values);
    List<String> outputs =
        Compartment.of(model.scheme()).stream()
            .map(each -> each.name().toLowerCase(Locale.ROOT))
            .toList();
    if (Set.copyOf(outputs).size() < outputs.size()) {
      throw poolFields.error(
          "a face pool X is listed as X_left and X_right, and another pool has such a name. Rename"
              + " it.");
    }
    return model;
  }

  private Table.PoolRow pool(String name, Field field) {
    field.allowOnly("place", "D");
    Place place =
        Place.valueOf(
            field
                .get("place")
                .oneOf(Stream.of(Place.values()).map(CustomModel::label).toList())
                .toUpperCase(Locale.ROOT));
    Rate diffusion =
        field.find("D").map(given -> diffusion(given, name, place)).orElse(new Rate.Fixed(0));
    return new Table.PoolRow(name, place, diffusion);
  }

  private Rate diffusion(Field field, String pool, Place place) {
    Rate given = rate(field, Dimension.DIFFUSIVITY);
    if (place != Place.GAP && !given.equals(new Rate.Fixed(0))) {
      throw field.error("only a pool in the gaps can diffuse. Remove D, or change the place.");
    }
    if (place != Place.GAP || given instanceof Rate.Named) {
      return given;
    }
    String name = diffusionName(pools, pool);
    if (Words.match(name, declared.keySet()).isPresent()) {
      throw field.error(
          "this coefficient is called "
              + name
              + ", and so is an entry of \"rates\". Write \""
              + name
              + "\" here, or rename that entry.");
    }
    values.put(name, given.value(values));
    return new Rate.Named(name);
  }

  private Table.TransitionRow transition(Field field, Set<String> diffusions) {
    field.allowOnly("from", "to", "rate");
    List<String> names = pools.stream().map(Table.PoolRow::name).toList();
    String from = field.get("from").oneOf(names);
    String to = field.find("to").map(target -> target.oneOf(names)).orElse(null);
    if (from.equals(to)) {
      throw field
          .get("to")
          .error("a transition must lead to another pool. Leave \"to\" out to degrade.");
    }
    Rate rate = rate(field.get("rate"), Dimension.RATE);
    if (rate instanceof Rate.Named named && diffusions.contains(named.name())) {
      throw field.get("rate").error("that is a diffusion coefficient. Name a rate.");
    }
    return new Table.TransitionRow(from, to, rate);
  }

  /** A number, or the name of a parameter, which is read when it is first used. */
  private Rate rate(Field field, Dimension dimension) {
    if (!NAME.matcher(field.text().strip()).matches()) {
      return new Rate.Fixed(field.nonNegative(dimension));
    }
    List<String> known =
        Stream.concat(declared.keySet().stream(), values.keySet().stream()).distinct().toList();
    if (known.isEmpty()) {
      throw field.error(
          "no rate has this name. Give a number, or define the name under \"rates\".");
    }
    String name = field.oneOf(known);
    values.computeIfAbsent(
        name, key -> Objects.requireNonNull(declared.get(key)).nonNegative(dimension));
    return new Rate.Named(name);
  }

  private static List<String> names(Field object, String reserved) {
    Set<String> taken = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
    taken.add(reserved);
    for (String name : object.keys()) {
      if (!NAME.matcher(name).matches()) {
        throw object.error(
            "\""
                + name
                + "\" cannot be a name. Use a letter, then up to 19 letters, digits or"
                + " underscores.");
      }
      if (!taken.add(name)) {
        throw object.error(
            "the name \""
                + name
                + "\" is taken, letter case aside ("
                + reserved
                + " always is). Choose another.");
      }
    }
    return object.keys().stream().filter(name -> object.find(name).isPresent()).toList();
  }

  private static String diffusionName(List<Table.PoolRow> earlier, String pool) {
    return earlier.stream().anyMatch(row -> row.diffusion() instanceof Rate.Named)
        ? "D_" + pool
        : "D";
  }

  private static String label(Place place) {
    return place.name().toLowerCase(Locale.ROOT);
  }
}
