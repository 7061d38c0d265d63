package org.morphosim.analysis.internal.theory;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The matrix exponential, by scaling and squaring. It needs no eigenvectors, so defective matrices
 * are no special case. It works on e^A − I, as {@code expm1} does, so that a slow rate is not lost
 * beside the identity when a fast one forces many squarings.
 */
final class Exponential {
  /** At this norm, the first term left out of the series is below 10⁻¹⁷ of the sum. */
  private static final double SMALL_NORM = 1 / 16.0;

  private static final int TERMS = 9;

  private Exponential() {}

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

  /** Given e^A − I, returns e^(2A) − I. */
  static DMatrixRMaj doubled(DMatrixRMaj change) {
    DMatrixRMaj result = CommonOps_DDRM.mult(change, change, null);
    CommonOps_DDRM.addEquals(result, 2, change);
    return result;
  }
}
