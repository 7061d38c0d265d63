package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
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

  /** The decay length in a row. */
  public static DecayLength of(Scheme scheme, double cellSize) {
    return of(scheme, Lattice.row(cellSize));
  }

  /** The decay length in a row, or along x in a hexagonal sheet. */
  public static DecayLength of(Scenario scenario) {
    return of(scenario.kinetics().scheme(), Lattice.of(scenario.tissue()));
  }

  private static DecayLength of(Scheme scheme, Lattice lattice) {
    Lattice row = lattice.equivalentRow();
    double reach = reach(scheme, row);
    return new DecayLength(
        length(scheme, lattice),
        row.cellSize() * Math.sqrt(reach) / 2,
        reach(diffusionOff(scheme), row) / reach,
        length(diffusionOff(scheme), lattice),
        length(recyclingOff(scheme), lattice));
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

  private static double length(Scheme scheme, Lattice lattice) {
    Lattice row = lattice.equivalentRow();
    double reach = reach(scheme, row);
    double inRow = reach == 0 ? 0 : row.cellSize() / (2 * FastMath.asinh(1 / Math.sqrt(reach)));
    if (lattice.isRow() || inRow == 0 || Double.isInfinite(inRow)) {
      return inRow;
    }
    // On a sheet M is not linear in ξ, so the slope at which a profile stops fading is sought.
    ModeMatrix matrix = new ModeMatrix(scheme, lattice);
    int[] rows = carryingBlocks(scheme, matrix).stream().flatMapToInt(Arrays::stream).toArray();
    UnivariateFunction growth =
        sigma ->
            Eigenvalues.of(ModeMatrix.block(matrix.atSlope(sigma), rows))
                .get(rows.length - 1)
                .getReal();
    double guess = lattice.cellSize() / inRow;
    // Where round-off hides the root, λ is so long that the equivalent row has it exactly.
    return guess > 1e-4 && growth.value(guess / 2) < 0 && growth.value(2 * guess) > 0
        ? lattice.cellSize() / new BrentSolver(1e-13, 0, 0).solve(200, growth, guess / 2, 2 * guess)
        : inRow;
  }

  /** The blocks whose pools carry secreted molecules onward. */
  private static List<int[]> carryingBlocks(Scheme scheme, ModeMatrix matrix) {
    return matrix.coupledRows().stream()
        .filter(block -> Arrays.stream(block).map(matrix::pool).anyMatch(scheme::carries))
        .filter(block -> CommonOps_DDRM.elementMaxAbs(ModeMatrix.block(matrix.slope(), block)) > 0)
        .toList();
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
  private static double reach(Scheme scheme, Lattice row) {
    ModeMatrix matrix = new ModeMatrix(scheme, row);
    double largest = 0;
    for (int[] block : carryingBlocks(scheme, matrix)) {
      DMatrixRMaj slope = ModeMatrix.block(matrix.slope(), block);
      Set<Integer> pools = Arrays.stream(block).mapToObj(matrix::pool).collect(Collectors.toSet());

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
    return largest;
  }
}
