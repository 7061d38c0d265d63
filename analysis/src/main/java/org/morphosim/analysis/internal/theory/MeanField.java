package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.Map;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * The theory with finite receptors, from an empty start. It takes free and bound molecules to be
 * uncorrelated, so unlike the linear theory it is an approximation.
 */
final class MeanField implements Theory {
  private final Sites sites;
  private Kinetics kinetics;
  private StiffSolver solver;

  /** As {@link RateEquations} has it, so the visible molecules are its last entries. */
  private double[] state;

  private boolean secretesVisibly = true;
  private double now;

  MeanField(Scenario scenario, Sites sites) {
    this.sites = sites;
    kinetics = scenario.kinetics();
    solver = new StiffSolver(new RateEquations(sites, kinetics, secretesVisibly));
    state = new double[sites.count()];
  }

  @Override
  public void advanceTo(double time) {
    state = solver.advance(state, time - now);
    now = time;
  }

  @Override
  public void apply(Action action) {
    int count = sites.count();
    if (action instanceof Action.Light light) {
      secretesVisibly &= !light.hidesTheRest();
      double[] visible =
          Series.zip(visible(), light.survivals(sites), (mean, share) -> mean * share);
      state = Arrays.copyOf(state, 2 * count);
      System.arraycopy(visible, 0, state, count, count);
    } else if (action instanceof Action.Release release) {
      for (Map.Entry<Integer, Double> site : release.chances(sites).entrySet()) {
        for (int entry = site.getKey(); entry < state.length; entry += count) {
          state[entry] += site.getValue() * (double) release.count();
        }
      }
    } else if (action instanceof Action.SetRates change) {
      kinetics = kinetics.after(change);
    }
    solver = new StiffSolver(new RateEquations(sites, kinetics, secretesVisibly));
  }

  @Override
  public Expectation now() {
    return Expectation.meanField(Series.map(visible(), mean -> Math.max(0, mean)));
  }

  private double[] visible() {
    return Arrays.copyOfRange(state, state.length - sites.count(), state.length);
  }
}
