package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.SingularMatrixException;
import org.morphosim.analysis.internal.theory.DecayLength;
import org.morphosim.analysis.internal.theory.Spectrum;
import org.morphosim.analysis.internal.theory.SteadyState;
import org.morphosim.sim.internal.input.Dimension;
import org.morphosim.sim.internal.input.Field;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Scenario;

/** A quantity that follows from a scenario's rates outside any clones, before any event. */
public enum Quantity {
  K2("K2", Dimension.RATE),
  D2("D2", Dimension.DIFFUSIVITY),
  LAMBDA("lambda", Dimension.LENGTH),
  EXTRACELLULAR("extracellular", Dimension.NUMBER);

  private final String key;
  private final Dimension dimension;

  Quantity(String key, Dimension dimension) {
    this.key = key;
    this.dimension = dimension;
  }

  /** The quantity that a user names. */
  public static Quantity named(Field name) {
    List<String> keys = Arrays.stream(values()).map(Quantity::key).toList();
    return values()[keys.indexOf(name.oneOf(keys))];
  }

  /** Its name in options and in files. */
  public String key() {
    return key;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Its value; not finite where a scenario has none, or its rates lie too far apart to tell. */
  public double of(Scenario scenario) {
    try {
      return isDefinedFor(scenario) ? computed(scenario.linearised()) : Double.NaN;
    } catch (SingularMatrixException | InputException tooFarApart) {
      return Double.NaN;
    }
  }

  /** D₂ and λ belong to a regular tissue. */
  public boolean isDefinedFor(Scenario scenario) {
    return this == K2
        || this == EXTRACELLULAR
        || Spectrum.whyNone(scenario.withKinetics(scenario.kinetics().withClones(List.of())))
            .isEmpty();
  }

  /**
   * Refuses it as a target where it has no value.
   *
   * @throws InputException if the tissue is irregular
   */
  public void requireDefinedFor(Scenario scenario) {
    if (!isDefinedFor(scenario)) {
      throw new InputException(
          key
              + " cannot be a target, because it is defined only for a row or a hexagonal sheet."
              + " Fit the profile itself.");
    }
  }

  private double computed(Scenario scenario) {
    return switch (this) {
      case K2 -> Spectrum.of(scenario).slowMode().rate();
      case D2 -> Spectrum.of(scenario).slowMode().diffusion();
      case LAMBDA -> DecayLength.of(scenario).exact();
      case EXTRACELLULAR ->
          SteadyState.of(scenario.singleCell())
              .map(SteadyState::extracellularFraction)
              .orElse(Double.NaN);
    };
  }
}
