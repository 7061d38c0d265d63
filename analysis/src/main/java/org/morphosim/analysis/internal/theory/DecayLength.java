package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The length over which the steady gradient falls by a factor of e, in micrometres. It is zero if
 * molecules cannot travel, and infinite if they travel for ever.
 *
 * @param exact a/σ, where σ is the smallest positive root of det M(σ) = 0
 * @param approximate the limit for λ ≫ a, which is the paper's approximation
 * @param recyclingShare the share of the approximate λ² that remains without diffusion
 */
public record DecayLength(double exact, double approximate, double recyclingShare) {
  public static DecayLength of(Scheme scheme, double cellSize) {
    double reach = reach(scheme, cellSize);
    double halfSigma = FastMath.asinh(1 / Math.sqrt(reach));
    Scheme still =
        new Scheme(
            scheme.pools().stream()
                .map(pool -> new Scheme.Pool(pool.name(), pool.place(), 0))
                .toList(),
            scheme.transitions());
    return new DecayLength(
        reach == 0 ? 0 : cellSize / (2 * halfSigma),
        cellSize * Math.sqrt(reach) / 2,
        reach(still, cellSize) / reach);
  }

  public static DecayLength of(Scenario scenario) {
    return of(scenario.kinetics().scheme(), scenario.tissue().cellSize());
  }

  /** The name of the transport regime. One that gives under 1% of λ² is not counted. */
  public String regime() {
    if (Double.isNaN(recyclingShare)) {
      return exact == 0 ? "no transport" : "no decay";
    }
    if (recyclingShare < 0.01) {
      return "extracellular diffusion";
    }
    return recyclingShare > 0.99 ? "transcytosis" : "diffusion combined with transcytosis";
  }

  /**
   * 1/sinh²(σ/2). With ξ = −sinh²(σ/2), the condition det(M₀ + ξ·M₁) = 0 makes this the largest
   * eigenvalue of M₀⁻¹·M₁, taken over the pools that carry secreted molecules onward.
   */
  private static double reach(Scheme scheme, double cellSize) {
    ModeMatrix matrix = new ModeMatrix(scheme, cellSize);
    double largest = 0;
    for (int[] block : matrix.coupledRows()) {
      DMatrixRMaj slope = ModeMatrix.block(matrix.slope(), block);
      Set<Integer> pools = Arrays.stream(block).mapToObj(matrix::pool).collect(Collectors.toSet());
      if (pools.stream().anyMatch(scheme::carries) && CommonOps_DDRM.elementMaxAbs(slope) > 0) {
        if (pools.containsAll(scheme.reachableFrom(matrix.pool(block[0])))) {
          return Double.POSITIVE_INFINITY;
        }
        SimpleMatrix ratio =
            SimpleMatrix.wrap(ModeMatrix.block(matrix.linearForm(0), block))
                .solve(SimpleMatrix.wrap(slope));
        for (Complex value : Eigenvalues.of(ratio.getDDRM())) {
          largest = value.getImaginary() == 0 ? Math.max(largest, value.getReal()) : largest;
        }
      }
    }
    return largest;
  }
}
