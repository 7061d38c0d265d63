package org.morphosim.analysis.internal.ensemble.validation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.morphosim.analysis.internal.theory.Expectation;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Scenario;

/** Tests an ensemble sample by sample, and then gives one verdict. */
public final class Validator {

  /** The normal score that is exceeded nine times in ten. */
  private static final double NINETY_PERCENT_POWER = 1.2816;

  private final int replicates;
  private final int burst;
  private final boolean exact;
  private final boolean released;
  private final Scenario scenario;
  private final List<SiteGroup> singleSites;
  private final List<SiteGroup> patches;
  private final List<SiteGroup> clones;
  private final List<SiteGroup> readouts;
  private final List<SiteGroup> wholePools;
  private final Family means = new Family("means");
  private final Family totals = new Family("totals");
  private final Family variances = new Family("variances");
  private double peak = 1e-100;
  private double totalError = Double.POSITIVE_INFINITY;
  private double siteError = Double.POSITIVE_INFINITY;
  private boolean poisson = true;
  private boolean knownVariance = true;

  public Validator(Scenario scenario, Sites sites) {
    this.scenario = scenario;
    replicates = scenario.replicates();
    burst = scenario.kinetics().source().burst();
    exact = scenario.isLinear();
    released =
        scenario.events().stream().anyMatch(event -> event.action() instanceof Action.Release);
    singleSites = SiteGroup.singleSites(sites);
    patches = exact ? SiteGroup.patches(sites) : List.of();
    clones = SiteGroup.clones(sites, scenario.kinetics().clones());
    readouts = SiteGroup.readouts(sites, scenario);
    wholePools = SiteGroup.wholePools(sites);
  }

  /** Tests the profiles of a scenario's replicates against that scenario's theory. */
  public static Validation validate(Scenario scenario, Profiles ensemble) {
    Observables observables = new Observables(scenario);
    Validator validator = new Validator(scenario, observables.sites());
    Prediction.of(scenario, observables, validator.testing(ensemble));
    return validator.conclude();
  }

  /** Tests an ensemble's samples as their theory is worked out. */
  public Prediction.Listener testing(Profiles ensemble) {
    return (sample, expected) ->
        add(
            scenario.sampling().time(sample),
            ensemble.means(sample),
            ensemble.deviations(sample),
            expected);
  }

  void add(double time, double[] observedMeans, double[] observedDeviations, Expectation theory) {
    peak = Math.max(peak, Arrays.stream(theory.means()).max().orElseThrow());
    poisson &= theory.isPoisson();
    knownVariance &= theory.hasVariance();
    Sample sample =
        new Sample(
            time, replicates, observedMeans, observedDeviations, theory, theory.accuracy() * peak);
    for (SiteGroup site : singleSites) {
      if (exact) {
        sample.testCount(site, means);
      } else {
        sample.testMeanAlone(site, burst, means);
      }
      siteError = Math.min(siteError, sample.relativeError(site, released));
    }
    for (SiteGroup readout : readouts) {
      if (exact) {
        sample.testCount(readout, totals);
      } else {
        sample.testMeanAlone(readout, burst, means);
      }
    }
    if (exact) {
      patches.forEach(patch -> sample.testCount(patch, means));
      clones.forEach(clone -> sample.testCount(clone, totals));
      for (SiteGroup pool : wholePools) {
        sample.testCount(pool, totals);
        sample.testVariance(pool, variances);
      }
      totalError =
          Math.min(
              totalError, sample.relativeError(wholePools.get(wholePools.size() - 1), released));
    }
  }

  public Validation conclude() {
    List<Family> families =
        List.of(means, totals, variances).subList(0, knownVariance && exact ? 3 : exact ? 2 : 1);
    return new Validation(
        exact,
        released,
        families,
        failingCells(families),
        exact ? detectable(totalError, totals, families.size()) : Double.POSITIVE_INFINITY,
        detectable(siteError, means, families.size()));
  }

  /** The cells of the failing groups, less those groups that hold a smaller one's cells. */
  private List<Integer> failingCells(List<Family> families) {
    Map<Integer, List<SiteGroup>> bySize =
        families.stream()
            .flatMap(family -> family.failing(Validation.FALSE_ALARM_RATE / families.size()))
            .collect(
                Collectors.groupingBy(
                    group -> group.sum().terms() == 1 ? 0 : group.cells().length,
                    TreeMap::new,
                    Collectors.toList()));
    BitSet named = new BitSet();
    for (List<SiteGroup> groups : bySize.values()) {
      List<SiteGroup> fresh =
          groups.stream()
              .filter(group -> Arrays.stream(group.cells()).noneMatch(named::get))
              .toList();
      fresh.forEach(group -> Arrays.stream(group.cells()).forEach(named::set));
    }
    return scenario.tissue().numbers(named.stream().toArray());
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
