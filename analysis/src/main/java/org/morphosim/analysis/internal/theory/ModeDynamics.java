package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.SingularMatrixException;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scenario.Source;
import org.morphosim.sim.internal.scheme.Scheme;

/** The equations of motion of every mode, under one set of rates. */
final class ModeDynamics {
  private final ModeBasis basis;
  private final Scheme scheme;
  private final ModeMatrix matrix;
  private final int secretedRow;
  private final double[] secretion;
  private final double[] secretionByMode;

  /** Moves amplitudes on by a fixed time. */
  final class Step {
    /** For each mode, e^(Mt) − I with one more column for what is secreted meanwhile. */
    private final DMatrixRMaj[] changes;

    private Step(DMatrixRMaj[] changes) {
      this.changes = changes;
    }

    /** The amplitudes afterwards, counting only the molecules that were already there. */
    double[] carry(double[] amplitudes) {
      int width = basis.width();
      double[] after = new double[amplitudes.length];
      for (int mode = 0; mode < changes.length; mode++) {
        double[] change = changes[mode].data;
        for (int row = 0; row < width; row++) {
          double sum = 0;
          for (int column = 0; column < width; column++) {
            sum += change[row * (width + 1) + column] * amplitudes[mode * width + column];
          }
          after[mode * width + row] = amplitudes[mode * width + row] + sum;
        }
      }
      return after;
    }

    /** The amplitudes afterwards, secretion included. */
    double[] carryAndSecrete(double[] amplitudes) {
      int width = basis.width();
      double[] after = carry(amplitudes);
      for (int mode = 0; mode < changes.length; mode++) {
        for (int row = 0; row < width; row++) {
          after[mode * width + row] +=
              changes[mode].data[row * (width + 1) + width] * secretionOf(mode);
        }
      }
      return after;
    }

    /** The step of twice the time. */
    Step doubled() {
      return new Step(Arrays.stream(changes).map(Exponential::doubled).toArray(DMatrixRMaj[]::new));
    }
  }

  ModeDynamics(Sites sites, ModeBasis basis, Kinetics kinetics) {
    this.basis = basis;
    scheme = kinetics.scheme();
    matrix = new ModeMatrix(scheme, sites.tissue().cellSize());
    secretedRow = matrix.row(scheme.secretedPool());
    secretion = secretion(sites, kinetics);
    secretionByMode = basis.toModes(secretion);
  }

  /** The molecules per second that enter each site. */
  static double[] secretion(Sites sites, Kinetics kinetics) {
    Compartment gaps = sites.firstOf(kinetics.scheme().secretedPool());
    Source source = kinetics.source();
    double[] flux = new double[sites.count()];
    for (int n : sites.tissue().span(source.region()).numbers().toArray()) {
      flux[sites.at(gaps, n - 1)] += source.secretionRate() / 2;
      flux[sites.at(gaps, n)] += source.secretionRate() / 2;
    }
    return flux;
  }

  double[] secretion() {
    return secretion;
  }

  /** A time in which no mode changes much. */
  double briefTime() {
    return 0.05 / Math.max(1e-30, NormOps_DDRM.inducedP1(matrix.at(Math.PI)));
  }

  Step step(double time) {
    DMatrixRMaj[] changes = new DMatrixRMaj[basis.modes()];
    for (int mode = 0; mode < changes.length; mode++) {
      DMatrixRMaj augmented = new DMatrixRMaj(matrix.size() + 1, matrix.size() + 1);
      CommonOps_DDRM.insert(matrix.at(basis.wavenumber(mode)), augmented, 0, 0);
      augmented.set(secretedRow, matrix.size(), 1);
      changes[mode] = Exponential.minusIdentity(augmented, time);
    }
    return new Step(changes);
  }

  /** The amplitudes at which secretion balances degradation. There must be such a state. */
  double[] steadyState() {
    double[] amplitudes = new double[secretionByMode.length];
    if (secretionOf(0) == 0) {
      return amplitudes;
    }
    int[] filled = matrix.rows(scheme.reachableFrom(scheme.secretedPool())::contains);
    for (int mode = 0; mode < basis.modes(); mode++) {
      SimpleMatrix rates =
          SimpleMatrix.wrap(ModeMatrix.block(matrix.at(basis.wavenumber(mode)), filled));
      SimpleMatrix supply = new SimpleMatrix(filled.length, 1);
      supply.set(Arrays.binarySearch(filled, secretedRow), -secretionOf(mode));
      SimpleMatrix balance;
      try {
        balance = rates.solve(supply);
      } catch (SingularMatrixException e) {
        throw new InputException(
            "degradation is too slow beside the other rates for a steady state to be computed."
                + " Raise it, or make it zero.",
            e);
      }
      for (int i = 0; i < filled.length; i++) {
        amplitudes[mode * basis.width() + filled[i]] = balance.get(i);
      }
    }
    return amplitudes;
  }

  private double secretionOf(int mode) {
    return secretionByMode[mode * basis.width() + secretedRow];
  }
}
