package org.morphosim.analysis.internal.ensemble.validation;

import java.util.List;
import java.util.Optional;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.input.Words;

/**
 * How an ensemble of interacting molecules departs from an approximate theory. No exact law is
 * known, so each site and each cell's total gets a t-test on the ensemble's own scatter, taken to
 * be no less than Poisson.
 *
 * @param significant how many tests fail, after allowing for their number
 * @param largest of those that fail, the one whose relative departure is most surely large
 */
public record Departure(long tests, long significant, Optional<Place> largest) {
  /** A departure as a share of the theory, with an interval that holds for all tests at once. */
  public record Place(String where, double time, double share, double margin) {
    private double surely() {
      return Math.abs(share) - margin;
    }

    public String describe() {
      return (share > 0 ? "+" : "")
          + Words.percent(share, 3)
          + " ± "
          + Words.percent(margin)
          + " for "
          + where
          + " at "
          + Words.time(time);
    }
  }

  public static Departure of(Profiles ensemble, Prediction theory) {
    int replicates = theory.scenario().replicates();
    double[] times = theory.scenario().sampling().times();
    Observables observables = theory.observables();
    List<PoolProfile> rows =
        observables.sites().tissue().isRow() ? observables.rows() : observables.byCell();
    long tests = (long) times.length * rows.stream().mapToInt(PoolProfile::length).sum();
    double critical = Tails.studentScore(Validation.FALSE_ALARM_RATE / (double) tests, replicates);
    long significant = 0;
    Place largest = null;
    for (int sample = 0; sample < times.length; sample++) {
      for (PoolProfile row : rows) {
        for (int i = 0; i < row.length(); i++) {
          int at = row.observable(i);
          double observed = ensemble.means(sample)[at];
          double expected = theory.profiles().means(sample)[at];
          double variance = Tails.empiricalVariance(ensemble.deviations(sample)[at], expected);
          if (Math.abs(
                  Tails.bennettScore(
                      replicates * (observed - expected),
                      replicates * variance,
                      theory.scenario().kinetics().source().burst()))
              > critical) {
            significant++;
            String where =
                at < observables.sites().count()
                    ? observables.sites().describe(at)
                    : (row.name().equals(Observables.TOTAL)
                            ? "the total of"
                            : row.name() + " around")
                        + " cell "
                        + row.n(i);
            Place place =
                new Place(
                    where,
                    times[sample],
                    observed / expected - 1,
                    critical * Math.sqrt(variance / replicates) / expected);
            largest =
                expected > 0 && (largest == null || place.surely() > largest.surely())
                    ? place
                    : largest;
          }
        }
      }
    }
    return new Departure(tests, significant, Optional.ofNullable(largest));
  }

  public String describe() {
    return largest
        .map(
            place ->
                Words.count(significant)
                    + " of "
                    + Words.count(tests)
                    + " places and times depart, with "
                    + Words.percent(1 - Validation.FALSE_ALARM_RATE, 3)
                    + " confidence for all at once. The clearest is "
                    + place.describe()
                    + ".")
        .orElse("No departure was found in " + Words.count(tests) + " places and times.");
  }
}
