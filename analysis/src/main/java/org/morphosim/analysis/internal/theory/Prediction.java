package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The theory of a scenario at each of its samples.
 *
 * @param beforeBleach what recovery is measured against; NaN without a bleach
 */
public record Prediction(
    Scenario scenario, Observables observables, Profiles profiles, double beforeBleach) {
  public static Prediction of(Scenario scenario) {
    Observables observables = new Observables(scenario);
    TimeCourse course = new TimeCourse(scenario);
    double[] times = scenario.sampling().times();
    double[][] means = new double[times.length][];
    double[][] deviations = new double[times.length][];
    for (int sample = 0; sample < times.length; sample++) {
      Expectation expected = course.at(times[sample]);
      means[sample] = observables.map(expected::mean);
      deviations[sample] = observables.map(expected::deviation);
    }
    return new Prediction(
        scenario, observables, new Profiles(means, deviations), course.beforeBleach());
  }

  public boolean hasBleach() {
    return observables.bleachedRegion().isPresent();
  }

  /** The mean recovery at each sample, of these profiles or an ensemble's. Needs a bleach. */
  public double[] recovery(Profiles of) {
    return relative(of.meanCourse(observables.bleachedRegion().orElseThrow()));
  }

  public double[] recoveryDeviation(Profiles of) {
    return relative(of.deviationCourse(observables.bleachedRegion().orElseThrow()));
  }

  private double[] relative(double[] totals) {
    return Arrays.stream(totals)
        .map(total -> beforeBleach > 0 ? total / beforeBleach : Double.NaN)
        .toArray();
  }
}
