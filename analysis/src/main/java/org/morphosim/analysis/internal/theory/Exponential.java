package org.morphosim.analysis.internal.theory;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.simple.SimpleMatrix;

/**
 * The matrix exponential, by scaling and squaring. It needs no eigenvectors, so defective matrices
 * are no special case. It works on e^A − I, as {@code expm1} does, so that a slow rate is not lost
 * beside the identity when a fast one forces many squarings.
 */
final class Exponential {
  /** At this norm, the first term left out of the series is below 10⁻¹⁷ of the sum. */
  private static final double SMALL_NORM = 1 / 16.0;

  private static final int TERMS = 9;

  private static final int RESOLVENT_HALVINGS = 10;
  private static final int RESOLVENT_TERMS = 14;

  private Exponential() {}

  /** A time in which a matrix changes little. */
  static double briefTime(DMatrixRMaj matrix) {
    return 0.05 / Math.max(1e-30, NormOps_DDRM.inducedP1(matrix));
  }

  /** How often a time must be halved before the series can take it. */
  private static int halvings(DMatrixRMaj matrix, double time) {
    return Math.max(0, Math.getExponent(NormOps_DDRM.inducedP1(matrix) * time / SMALL_NORM) + 1);
  }

  /** Returns e^(matrix·time) − I. */
  static DMatrixRMaj minusIdentity(DMatrixRMaj matrix, double time) {
    int halvings = halvings(matrix, time);
    double step = Math.scalb(time, -halvings);
    DMatrixRMaj sum = matrix.createLike();
    DMatrixRMaj next = matrix.createLike();
    for (int order = TERMS; order > 0; order--) {
      CommonOps_DDRM.mult(matrix, sum, next);
      CommonOps_DDRM.add(step / order, matrix, step / order, next, sum);
    }
    for (int i = 0; i < halvings; i++) {
      sum = doubled(sum);
    }
    return sum;
  }

  /**
   * Returns e^(A·time) − I given H = (I − A)⁻¹, without inverting H, which would cost the slow
   * rates as many digits as the fast ones exceed them.
   *
   * <p>A short step z = A·h is a series in u = z/(1 − z), which is bounded however fast a rate is.
   * The series is exact for every rate that outlasts the squarings, and damps all the others.
   */
  static DMatrixRMaj minusIdentityFromResolvent(DMatrixRMaj resolvent, double time) {
    SimpleMatrix h = SimpleMatrix.wrap(resolvent);
    SimpleMatrix identity = SimpleMatrix.identity(resolvent.numRows);
    SimpleMatrix scaled = h.minus(identity).scale(Math.scalb(time, -RESOLVENT_HALVINGS));
    SimpleMatrix u = h.minus(scaled).solve(scaled);
    // The coefficients of f = e^(u/(1 + u)) follow from (1 + u)²·f′ = f.
    double[] terms = new double[RESOLVENT_TERMS + 1];
    terms[1] = 1;
    for (int n = 1; n < RESOLVENT_TERMS; n++) {
      terms[n + 1] = ((1 - 2 * n) * terms[n] - (n - 1) * terms[n - 1]) / (n + 1);
    }
    SimpleMatrix sum = identity.createLike();
    for (int n = RESOLVENT_TERMS; n > 0; n--) {
      sum = u.mult(sum.plus(terms[n], identity));
    }
    DMatrixRMaj change = sum.getDDRM();
    for (int i = 0; i < RESOLVENT_HALVINGS; i++) {
      change = doubled(change);
    }
    return change;
  }

  /** Given e^A − I, returns e^(2A) − I. */
  static DMatrixRMaj doubled(DMatrixRMaj change) {
    DMatrixRMaj result = CommonOps_DDRM.mult(change, change, null);
    CommonOps_DDRM.addEquals(result, 2, change);
    return result;
  }
}
