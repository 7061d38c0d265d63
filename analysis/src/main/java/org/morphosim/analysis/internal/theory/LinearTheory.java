package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Sampling;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scenario.Start;

/** The exact solution of a linear model: a sum of modes in a uniform row, and else site by site. */
final class LinearTheory implements Theory {

  private final Sites sites;
  private final Sampling sampling;
  private final Basis basis;

  /** All molecules that were not released, and then one molecule of each release. */
  private final List<Cohort> cohorts = new ArrayList<>();

  private final @Nullable BurstCovariance bursts;
  private Kinetics kinetics;
  private Dynamics dynamics;
  private boolean secretesVisibly = true;
  private double lastSpan;
  private double now;

  /** Molecules that are followed together, and how many times they count. */
  private static final class Cohort {
    private final double size;
    private double[] state;
    private Supplier<double[]> course;

    Cohort(double size, double[] state) {
      this.size = size;
      this.state = state;
      course = () -> state;
    }
  }

  LinearTheory(Scenario scenario, Sites sites) {
    this.sites = sites;
    sampling = scenario.sampling();
    basis = Basis.of(scenario, sites);
    kinetics = scenario.kinetics();
    dynamics = basis.dynamics(kinetics);
    boolean steady = scenario.start() == Start.STEADY;
    cohorts.add(
        new Cohort(
            1,
            steady
                ? dynamics
                    .steadyState()
                    .orElseThrow(
                        () ->
                            new InputException(
                                scenario.name() + ": " + Start.impossible("some molecules")))
                : new double[basis.size()]));
    bursts = BurstCovariance.isKept(scenario) ? new BurstCovariance(basis) : null;
    if (bursts != null && steady) {
      bursts.settle(dynamics);
    }
  }

  @Override
  public void advanceTo(double time) {
    if (time > now) {
      double span = sampling.span(now, time);
      for (int i = 0; i < cohorts.size(); i++) {
        Cohort cohort = cohorts.get(i);
        if (span != lastSpan) {
          cohort.course = dynamics.course(cohort.state, span, i == 0 && secretesVisibly);
        }
        cohort.state = cohort.course.get();
      }
      if (bursts != null) {
        bursts.advance(dynamics, span, secretesVisibly);
      }
      lastSpan = span;
      now = time;
    }
  }

  @Override
  public void apply(Action action) {
    lastSpan = 0;
    if (action instanceof Action.Light light) {
      double[] survivals = light.survivals(sites);
      secretesVisibly &= !light.hidesTheRest();
      UnaryOperator<double[]> dim =
          state ->
              basis.fromSites(
                  Series.zip(basis.toSites(state), survivals, (mean, share) -> mean * share));
      cohorts.forEach(cohort -> cohort.state = dim.apply(cohort.state));
      if (bursts != null) {
        bursts.transform(dim);
      }
    } else if (action instanceof Action.Release release) {
      double[] one = new double[sites.count()];
      release.chances(sites).forEach((site, chance) -> one[site] = chance);
      cohorts.add(new Cohort((double) release.count(), basis.fromSites(one)));
    } else if (action instanceof Action.SetRates change) {
      kinetics = kinetics.after(change);
      dynamics = basis.dynamics(kinetics);
    }
  }

  /**
   * A sum over sites at any rising times, if nothing is done meanwhile. Earlier times count as now.
   */
  double[] outlook(SiteSum sum, double[] times) {
    double[] state = new double[basis.size()];
    for (Cohort cohort : cohorts) {
      state = Series.zip(state, cohort.state, (all, own) -> all + cohort.size * own);
    }
    return dynamics.outlook(
        state,
        basis.weights(sum),
        Series.map(times, time -> Math.max(0, time - now)),
        secretesVisibly);
  }

  @Override
  public Expectation now() {
    double[] means = basis.toMeans(cohorts.get(0).state);
    List<Expectation.Batch> released = new ArrayList<>();
    for (Cohort cohort : cohorts.subList(1, cohorts.size())) {
      double[] chances = basis.toMeans(cohort.state);
      Arrays.setAll(means, site -> means[site] + cohort.size * chances[site]);
      released.add(new Expectation.Batch(cohort.size, chances));
    }
    return Expectation.linear(
        means,
        basis.accuracy(),
        released,
        kinetics.source().burst(),
        bursts == null ? null : bursts.bySite());
  }
}
