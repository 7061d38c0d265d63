package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.SingularMatrixException;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.jspecify.annotations.Nullable;
import org.morphosim.sim.internal.geometry.Sites;
import org.morphosim.sim.internal.input.InputException;
import org.morphosim.sim.internal.scenario.Kinetics;
import org.morphosim.sim.internal.scheme.Scheme;

/** The equations of motion of every mode, under one set of rates. */
final class ModeDynamics implements Dynamics {
  private final ModeBasis basis;
  private final Scheme scheme;
  private final ModeMatrix matrix;
  private final int secretedRow;
  private final double[] secretion;
  private final double[] secretionByMode;
  private @Nullable Propagator last;
  private double lastTime;

  ModeDynamics(Sites sites, ModeBasis basis, Kinetics kinetics) {
    this.basis = basis;
    scheme = kinetics.scheme();
    matrix = new ModeMatrix(scheme, Lattice.of(sites.tissue()));
    secretedRow = matrix.row(scheme.secretedPool());
    secretion = Flows.secretion(sites, kinetics);
    double[] amplitudes = basis.fromSites(secretion);
    secretionByMode =
        IntStream.range(0, basis.modes())
            .mapToDouble(mode -> amplitudes[mode * basis.width() + secretedRow])
            .toArray();
  }

  @Override
  public double[] secretion() {
    return secretion;
  }

  @Override
  public double briefTime() {
    return Exponential.briefTime(matrix.at(Math.PI));
  }

  @Override
  public Supplier<double[]> course(double[] start, double span, boolean secreting) {
    if (last == null || span != lastTime) {
      last = propagator(span);
      lastTime = span;
    }
    UnaryOperator<double[]> step = secreting ? last::carryAndSecrete : last::carry;
    return Stream.iterate(step.apply(start), step).iterator()::next;
  }

  @Override
  public double[] outlook(double[] start, double[] weights, double[] delays, boolean secreting) {
    return Propagator.outlook(this::propagator, start, weights, delays, secreting);
  }

  @Override
  public Propagator propagator(double time) {
    DMatrixRMaj[] changes = new DMatrixRMaj[basis.modes()];
    for (int mode = 0; mode < changes.length; mode++) {
      DMatrixRMaj augmented = new DMatrixRMaj(matrix.size() + 1, matrix.size() + 1);
      CommonOps_DDRM.insert(matrix.at(basis.wavenumber(mode)), augmented, 0, 0);
      augmented.set(secretedRow, matrix.size(), 1);
      changes[mode] = Exponential.minusIdentity(augmented, time);
    }
    return new Propagator(changes, secretionByMode);
  }

  @Override
  public Optional<double[]> steadyState() {
    double[] amplitudes = new double[basis.size()];
    if (secretionByMode[0] == 0) {
      return Optional.of(amplitudes);
    }
    if (scheme.trap().isPresent()) {
      return Optional.empty();
    }
    int[] filled = matrix.rows(scheme.reachableFrom(scheme.secretedPool())::contains);
    for (int mode = 0; mode < basis.modes(); mode++) {
      SimpleMatrix rates =
          SimpleMatrix.wrap(ModeMatrix.block(matrix.at(basis.wavenumber(mode)), filled));
      SimpleMatrix supply = new SimpleMatrix(filled.length, 1);
      supply.set(Arrays.binarySearch(filled, secretedRow), -secretionByMode[mode]);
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
    return Optional.of(amplitudes);
  }
}
