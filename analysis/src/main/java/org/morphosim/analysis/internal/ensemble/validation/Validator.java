package org.morphosim.analysis.internal.ensemble.validation;

import java.util.Arrays;
import java.util.List;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.TimeCourse;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/** Tests an ensemble sample by sample, and then gives one verdict. */
public final class Validator {
  /** The theory is trusted down to this share of the largest mean so far. */
  private static final double ROUND_OFF = 1e-12;

  /** The normal score that is exceeded nine times in ten. */
  private static final double NINETY_PERCENT_POWER = 1.2816;

  private final int replicates;
  private final int burst;
  private final boolean exact;
  private final boolean released;
  private final List<SiteGroup> stretches;
  private final List<SiteGroup> wholePools;
  private final Family means = new Family("means");
  private final Family totals = new Family("totals");
  private final Family variances = new Family("variances");
  private double peak = 1e-100;
  private double totalError = Double.POSITIVE_INFINITY;
  private double siteError = Double.POSITIVE_INFINITY;
  private boolean poisson = true;

  Validator(Scenario scenario) {
    Sites sites = scenario.sites();
    replicates = scenario.replicates();
    burst = scenario.kinetics().source().burst();
    exact = scenario.isLinear();
    released =
        scenario.events().stream().anyMatch(event -> event.action() instanceof Action.Release);
    stretches = SiteGroup.stretches(sites);
    wholePools = SiteGroup.wholePools(sites);
  }

  /** Tests the profiles of a scenario's replicates against that scenario's theory. */
  public static Validation validate(Scenario scenario, Profiles ensemble) {
    Validator validator = new Validator(scenario);
    TimeCourse theory = new TimeCourse(scenario);
    for (int sample = 0; sample < scenario.sampling().count(); sample++) {
      double time = scenario.sampling().time(sample);
      validator.add(time, ensemble.means(sample), ensemble.deviations(sample), theory.at(time));
    }
    return validator.conclude();
  }

  void add(double time, double[] observedMeans, double[] observedDeviations, Expectation theory) {
    peak = Math.max(peak, Arrays.stream(theory.means()).max().orElseThrow());
    poisson &= theory.isPoisson();
    Sample sample =
        new Sample(time, replicates, observedMeans, observedDeviations, theory, ROUND_OFF * peak);
    for (SiteGroup region : stretches) {
      boolean single = region.sum().terms() == 1;
      if (exact) {
        sample.testCount(region, means);
      } else if (single) {
        sample.testMeanAlone(region, burst, means);
      }
      siteError = single ? Math.min(siteError, sample.relativeError(region, released)) : siteError;
    }
    if (exact) {
      for (SiteGroup region : wholePools) {
        sample.testCount(region, totals);
        sample.testVariance(region, variances);
      }
      totalError =
          Math.min(
              totalError, sample.relativeError(wholePools.get(wholePools.size() - 1), released));
    }
  }

  Validation conclude() {
    List<Family> families = exact ? List.of(means, totals, variances) : List.of(means);
    return new Validation(
        exact,
        released,
        families,
        exact ? detectable(totalError, totals, families.size()) : Double.POSITIVE_INFINITY,
        detectable(siteError, means, families.size()));
  }

  private double detectable(double relativeError, Family family, int families) {
    double level = Validation.FALSE_ALARM_RATE / families / (double) family.tests();
    double critical =
        poisson
            ? Tails.normalScore(level)
            : exact ? Tails.boundScore(level) : Tails.studentScore(level, replicates);
    return (critical + NINETY_PERCENT_POWER) * relativeError;
  }
}
