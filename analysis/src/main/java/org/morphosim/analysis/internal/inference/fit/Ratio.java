package org.morphosim.analysis.internal.inference.fit;

/**
 * A rate or a derived quantity in one condition, divided by that in another.
 *
 * @param derived whether it is K₂, D₂, λ or the extracellular fraction
 * @param p how often the data would differ this much if the ratio were one; NaN if it is not tested
 */
public record Ratio(
    String quantity,
    boolean derived,
    Condition condition,
    Condition reference,
    Estimate estimate,
    double p) {
  /** The name of its numerator, such as {@code kr[mutant]}. */
  public String name() {
    return FreeParameter.label(quantity, condition.name());
  }

  /** Whether the test finds a difference at the 5% level. */
  public boolean differs() {
    return p < ConfidenceRegion.CHANCE;
  }
}
