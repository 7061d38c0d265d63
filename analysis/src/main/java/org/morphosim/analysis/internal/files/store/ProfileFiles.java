package org.morphosim.analysis.internal.files.store;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.morphosim.analysis.internal.theory.Prediction;
import org.morphosim.analysis.internal.theory.observable.Observables;
import org.morphosim.analysis.internal.theory.observable.PoolProfile;
import org.morphosim.analysis.internal.theory.observable.Profiles;
import org.morphosim.sim.internal.geometry.Tissue;
import org.morphosim.sim.internal.scenario.Readout;

/**
 * Writes {@code profiles.csv}, a sheet's {@code cells.csv}, {@code frap.csv} and {@code
 * readouts.csv}.
 */
public final class ProfileFiles {
  private record Place(Csv.Cells description, PoolProfile pool, int index) {
    void addRow(Csv csv, Csv.Cells time, double[][] columns) {
      csv.add(time).add(description);
      for (double[] column : columns) {
        csv.add(pool.pick(column, index));
      }
      csv.endRow();
    }
  }

  private ProfileFiles() {}

  /** Writes the theory and, if there is one, the ensemble beside it. */
  public static void write(ResultFolder folder, Prediction theory, @Nullable Profiles ensemble) {
    double[] times = theory.scenario().sampling().times();
    Profiles simulated =
        ensemble == null ? unknown(times.length, theory.observables().count()) : ensemble;
    Observables observables = theory.observables();
    Tissue tissue = theory.scenario().tissue();
    folder.write(
        ResultFolder.PROFILES,
        table(
            "time_s,pool,n,x_um",
            observables.rows(),
            (row, i) -> new Csv.Cells(row.name(), row.n(i), row.position(i)),
            theory,
            simulated));
    if (!tissue.isRow()) {
      folder.write(
          "cells.csv",
          table(
              "time_s,cell,x_um,y_um,pool",
              observables.byCell(),
              (row, i) ->
                  new Csv.Cells(row.n(i), row.position(i), tissue.cell(i).centre().y(), row.name()),
              theory,
              simulated));
    }
    List<Readout> readouts = theory.scenario().readouts();
    if (!readouts.isEmpty()) {
      folder.write(
          "readouts.csv",
          Csv.table(
              "readout,time_s,mean,sd,theory",
              csv -> {
                for (int index = 0; index < readouts.size(); index++) {
                  int at = observables.readout(index);
                  for (int i = 0; i < times.length; i++) {
                    csv.row(
                        readouts.get(index).name(),
                        times[i],
                        simulated.means(i)[at],
                        simulated.deviations(i)[at],
                        theory.profiles().means(i)[at]);
                  }
                }
              }));
    }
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

  /** A row for each sample and each place of each pool, which {@code where} describes. */
  private static ResultFolder.Content table(
      String header,
      List<PoolProfile> pools,
      BiFunction<PoolProfile, Integer, Csv.Cells> where,
      Prediction theory,
      Profiles ensemble) {
    double[] times = theory.scenario().sampling().times();
    List<Place> places = new ArrayList<>();
    for (PoolProfile pool : pools) {
      for (int i = 0; i < pool.length(); i++) {
        places.add(new Place(where.apply(pool, i), pool, i));
      }
    }
    return Csv.table(
        header + ",mean,sd,theory,theory_sd",
        csv -> {
          for (int sample = 0; sample < times.length; sample++) {
            Csv.Cells time = new Csv.Cells(times[sample]);
            double[][] columns = {
              ensemble.means(sample),
              ensemble.deviations(sample),
              theory.profiles().means(sample),
              theory.profiles().deviations(sample)
            };
            for (Place place : places) {
              place.addRow(csv, time, columns);
            }
          }
        });
  }

  private static Profiles unknown(int samples, int observables) {
    double[] blank = new double[observables];
    Arrays.fill(blank, Double.NaN);
    double[][] all = new double[samples][];
    Arrays.fill(all, blank);
    return new Profiles(all, all);
  }
}
