package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.analysis.internal.theory.Series;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Table;

/**
 * The free parameters and their limits. Each is placed by a coordinate: the logarithm of a rate, or
 * the bleach depth b itself.
 */
final class FreeParameters {
  private static final String DEPTH = "b";

  /** Rates are sought within this factor of their starting values, either way, at first. */
  private static final double REACH = Math.log(1e4);

  /** A coordinate that is this close to a limit has reached it. */
  private static final double CLOSE = 0.05;

  private final Scenario base;
  private final List<String> names = new ArrayList<>();
  private final double[] start;
  private final List<Rate.Remainder> remainders;

  /** The ends of the search for each rate. */
  private final double[] floor;

  private final double[] ceiling;

  FreeParameters(Scenario base, List<String> free) {
    this.base = base;
    List<String> known = known();
    for (String name : free) {
      if (name.strip().equals("K2") && !known.contains("K2")) {
        throw new InputException(
            "--free K2: K2 is computed from the rates. Free k2 for the immobile pool's degradation,"
                + " or use --target K2=VALUE.");
      }
      names.add(Field.typed("--free", name).oneOf(known));
    }
    if (names.isEmpty() || Set.copyOf(names).size() < names.size()) {
      throw new InputException("--free: name each parameter once, such as --free kr,ko,b.");
    }
    remainders =
        base.kinetics().model().table().transitions().stream()
            .map(Table.TransitionRow::rate)
            .filter(Rate.Remainder.class::isInstance)
            .map(Rate.Remainder.class::cast)
            .toList();
    start = IntStream.range(0, names.size()).mapToDouble(this::startingCoordinate).toArray();
    floor = Series.map(start, own -> own - REACH);
    ceiling = Series.map(start, own -> own + REACH);
    for (int i = 0; i < start.length; i++) {
      if (lowest(i, start, -1) > highest(i, start, -1, true)) {
        throw new InputException(
            "--free "
                + names.get(i)
                + ": it cannot exceed a total that is zero. Free that total too, or raise it with"
                + " --set.");
      }
    }
  }

  private FreeParameters(FreeParameters other, double[] floor, double[] ceiling) {
    base = other.base;
    names.addAll(other.names);
    start = other.start;
    remainders = other.remainders;
    this.floor = floor;
    this.ceiling = ceiling;
  }

  /** The same, with the search carried on wherever a point has reached or passed its end. */
  FreeParameters widenedTo(double[] point) {
    double[] lower = floor.clone();
    double[] higher = ceiling.clone();
    Arrays.setAll(lower, i -> endReached(i, point) < 0 ? point[i] - REACH : floor[i]);
    Arrays.setAll(higher, i -> endReached(i, point) > 0 ? point[i] + REACH : ceiling[i]);
    return new FreeParameters(this, lower, higher);
  }

  /** The same and one more, starting from a point; empty for a part of a total that is zero. */
  Optional<FreeParameters> with(String name, double[] point) {
    Scenario there = scenario(point);
    boolean noRoom =
        remainders.stream()
            .anyMatch(
                rest ->
                    rest.part().name().equals(name)
                        && there.kinetics().value(rest.total().name()) == 0);
    return noRoom
        ? Optional.empty()
        : Optional.of(
            new FreeParameters(there, Stream.concat(names.stream(), Stream.of(name)).toList()));
  }

  /** The parameters that could be free, and are not. */
  List<String> held() {
    return known().stream().filter(name -> !names.contains(name)).toList();
  }

  private List<String> known() {
    return Stream.concat(
            base.kinetics().names().stream(), base.firstBleach().map(bleach -> DEPTH).stream())
        .distinct()
        .toList();
  }

  int count() {
    return names.size();
  }

  String name(int index) {
    return names.get(index);
  }

  boolean isRate(int index) {
    return base.kinetics().names().contains(names.get(index));
  }

  double[] start() {
    return start.clone();
  }

  double value(int index, double coordinate) {
    return isRate(index) ? Math.exp(coordinate) : coordinate;
  }

  /** The furthest that a coordinate can go in a direction, with the others free to follow. */
  double limit(int index, int direction) {
    return direction < 0 ? lowest(index, start, -1) : highest(index, start, -1, true);
  }

  /**
   * Whether that limit is one of the model, such as ki ≤ ko, and not just the end of the search.
   */
  boolean isHardLimit(int index, int direction) {
    return !isRate(index) || limit(index, direction) != (direction < 0 ? floor : ceiling)[index];
  }

  /** The scenario at some coordinates. */
  Scenario scenario(double[] point) {
    Map<String, Double> values = new HashMap<>();
    base.kinetics().names().forEach(name -> values.put(name, base.kinetics().value(name)));
    IntStream.range(0, count()).forEach(i -> values.put(names.get(i), value(i, point[i])));
    // Only rounding can put a part above its total here.
    for (Rate.Remainder rest : remainders) {
      double part = rest.part().value(values);
      double total = rest.total().value(values);
      if (part > total) {
        boolean partIsFree = names.contains(rest.part().name());
        values.put((partIsFree ? rest.part() : rest.total()).name(), partIsFree ? total : part);
      }
    }
    List<Event> events = new ArrayList<>(base.events());
    int depth = names.indexOf(DEPTH);
    for (int i = 0; depth >= 0 && !isRate(depth); i++) {
      if (events.get(i).action() instanceof Action.Bleach bleach) {
        events.set(
            i, new Event(events.get(i).time(), new Action.Bleach(bleach.region(), point[depth])));
        break;
      }
    }
    return base.withKinetics(base.kinetics().after(new Action.SetRates(values))).withEvents(events);
  }

  /**
   * Turns unbounded angles into coordinates within their limits, so that an optimiser needs no
   * constraints. The pinned parameter, if any, keeps its coordinate in {@code around}.
   */
  double[] fromAngles(double[] angles, double[] around, int pinned) {
    double[] point = around.clone();
    int[] moving = moving(pinned);
    for (int k = 0; k < moving.length; k++) {
      double low = lowest(moving[k], point, pinned);
      point[moving[k]] =
          low + (highest(moving[k], point, pinned, false) - low) * (1 + Math.sin(angles[k])) / 2;
    }
    return point;
  }

  /**
   * The inverse, stopping just short of the limits, where an angle has no effect. A full turn is
   * added because the optimiser's first step is in proportion to the size of its starting point.
   */
  double[] toAngles(double[] point, int pinned) {
    return Arrays.stream(moving(pinned))
        .mapToDouble(
            i -> {
              double low = lowest(i, point, pinned);
              double room = highest(i, point, pinned, false) - low;
              double sine = room > 0 ? 2 * (point[i] - low) / room - 1 : 0;
              return 2 * Math.PI + Math.asin(Math.max(-0.9995, Math.min(0.9995, sine)));
            })
        .toArray();
  }

  /**
   * Points a short step away, one for each parameter that is not held at a limit. A part that
   * equals its total moves with it.
   */
  List<double[]> neighbours(double[] point, double step) {
    List<double[]> found = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      double[] moved = point.clone();
      moved[i] += step;
      for (Rate.Remainder rest : remainders) {
        int part = names.indexOf(rest.part().name());
        if (rest.total().name().equals(names.get(i)) && part >= 0 && isHeld(part, point)) {
          moved[part] += step;
        }
      }
      if (!isHeld(i, point)) {
        found.add(moved);
      }
    }
    return found;
  }

  private boolean isHeld(int index, double[] point) {
    double room =
        Math.min(
            point[index] - lowest(index, point, -1),
            highest(index, point, -1, false) - point[index]);
    return room < (isRate(index) ? 5e-3 : 5e-4);
  }

  /** Totals come before their parts, whose limits depend on them. */
  private int[] moving(int pinned) {
    return IntStream.range(0, count())
        .filter(i -> i != pinned)
        .boxed()
        .sorted(
            Comparator.comparing(
                i -> remainders.stream().anyMatch(rest -> rest.part().name().equals(names.get(i)))))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private double lowest(int index, double[] point, int pinned) {
    double low = isRate(index) ? floor[index] : 0;
    for (Rate.Remainder rest : remainders) {
      int part = names.indexOf(rest.part().name());
      if (rest.total().name().equals(names.get(index))) {
        low =
            Math.max(
                low,
                part < 0
                    ? Math.log(base.kinetics().value(rest.part().name()))
                    : part == pinned ? point[part] : floor[part]);
      }
    }
    return low;
  }

  private double highest(int index, double[] point, int pinned, boolean totalMayFollow) {
    double high = isRate(index) ? ceiling[index] : 1;
    for (Rate.Remainder rest : remainders) {
      int total = names.indexOf(rest.total().name());
      if (rest.part().name().equals(names.get(index))) {
        high =
            Math.min(
                high,
                total < 0
                    ? Math.log(base.kinetics().value(rest.total().name()))
                    : totalMayFollow && total != pinned ? ceiling[total] : point[total]);
      }
    }
    return high;
  }

  /** A rate of zero has no logarithm, so it starts from the slowest rate that is not zero. */
  private double startingCoordinate(int index) {
    if (!isRate(index)) {
      return base.firstBleach().orElseThrow().survival();
    }
    Model model = base.kinetics().model();
    double value = base.kinetics().value(names.get(index));
    boolean diffusion = model.table().dimension(names.get(index)) == Dimension.DIFFUSIVITY;
    return Math.log(
        value > 0
            ? value
            : diffusion
                ? 1
                : model.values().values().stream()
                    .filter(rate -> rate > 0)
                    .min(Double::compare)
                    .orElse(0.01));
  }

  /** 1 or -1 if a rate has come to that end of its search, and otherwise 0. */
  int endReached(int index, double[] point) {
    if (!isRate(index)) {
      return 0;
    }
    return point[index] < floor[index] + CLOSE ? -1 : point[index] > ceiling[index] - CLOSE ? 1 : 0;
  }

  /** The rate that is not free and yet limits this one, as ki limits ko and ko limits ki. */
  Optional<String> heldBy(int index) {
    return remainders.stream()
        .map(rest -> List.of(rest.part().name(), rest.total().name()))
        .filter(pair -> pair.contains(names.get(index)))
        .flatMap(List::stream)
        .filter(name -> !names.contains(name))
        .findFirst();
  }
}
