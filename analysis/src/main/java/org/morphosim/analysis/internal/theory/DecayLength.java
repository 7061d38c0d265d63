package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.complex.Complex;
import org.hipparchus.util.FastMath;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The length over which the far tail of the steady gradient falls by a factor of e, in micrometres.
 * It is zero if molecules cannot travel, and infinite if they travel for ever.
 *
 * @param exact a/σ, where σ is the smallest positive root of det M(σ) = 0
 * @param approximate the limit for λ ≫ a, which is the paper's approximation
 * @param recyclingShare the share of the approximate λ² that remains without diffusion
 * @param withoutDiffusion the exact length if no pool diffuses
 * @param withoutRecycling the exact length if nothing returns from inside a cell
 */
public record DecayLength(
    double exact,
    double approximate,
    double recyclingShare,
    double withoutDiffusion,
    double withoutRecycling) {
  /** A mechanism is idle if switching it off changes λ by less than this share. */
  private static final double NEGLIGIBLE = 0.01;

  public static DecayLength of(Scheme scheme, double cellSize) {
    double reach = reach(scheme, cellSize);
    double still = reach(diffusionOff(scheme), cellSize);
    return new DecayLength(
        length(reach, cellSize),
        cellSize * Math.sqrt(reach) / 2,
        still / reach,
        length(still, cellSize),
        length(reach(recyclingOff(scheme), cellSize), cellSize));
  }

  public static DecayLength of(Scenario scenario) {
    return of(scenario.kinetics().scheme(), scenario.tissue().cellSize());
  }

  /** The name of the transport regime. It is pure only if the other mechanism is idle. */
  public String regime() {
    if (exact == 0 || Double.isInfinite(exact)) {
      return exact == 0 ? "no transport" : "no decay";
    }
    boolean needsDiffusion = Math.abs(withoutDiffusion / exact - 1) >= NEGLIGIBLE;
    boolean needsRecycling = Math.abs(withoutRecycling / exact - 1) >= NEGLIGIBLE;
    if (needsDiffusion == needsRecycling) {
      return "diffusion combined with transcytosis";
    }
    return needsDiffusion ? "extracellular diffusion" : "transcytosis";
  }

  private static double length(double reach, double cellSize) {
    return reach == 0 ? 0 : cellSize / (2 * FastMath.asinh(1 / Math.sqrt(reach)));
  }

  private static Scheme diffusionOff(Scheme scheme) {
    return new Scheme(
        scheme.pools().stream().map(pool -> new Scheme.Pool(pool.name(), pool.place(), 0)).toList(),
        scheme.transitions());
  }

  private static Scheme recyclingOff(Scheme scheme) {
    IntPredicate inside =
        pool -> pool == Scheme.DEGRADED || scheme.pools().get(pool).place() == Place.CELL;
    return new Scheme(
        scheme.pools(),
        scheme.transitions().stream()
            .filter(t -> !inside.test(t.from()) || inside.test(t.to()))
            .toList());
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
