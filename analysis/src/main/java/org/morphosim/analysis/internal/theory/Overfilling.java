package org.morphosim.analysis.internal.theory;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.scenario.Action;
import org.morphosim.sim.internal.scenario.Event;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Scenario;

/**
 * How often a face holds more molecules than it has receptors. Only binding from a gap waits for a
 * free receptor, so recycling can put a molecule on a face that is full.
 *
 * <p>The estimate takes a face alone as a birth and death process, fed by its neighbours' means.
 *
 * @param where the face that is overfilled most often
 * @param time the sample at which that is so
 */
public record Overfilling(String where, double time, double chance) {
  /** A face's count lies within this many Poisson deviations of its mean. */
  private static final double SPAN = 10;

  /** The worst case in a scenario's mean field, if a face can be overfilled at all. */
  public static Optional<Overfilling> of(Scenario scenario) {
    // Bleached molecules still hold receptors, so all are left visible.
    Scenario unbleached =
        scenario.withEvents(
            scenario.events().stream()
                .filter(event -> !(event.action() instanceof Action.Light))
                .toList());
    TimeCourse course = new TimeCourse(unbleached);
    Sites sites = scenario.sites();
    Overfilling worst = new Overfilling("", 0, 0);
    Map<Kinetics, RateEquations> equations = new HashMap<>();
    for (double time : scenario.sampling().times()) {
      double[] means = course.at(time).means();
      for (RateEquations.Traffic face :
          equations
              .computeIfAbsent(
                  kineticsAt(scenario, time), rates -> new RateEquations(sites, rates, true))
              .limitedSites(means)) {
        double chance = chance(face, means[face.site()]);
        if (chance > worst.chance()) {
          worst = new Overfilling(sites.describe(face.site()), time, chance);
        }
      }
    }
    return Optional.of(worst).filter(found -> found.chance() > 0);
  }

  private static Kinetics kineticsAt(Scenario scenario, double time) {
    Kinetics kinetics = scenario.kinetics();
    for (Event event : scenario.events()) {
      if (event.time() < time && event.action() instanceof Action.SetRates change) {
        kinetics = kinetics.after(change);
      }
    }
    return kinetics;
  }

  /**
   * Sums the stationary law, in which P(b + 1)/P(b) is the birth rate at b over the death rate at b
   * + 1.
   */
  private static double chance(RateEquations.Traffic face, double mean) {
    double width = SPAN * (Math.sqrt(mean) + 1);
    if (face.unlimited() == 0 || face.room() == 0 || mean + width < face.room()) {
      return 0;
    }
    if (face.leaving() == 0) {
      return mean > face.room() ? 1 : 0;
    }
    double weight = 1;
    double over = 0;
    for (long bound = (long) Math.max(0, mean - width); bound < mean + width; bound++) {
      double births =
          face.unlimited() + face.limited() * Math.max(0, 1 - (double) bound / face.room());
      double next = weight * births / (face.leaving() * (bound + 1.0));
      // The weights so far are kept at a sum of one.
      weight = next / (1 + next);
      over = over / (1 + next) + (bound + 1 > Math.ceil(face.room()) ? weight : 0);
    }
    return over;
  }
}
