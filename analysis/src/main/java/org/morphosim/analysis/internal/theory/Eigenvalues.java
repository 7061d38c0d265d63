package org.morphosim.analysis.internal.theory;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;

/** Eigenvalues of small matrices, through EJML's real decomposition. */
public final class Eigenvalues {
  private Eigenvalues() {}

  /** The eigenvalues of a real matrix, by rising real part. */
  public static List<Complex> of(DMatrixRMaj matrix) {
    double size = CommonOps_DDRM.elementMaxAbs(matrix);
    if (size == 0) {
      return Collections.nCopies(matrix.numRows, Complex.ZERO);
    }
    EigenDecomposition_F64<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.eig(matrix.numRows, false, false);
    DMatrixRMaj scaled = matrix.copy();
    int exponent = Math.getExponent(size);
    CommonOps_DDRM.scale(Math.scalb(1.0, -exponent), scaled);
    if (!solver.decompose(scaled)) {
      throw new IllegalStateException("no eigenvalues were found for " + matrix);
    }
    return IntStream.range(0, matrix.numRows)
        .mapToObj(solver::getEigenvalue)
        .map(
            value ->
                new Complex(
                    Math.scalb(value.real, exponent), Math.scalb(value.imaginary, exponent)))
        .sorted(
            Comparator.comparingDouble(Complex::getReal).thenComparingDouble(Complex::getImaginary))
        .toList();
  }

  /**
   * The eigenvalues of a complex matrix. Its real form also has their conjugates, so they are first
   * all lifted above the real axis, where they can be told apart.
   */
  static List<Complex> of(DMatrixRMaj real, DMatrixRMaj imaginary) {
    double lift =
        2 * (NormOps_DDRM.inducedP1(real) + NormOps_DDRM.inducedP1(imaginary)) + Double.MIN_NORMAL;
    SimpleMatrix lifted =
        SimpleMatrix.wrap(imaginary).plus(lift, SimpleMatrix.identity(real.numRows));
    return of(realForm(SimpleMatrix.wrap(real), lifted).getDDRM()).stream()
        .filter(value -> value.getImaginary() > 0)
        .map(value -> value.subtract(new Complex(0, lift)))
        .toList();
  }

  /**
   * How fast an eigenvalue moves as {@code change} is added to the matrix. Close to the eigenvalue
   * the resolvent R is a multiple of the projector onto it, so the answer is tr(R·change)/tr(R).
   */
  static Complex derivative(DMatrixRMaj matrix, Complex eigenvalue, DMatrixRMaj change) {
    int n = matrix.numRows;
    double offset = 1e-13 * NormOps_DDRM.inducedP1(matrix) + 1e-100;
    ZMatrixRMaj resolvent = new ZMatrixRMaj(n, n);
    CommonOps_ZDRM.convert(matrix, resolvent);
    for (int i = 0; i < n; i++) {
      resolvent.set(
          i, i, matrix.get(i, i) - eigenvalue.getReal() - offset, -eigenvalue.getImaginary());
    }
    CommonOps_ZDRM.invert(resolvent);
    Complex weighted = Complex.ZERO;
    Complex trace = Complex.ZERO;
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        Complex entry = new Complex(resolvent.getReal(i, j), resolvent.getImag(i, j));
        weighted = weighted.add(entry.multiply(change.get(j, i)));
        trace = i == j ? trace.add(entry) : trace;
      }
    }
    return weighted.divide(trace);
  }

  private static SimpleMatrix realForm(SimpleMatrix real, SimpleMatrix imaginary) {
    return real.concatColumns(imaginary.negative()).concatRows(imaginary.concatColumns(real));
  }
}
