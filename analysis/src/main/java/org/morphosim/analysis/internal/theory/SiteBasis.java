package org.morphosim.analysis.internal.theory;

import java.util.stream.IntStream;
import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;

/** One coordinate for each site, which suits any tissue. */
record SiteBasis(Sites sites) implements Basis {
  /** Below this share of the peak, a value of a time course is the solver's error. */
  private static final double NOISE = 1e-12;

  @Override
  public int size() {
    return sites.count();
  }

  @Override
  public double[] fromSites(double[] counts) {
    return counts.clone();
  }

  @Override
  public double[] toSites(double[] state) {
    return state.clone();
  }

  @Override
  public double[] toMeans(double[] state) {
    double noise = NOISE * Series.max(state);
    return Series.map(state, mean -> mean > noise ? mean : 0);
  }

  @Override
  public double[] weights(SiteSum sum) {
    double[] weights = new double[size()];
    IntStream.range(0, sum.terms()).forEach(term -> weights[sum.site(term)] = sum.weight(term));
    return weights;
  }

  @Override
  public double accuracy() {
    return 1e-9;
  }

  @Override
  public Dynamics dynamics(Kinetics kinetics) {
    return new SiteDynamics(new Flows(sites, kinetics));
  }
}
