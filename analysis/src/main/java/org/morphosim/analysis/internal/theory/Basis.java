package org.morphosim.analysis.internal.theory;

import org.morphosim.analysis.internal.theory.observable.SiteSum;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;

/** The coordinates in which a linear model is solved. */
interface Basis {
  /** The number of coordinates. */
  int size();

  double[] fromSites(double[] counts);

  double[] toSites(double[] state);

  /** The weights that give a sum over sites straight from a state. */
  double[] weights(SiteSum sum);

  /** As {@link #toSites}, for values that cannot be negative: round-off becomes zero. */
  double[] toMeans(double[] state);

  /** The share of the largest mean so far by which a site's mean may be wrong. */
  double accuracy();

  /** The equations of motion in these coordinates. */
  Dynamics dynamics(Kinetics kinetics);

  /** Modes for a row of identical cells, and the sites themselves for any other tissue. */
  static Basis of(Scenario scenario, Sites sites) {
    return scenario.isUniformRow() ? new ModeBasis(sites) : new SiteBasis(sites);
  }
}
