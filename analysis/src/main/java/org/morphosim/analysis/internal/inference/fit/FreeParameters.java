package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The free parameters of a study, and where each holds. A point gives each a coordinate: the
 * logarithm of a rate, or a share itself.
 */
final class FreeParameters {
  private final Study study;
  private final List<FreeParameter> free;

  /** For each setup, the index of each of its parameters that is free. */
  private final Map<Setup, Map<String, Integer>> indices = new LinkedHashMap<>();

  private final double[] start;
  private final Limits limits;

  /**
   * Starts from the scenarios' own values.
   *
   * @throws InputException if those contradict the sharing of a parameter, or leave one no room
   */
  FreeParameters(Study study) {
    this(study, study.parameters(), new double[0], UnaryOperator.identity());
    for (int i = 0; i < count(); i++) {
      requireOneStart(i);
      if (!limits.hasRoom(i)) {
        throw new InputException(
            label(i)
                + " is free, but it cannot exceed a total that is zero. Free that total too, or"
                + " raise it.");
      }
    }
  }

  /** The first parameters start from the given coordinates. */
  private FreeParameters(
      Study study, List<FreeParameter> free, double[] first, UnaryOperator<Limits> change) {
    this.study = study;
    this.free = free;
    for (Setup setup : study.setups()) {
      Map<String, Integer> own = new LinkedHashMap<>();
      List<String> names = ScenarioParameters.names(setup.scenario());
      IntStream.range(0, free.size())
          .filter(i -> free.get(i).setups().contains(setup) && names.contains(free.get(i).name()))
          .forEach(i -> own.put(free.get(i).name(), i));
      indices.put(setup, own);
    }
    start =
        IntStream.range(0, count())
            .mapToDouble(i -> i < first.length ? first[i] : startingCoordinate(i))
            .toArray();
    limits = change.apply(new Limits(start, this::isRate, bounds()));
  }

  /** The same, with the search carried on wherever a point has reached or passed its end. */
  FreeParameters widenedTo(double[] point) {
    return new FreeParameters(study, free, start, own -> limits.widenedTo(point));
  }

  /** The same and one more, starting from a point; empty for a part of a total that is zero. */
  Optional<FreeParameters> with(FreeParameter more, double[] point) {
    Integer taken = in(more.setups().get(0)).get(more.name());
    double[] first =
        DoubleStream.concat(
                Arrays.stream(point), Stream.ofNullable(taken).mapToDouble(i -> point[i]))
            .toArray();
    return Optional.of(
            new FreeParameters(
                study,
                Stream.concat(free.stream(), Stream.of(more)).toList(),
                first,
                UnaryOperator.identity()))
        .filter(all -> all.limits.hasRoom(count()));
  }

  /** The parameters that could be free and are not: one for each value at which a name is held. */
  List<FreeParameter> held() {
    List<FreeParameter> held = new ArrayList<>();
    for (String name : names(study.setups())) {
      Collection<List<Setup>> groups =
          having(name, study.setups()).stream()
              .filter(setup -> !in(setup).containsKey(name))
              .collect(
                  Collectors.groupingBy(
                      setup -> ScenarioParameters.value(setup.scenario(), name),
                      LinkedHashMap::new,
                      Collectors.toList()))
              .values();
      for (List<Setup> group : groups) {
        if (group.get(0) instanceof Experiment first) {
          Setup owner = group.contains(first.condition()) ? first.condition() : first;
          held.add(
              new FreeParameter(
                  name,
                  group.size() == having(name, study.setups()).size() ? "" : owner.name(),
                  group));
        }
      }
    }
    return held;
  }

  /** The rates that a later condition could have of its own, and has not. */
  List<FreeParameter> notOwned() {
    List<FreeParameter> found = new ArrayList<>();
    for (Condition condition : study.conditions().subList(1, study.conditions().size())) {
      for (String name : names(List.of(condition))) {
        if (ScenarioParameters.isRate(condition.scenario(), name)
            && !condition.free().contains(name)) {
          found.add(
              new FreeParameter(name, condition.name(), having(name, study.setups(condition))));
        }
      }
    }
    return found;
  }

  Study study() {
    return study;
  }

  Limits limits() {
    return limits;
  }

  int count() {
    return free.size();
  }

  FreeParameter get(int index) {
    return free.get(index);
  }

  String label(int index) {
    return free.get(index).label();
  }

  boolean isRate(int index) {
    return ScenarioParameters.isRate(example(index), free.get(index).name());
  }

  Dimension dimension(int index) {
    return ScenarioParameters.dimension(example(index), free.get(index).name());
  }

  double[] start() {
    return start.clone();
  }

  double value(int index, double coordinate) {
    return limits.isRate(index) ? Math.exp(coordinate) : coordinate;
  }

  /** The free parameters of a setup, by name. */
  Map<String, Integer> in(Setup setup) {
    return Objects.requireNonNull(indices.get(setup));
  }

  /** The indices of the free parameters of some setups. */
  BitSet in(List<Setup> setups) {
    BitSet found = new BitSet();
    setups.forEach(setup -> in(setup).values().forEach(found::set));
    return found;
  }

  /** Where a parameter holds. */
  List<Setup> setupsOf(int index) {
    return free.get(index).setups().stream()
        .filter(setup -> in(setup).containsValue(index))
        .toList();
  }

  /** A setup's scenario at a point. */
  Scenario scenario(Setup setup, double[] point) {
    Map<String, Double> values = new HashMap<>();
    in(setup).forEach((name, index) -> values.put(name, value(index, point[index])));
    return ScenarioParameters.with(setup.scenario(), values);
  }

  /** The same for several, without the bursts that no mean depends on. */
  List<Scenario> scenarios(List<Setup> setups, double[] point) {
    return setups.stream().map(setup -> scenario(setup, point).linearised()).toList();
  }

  private static List<String> names(List<Setup> setups) {
    return setups.stream()
        .flatMap(setup -> ScenarioParameters.names(setup.scenario()).stream())
        .distinct()
        .toList();
  }

  private static List<Setup> having(String name, List<Setup> setups) {
    return setups.stream()
        .filter(setup -> ScenarioParameters.names(setup.scenario()).contains(name))
        .toList();
  }

  /** A scenario that has a parameter, and if possible one in which it holds. */
  private Scenario example(int index) {
    List<Setup> own = setupsOf(index);
    return (own.isEmpty() ? having(free.get(index).name(), free.get(index).setups()) : own)
        .get(0)
        .scenario();
  }

  private List<Limits.Bound> bounds() {
    Set<Limits.Bound> bounds = new LinkedHashSet<>();
    for (Setup setup : study.setups()) {
      Function<String, Limits.End> end =
          name ->
              in(setup).containsKey(name)
                  ? new Limits.End(name, in(setup).getOrDefault(name, -1), 0)
                  : new Limits.End(
                      name, -1, Math.log(ScenarioParameters.value(setup.scenario(), name)));
      ScenarioParameters.totals(setup.scenario())
          .forEach(
              each ->
                  bounds.add(new Limits.Bound(end.apply(each.part()), end.apply(each.total()))));
    }
    return List.copyOf(bounds);
  }

  /** A rate of zero has no logarithm, so it starts from the slowest rate that is not zero. */
  private double startingCoordinate(int index) {
    double value = ScenarioParameters.value(example(index), free.get(index).name());
    if (!isRate(index) || value > 0) {
      return isRate(index) ? Math.log(value) : value;
    }
    return Math.log(
        dimension(index) == Dimension.DIFFUSIVITY
            ? 1
            : example(index).kinetics().model().values().values().stream()
                .filter(rate -> rate > 0)
                .min(Double::compare)
                .orElse(0.01));
  }

  /** A value that is set for some experiments could be meant as fixed there, or as a mere start. */
  private void requireOneStart(int index) {
    String name = free.get(index).name();
    double first = ScenarioParameters.value(example(index), name);
    List<Setup> sharing = setupsOf(index);
    for (Setup setup : sharing) {
      double own = ScenarioParameters.value(setup.scenario(), name);
      if (setup instanceof Experiment && own != first) {
        throw new InputException(
            String.format(
                "%s is to have one value, but it is set to %s in %s and to %s in %s. Set it alike,"
                    + " or free it only in the conditions or experiments in which it is to be"
                    + " fitted.",
                label(index),
                Words.number(first),
                sharing.get(0).name(),
                Words.number(own),
                setup.name()));
      }
    }
  }
}
