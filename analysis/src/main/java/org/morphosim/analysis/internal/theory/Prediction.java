package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The theory of a scenario at each of its samples, averaged over its replicates' tissues.
 *
 * @param profiles with deviations that include the differences between tissues
 * @param givenTissue the same means, with the deviations that the molecules alone cause
 * @param beforeBleach what recovery is measured against; NaN without a bleach
 */
public record Prediction(
    Scenario scenario,
    Observables observables,
    Profiles profiles,
    Profiles givenTissue,
    double beforeBleach) {

  /** Hears what is expected of the average replicate, sample after sample. */
  @FunctionalInterface
  public interface Listener {
    void accept(int sample, Expectation expected);
  }

  public static Prediction of(Scenario scenario) {
    return of(scenario, (sample, expected) -> {});
  }

  public static Prediction of(Scenario scenario, Listener listener) {
    return of(scenario, new Observables(scenario), listener);
  }

  /** Takes observables that were made for a scenario with the same tissue and pools. */
  public static Prediction of(Scenario scenario, Observables observables, Listener listener) {
    double[] times = scenario.sampling().times();
    double[][] means = new double[times.length][observables.count()];
    double[][] within = new double[times.length][observables.count()];
    double[][] between = new double[times.length][observables.count()];
    Expectation[] mixed = new Expectation[times.length];
    double beforeBleach = 0;
    int tissues = scenario.tissues();
    for (int tissue = 0; tissue < tissues; tissue++) {
      double share = scenario.shareAmongFirstTissues(tissue);
      TimeCourse course = new TimeCourse(scenario.onTissue(tissue), observables.sites());
      for (int sample = 0; sample < times.length; sample++) {
        Expectation expected = course.at(times[sample]);
        for (int i = 0; i < observables.count(); i++) {
          double offset = expected.mean(observables.get(i)) - means[sample][i];
          means[sample][i] += share * offset;
          between[sample][i] = (1 - share) * (between[sample][i] + share * offset * offset);
          within[sample][i] += share * (expected.variance(observables.get(i)) - within[sample][i]);
        }
        Expectation average = tissue == 0 ? expected : mixed[sample].mixedWith(expected, share);
        if (tissue == tissues - 1) {
          listener.accept(sample, average);
        } else {
          mixed[sample] = tissue == 0 ? expected.mixedWith(expected, 0) : average;
        }
      }
      beforeBleach += share * (course.beforeBleach() - beforeBleach);
    }
    for (int sample = 0; sample < times.length; sample++) {
      between[sample] = Series.zip(within[sample], between[sample], (x, y) -> Math.sqrt(x + y));
      within[sample] = tissues == 1 ? between[sample] : Series.map(within[sample], Math::sqrt);
    }
    return new Prediction(
        scenario,
        observables,
        new Profiles(means, between),
        new Profiles(means, within),
        beforeBleach);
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
