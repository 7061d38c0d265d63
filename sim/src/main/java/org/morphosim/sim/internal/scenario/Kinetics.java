package org.morphosim.sim.internal.scenario;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.input.Words;
import org.morphosim.sim.internal.scheme.Glossary;
import org.morphosim.sim.internal.scheme.Model;
import org.morphosim.sim.internal.scheme.Rate;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * All the rates in force at one moment. {@link CellRates} works out what they are in each cell.
 *
 * @param model the rates of a cell that is in no clone, before variability
 * @param clones in order: where they overlap, the later one holds
 */
public record Kinetics(Model model, Source source, List<Clone> clones, Variability variability) {
  public Kinetics {
    clones = List.copyOf(clones);
  }

  /** The same rates in every cell. */
  public Kinetics(Model model, Source source) {
    this(model, source, List.of(), Variability.NONE);
  }

  /** The rates after a change to any of the model's parameters or to the secretion rate. */
  public Kinetics after(Action.SetRates change) {
    Map<String, Double> values = change.values();
    if (change.region().isPresent()) {
      return withClones(
          Stream.concat(clones.stream(), Stream.of(new Clone("", change.region().get(), values)))
              .toList());
    }
    return new Kinetics(
        model.with(values),
        source.withRate(values.getOrDefault(Source.RATE_NAME, source.secretionRate())),
        clones.stream().map(clone -> clone.without(values.keySet())).toList(),
        variability);
  }

  public Kinetics withModel(Model other) {
    return new Kinetics(other, source, clones, variability);
  }

  public Kinetics withSource(Source other) {
    return new Kinetics(model, other, clones, variability);
  }

  public Kinetics withClones(List<Clone> others) {
    return new Kinetics(model, source, others, variability);
  }

  public Kinetics withVariability(Variability other) {
    return new Kinetics(model, source, clones, other);
  }

  /** The rates on one of the variability's tissues. */
  public Kinetics onTissue(int index) {
    return withVariability(variability.only(index));
  }

  /** Whether all cells have the model's own rates. */
  public boolean isUniform() {
    return clones.isEmpty() && !variability.varies();
  }

  /** The names of all that a change of rates may set: the model's parameters, then secretion. */
  public List<String> names() {
    return Stream.concat(model.table().parameters().stream(), Stream.of(Source.RATE_NAME)).toList();
  }

  public double value(String name) {
    return name.equals(Source.RATE_NAME) ? source.secretionRate() : model.value(name);
  }

  /** What one of the {@link #names} does, such as "recycling"; empty for any other name. */
  public Optional<String> meaning(String name) {
    return name.equals(Source.RATE_NAME)
        ? Optional.of("secretion")
        : new Glossary(model.table()).parameter(name);
  }

  /** One of the names within a sentence, such as "recycling (kr)". */
  public String inWords(String name) {
    return meaning(name).map(words -> words + " (" + name + ")").orElse(name);
  }

  public Scheme scheme() {
    return model.scheme();
  }

  /** Whether molecule numbers settle if these rates are kept, clones aside. */
  public boolean hasSteadyState() {
    return source.secretionRate() == 0 || scheme().trap().isEmpty();
  }

  /**
   * Checks that the rates fit together in every cell of every tissue.
   *
   * @throws InputException if they do not
   */
  public void check(Tissue tissue) {
    model.checkSpread(tissue.cellSize());
    clones.forEach(clone -> model.checkSpread(tissue.cellSize(), clone.values()));
    for (Rate.Remainder rest : model.table().remainders()) {
      boolean drawn = variability.cv().getOrDefault(rest.part().name(), 0.0) > 0;
      for (int index = 0;
          index < (drawn ? variability.tissues() : Math.min(1, clones.size()));
          index++) {
        CellRates rates = new CellRates(tissue, onTissue(index));
        double[] part = rates.value(rest.part().name());
        double[] total = rates.value(rest.total().name());
        for (int cell = 0; cell < part.length; cell++) {
          if (part[cell] > total[cell]) {
            throw new InputException(
                String.format(
                    "in cell %1$s, %2$s = %3$s exceeds %4$s = %5$s, but %4$s is the total loss and"
                        + " includes %2$s. %6$s",
                    tissue.cell(cell).number() + (drawn ? " of tissue " + index : ""),
                    rest.part().name(),
                    Words.number(part[cell]),
                    rest.total().name(),
                    Words.number(total[cell]),
                    drawn ? "Vary the total alone, which scales both." : "Set both rates there."));
          }
        }
      }
    }
  }
}
