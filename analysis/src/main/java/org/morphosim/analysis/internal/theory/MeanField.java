package org.morphosim.analysis.internal.theory;

import java.util.stream.IntStream;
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
  private double[] state;
  private double now;

  MeanField(Scenario scenario) {
    sites = scenario.sites();
    kinetics = scenario.kinetics();
    solver = new StiffSolver(new RateEquations(sites, kinetics));
    state = new double[2 * sites.count()];
  }

  @Override
  public void advanceTo(double time) {
    state = solver.advance(state, time - now);
    now = time;
  }

  @Override
  public void apply(Action action) {
    if (action instanceof Action.Bleach bleach) {
      for (int site : sites.covering(bleach.region()).stream().toArray()) {
        state[2 * site + 1] += (1 - bleach.survival()) * state[2 * site];
        state[2 * site] *= bleach.survival();
      }
    } else if (action instanceof Action.Release release) {
      state[2 * sites.at(sites.compartment(release.compartment()), release.n())] +=
          (double) release.count();
    } else if (action instanceof Action.SetRates change) {
      kinetics = kinetics.after(change);
    }
    solver = new StiffSolver(new RateEquations(sites, kinetics));
  }

  @Override
  public Expectation now() {
    return Expectation.meanField(
        IntStream.range(0, sites.count())
            .mapToDouble(site -> Math.max(0, state[2 * site]))
            .toArray());
  }
}
