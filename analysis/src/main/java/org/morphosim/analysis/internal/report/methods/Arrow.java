package org.morphosim.analysis.internal.report.methods;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scheme.Glossary;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * A transition as a diagram shows it.
 *
 * @param from a pool's index
 * @param to a pool's index, or {@link Scheme#DEGRADED}
 * @param rate its symbol, its value or both
 */
record Arrow(int from, int to, String meaning, String rate) {
  static final int DIGITS = 3;

  /** One for each pair of pools. Transitions that join the same pair add up. */
  static List<Arrow> of(Model model, boolean withValues) {
    Glossary glossary = new Glossary(model.table());
    List<Scheme.Transition> steps = model.scheme().transitions();
    Map<List<Integer>, List<Integer>> byPair =
        IntStream.range(0, steps.size())
            .boxed()
            .collect(
                Collectors.groupingBy(
                    index -> List.of(steps.get(index).from(), steps.get(index).to()),
                    LinkedHashMap::new,
                    Collectors.toList()));
    List<Arrow> arrows = new ArrayList<>();
    byPair.forEach(
        (pair, indices) -> {
          List<Rate> rates =
              indices.stream().map(index -> model.table().transitions().get(index).rate()).toList();
          String symbols = rates.stream().map(Arrow::symbol).collect(Collectors.joining(" + "));
          String sum =
              Words.number(
                      indices.stream().mapToDouble(index -> steps.get(index).rate()).sum(), DIGITS)
                  + " /s";
          String rate =
              rates.stream().allMatch(Rate.Fixed.class::isInstance)
                  ? sum
                  : withValues ? symbols + " = " + sum : symbols;
          arrows.add(
              new Arrow(pair.get(0), pair.get(1), glossary.transition(indices.get(0)), rate));
        });
    return arrows;
  }

  private static String symbol(Rate rate) {
    if (rate instanceof Rate.Remainder rest) {
      return rest.total().name() + " − " + rest.part().name();
    }
    return rate instanceof Rate.Named named
        ? named.name()
        : Words.number(rate.value(Map.of()), DIGITS);
  }
}
