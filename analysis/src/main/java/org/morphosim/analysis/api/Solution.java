package org.morphosim.analysis.api;

import java.util.Optional;
import org.morphosim.analysis.internal.report.theory.Transport;
import org.morphosim.analysis.internal.theory.Prediction;

/**
 * The deterministic solution. With finite receptors it is the mean field, which has no K₂, D₂ or λ.
 * Nor has a tissue whose cells differ in shape or rates: they are then NaN.
 */
public final class Solution {
  private final Prediction prediction;
  private final Optional<Transport> transport;

  Solution(org.morphosim.analysis.internal.report.theory.Solution inner) {
    prediction = inner.prediction();
    transport = inner.transport();
  }

  /** The expected counts. */
  public Profiles profiles() {
    return new Profiles(prediction.scenario(), prediction.profiles());
  }

  /** The recovery from the first bleach at each sample; empty without a bleach. */
  public double[] recovery() {
    return prediction.hasBleach() ? prediction.recovery(prediction.profiles()) : new double[0];
  }

  /** K₂, the degradation rate of the slowest mobile mode. */
  public double effectiveDegradationRate() {
    return transport.map(found -> found.spectrum().slowMode().rate()).orElse(Double.NaN);
  }

  /** D₂, the diffusion coefficient of the slowest mobile mode. */
  public double effectiveDiffusionCoefficient() {
    return transport.map(found -> found.spectrum().slowMode().diffusion()).orElse(Double.NaN);
  }

  /** λ, the exact decay length of the steady gradient. */
  public double decayLength() {
    return transport.map(found -> found.decay().exact()).orElse(Double.NaN);
  }
}
