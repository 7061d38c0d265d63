package org.morphosim.analysis.internal.inference.compare;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.morphosim.analysis.internal.ensemble.Budget;
import org.morphosim.analysis.internal.ensemble.Workers;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/** The assays of several scenarios, and for each pair the samples needed to tell them apart. */
public final class Comparison {
  /** Normal scores for a two-sided 5% test, and for 90% power. */
  private static final double SIGNIFICANCE = 1.96;

  private static final double POWER = 1.2816;

  /** A result depends on the ends if moving them changes its samples by more than this factor. */
  private static final double NOTABLE_CHANGE = 1.1;

  /** Beyond this many samples, an assay is of no use and the number does not matter. */
  public static final double HOPELESS = 1e6;

  private final List<Scenario> scenarios;
  private final List<String> names = new ArrayList<>();
  private final double error;
  private final double survival;
  private final Map<Assay, List<List<Assay.Reading>>> readings = new EnumMap<>(Assay.class);
  private final List<List<Contrast>> rankings = new ArrayList<>();
  private final List<List<Contrast>> rankingsWithoutEnds = new ArrayList<>();

  /** Two scenarios at the time or position where an assay separates them best. */
  public record Contrast(
      int first,
      int second,
      Assay assay,
      double at,
      double firstValue,
      double secondValue,
      double samples) {}

  /** How an assay would do for the same pair if the tissue's ends were out of reach. */
  public record WithoutEnds(double samples, int rank, boolean differs) {}

  /**
   * Runs the assays.
   *
   * @param error the standard deviation of one measurement, as a share of the assay's reference
   * @throws InputException if a scenario has no steady gradient to experiment on
   */
  public Comparison(List<Scenario> scenarios, double error) {
    this.scenarios = List.copyOf(scenarios);
    this.error = error;
    for (Scenario scenario : scenarios) {
      scenario.requireLinear("compare");
      scenario.requireUniformRow("compare");
      Budget.checkTheory(scenario);
      if (scenario.kinetics().scheme().trap().isPresent()
          || scenario.kinetics().source().secretionRate() == 0) {
        throw new InputException(
            scenario.name()
                + ": the assays start from a steady gradient, and this has none. It needs source.nu"
                + " above zero, and a way out for every molecule.");
      }
      boolean shared =
          scenarios.stream().filter(other -> other.name().equals(scenario.name())).count() > 1;
      names.add(scenario.name() + (shared ? " (" + (names.size() + 1) + ")" : ""));
    }
    survival = scenarios.get(0).firstBleach().map(Action.Bleach::survival).orElse(Assay.SURVIVAL);
    Map<Assay, List<List<Assay.Reading>>> wide = new EnumMap<>(Assay.class);
    for (Assay assay : Assay.values()) {
      readings.put(assay, Workers.map(scenarios, scenario -> assay.run(scenario, survival)));
      wide.put(assay, Workers.map(scenarios, scenario -> assay.runWithoutEnds(scenario, survival)));
    }
    for (int first = 0; first < scenarios.size(); first++) {
      for (int second = first + 1; second < scenarios.size(); second++) {
        rankings.add(rank(readings, first, second));
        rankingsWithoutEnds.add(rank(wide, first, second));
      }
    }
  }

  public List<Scenario> scenarios() {
    return scenarios;
  }

  /** The scenarios' names, numbered where two are the same. */
  public List<String> names() {
    return names;
  }

  public double error() {
    return error;
  }

  public double survival() {
    return survival;
  }

  public List<Assay.Reading> curve(Assay assay, int scenario) {
    return Objects.requireNonNull(readings.get(assay)).get(scenario);
  }

  /** For each pair, the assays from best to worst. */
  public List<List<Contrast>> rankings() {
    return rankings;
  }

  /** Says whether a result hangs on where the tissue ends. */
  public WithoutEnds withoutEnds(Contrast contrast) {
    List<Contrast> ranking =
        rankingsWithoutEnds.stream()
            .filter(
                pair ->
                    pair.get(0).first() == contrast.first()
                        && pair.get(0).second() == contrast.second())
            .findFirst()
            .orElseThrow();
    int place = ranking.stream().map(Contrast::assay).toList().indexOf(contrast.assay());
    double wide = ranking.get(place).samples();
    double fewer = Math.min(wide, contrast.samples());
    double more = Math.max(wide, contrast.samples());
    int ownPlace = rankings.get(rankingsWithoutEnds.indexOf(ranking)).indexOf(contrast);
    boolean shows = Math.ceil(fewer) != Math.ceil(more) || place != ownPlace;
    return new WithoutEnds(
        wide, place + 1, shows && fewer <= HOPELESS && more > NOTABLE_CHANGE * fewer);
  }

  private List<Contrast> rank(Map<Assay, List<List<Assay.Reading>>> curves, int first, int second) {
    return curves.entrySet().stream()
        .map(
            assay ->
                assay.getValue().get(first).stream()
                    .flatMap(
                        one ->
                            at(assay.getValue().get(second), one.at()).stream()
                                .map(
                                    other ->
                                        new Contrast(
                                            first,
                                            second,
                                            assay.getKey(),
                                            one.at(),
                                            one.value(),
                                            other.value(),
                                            samplesNeeded(one, other))))
                    .min(Comparator.comparingDouble(Contrast::samples))
                    .orElseThrow())
        .sorted(Comparator.comparingDouble(Contrast::samples))
        .toList();
  }

  private double samplesNeeded(Assay.Reading one, Assay.Reading other) {
    double larger = Math.hypot(error, Math.max(one.deviation(), other.deviation()));
    double smaller = Math.hypot(error, Math.min(one.deviation(), other.deviation()));
    double difference = Math.abs(one.value() - other.value());
    return difference > 1e-9
        ? Math.pow((SIGNIFICANCE * larger + POWER * smaller) / difference, 2)
        : Double.POSITIVE_INFINITY;
  }

  /** A curve's reading at a place, interpolated if tissues differ; none beyond its ends. */
  private static Optional<Assay.Reading> at(List<Assay.Reading> curve, double place) {
    int found =
        Collections.binarySearch(
            curve, new Assay.Reading(place, 0, 0), Comparator.comparingDouble(Assay.Reading::at));
    int after = -found - 1;
    if (found >= 0 || after == 0 || after == curve.size()) {
      return found >= 0 ? Optional.of(curve.get(found)) : Optional.empty();
    }
    Assay.Reading left = curve.get(after - 1);
    Assay.Reading right = curve.get(after);
    double share = (place - left.at()) / (right.at() - left.at());
    return Optional.of(
        new Assay.Reading(
            place,
            left.value() + share * (right.value() - left.value()),
            Math.max(left.deviation(), right.deviation())));
  }
}
