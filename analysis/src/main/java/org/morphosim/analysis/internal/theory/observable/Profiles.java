package org.morphosim.analysis.internal.theory.observable;

import java.util.Arrays;

/**
 * The mean and standard deviation of every {@linkplain Observables observable} at every sample,
 * from an ensemble or from theory. An unknown value is NaN. The arrays are shared, not copied.
 */
public final class Profiles {
  private final double[][] means;
  private final double[][] deviations;

  /** Takes arrays indexed by sample and then by observable. */
  public Profiles(double[][] means, double[][] deviations) {
    this.means = means;
    this.deviations = deviations;
  }

  public double[] means(int sample) {
    return means[sample];
  }

  public double[] deviations(int sample) {
    return deviations[sample];
  }

  /** One observable's mean at each sample. */
  public double[] meanCourse(int observable) {
    return Arrays.stream(means).mapToDouble(sample -> sample[observable]).toArray();
  }

  public double[] deviationCourse(int observable) {
    return Arrays.stream(deviations).mapToDouble(sample -> sample[observable]).toArray();
  }
}
