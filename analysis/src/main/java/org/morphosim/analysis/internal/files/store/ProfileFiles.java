package org.morphosim.analysis.internal.files.store;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.Profiles;

/** Writes {@code profiles.csv} and {@code frap.csv}. */
public final class ProfileFiles {
  private ProfileFiles() {}

  /** Writes the theory and, if there is one, the ensemble beside it. */
  public static void write(ResultFolder folder, Prediction theory, @Nullable Profiles ensemble) {
    double[] times = theory.scenario().sampling().times();
    Profiles simulated =
        ensemble == null ? unknown(times.length, theory.observables().count()) : ensemble;
    folder.write(
        ResultFolder.PROFILES,
        Csv.table(
            "time_s,pool,n,x_um,mean,sd,theory,theory_sd",
            csv ->
                IntStream.range(0, times.length)
                    .forEach(sample -> writeSample(csv, theory, simulated, sample))));
    if (theory.hasBleach()) {
      double[] mean = theory.recovery(simulated);
      double[] deviation = theory.recoveryDeviation(simulated);
      double[] expected = theory.recovery(theory.profiles());
      folder.write(
          ResultFolder.FRAP,
          Csv.table(
              "time_s,mean,sd,theory",
              csv ->
                  IntStream.range(0, times.length)
                      .forEach(i -> csv.row(times[i], mean[i], deviation[i], expected[i]))));
    }
  }

  private static void writeSample(Csv csv, Prediction theory, Profiles ensemble, int sample) {
    double time = theory.scenario().sampling().time(sample);
    for (Observables.Row row : theory.observables().rows()) {
      double[] positions = row.positions();
      for (int i = 0; i < row.length(); i++) {
        int at = row.observable(i);
        csv.row(
            time,
            row.name(),
            row.n(i),
            positions[i],
            ensemble.means(sample)[at],
            ensemble.deviations(sample)[at],
            theory.profiles().means(sample)[at],
            theory.profiles().deviations(sample)[at]);
      }
    }
  }

  private static Profiles unknown(int samples, int observables) {
    double[] blank = new double[observables];
    Arrays.fill(blank, Double.NaN);
    double[][] all = new double[samples][];
    Arrays.fill(all, blank);
    return new Profiles(all, all);
  }
}
