package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.hipparchus.complex.Complex;
import org.morphosim.sim.internal.geometry.Hexagonal;
import org.morphosim.sim.internal.scenario.Scenario;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The relaxation rates s(q) of a scheme: minus the eigenvalues of M. Mobile modes come first,
 * fastest first at q = 0, and then the immobile ones.
 *
 * <p>M is split into blocks of compartments that feed one another. Branches of different blocks
 * cross freely, and taking each block alone keeps them apart even where they meet.
 */
public final class Spectrum {
  /** Branches are followed in steps of q no larger than this. */
  private static final double STEP = Math.PI / 400;

  private final ModeMatrix matrix;
  private final int[] mobile;
  private final int[] mobileAndReached;
  private final List<int[]> blocks;
  private final List<Branch> branches = new ArrayList<>();

  /** A mode, with its block and its place among that block's eigenvalues at q = 0. */
  private record Branch(Mode mode, int block, int place) {}

  /** The spectrum of a row. */
  public Spectrum(Scheme scheme, double cellSize) {
    this(scheme, Lattice.row(cellSize));
  }

  private Spectrum(Scheme scheme, Lattice lattice) {
    double cellSize = lattice.cellSize();
    matrix = new ModeMatrix(scheme, lattice);
    blocks = matrix.coupledRows();
    mobile = matrix.rows(scheme::isMobile);
    Set<Integer> reached = scheme.reachableFrom(scheme.secretedPool());
    mobileAndReached = matrix.rows(pool -> scheme.isMobile(pool) && reached.contains(pool));
    for (int block = 0; block < blocks.size(); block++) {
      DMatrixRMaj atZero = ModeMatrix.block(matrix.linearForm(0), blocks.get(block));
      DMatrixRMaj slope = ModeMatrix.block(matrix.slope(), blocks.get(block));
      List<Complex> values = Eigenvalues.of(atZero);
      for (int place = 0; place < values.size(); place++) {
        Complex value = values.get(place);
        double rate =
            -value.getReal() > 1e-15 * NormOps_DDRM.inducedP1(atZero) ? -value.getReal() : 0;
        double diffusion =
            0 - cellSize * cellSize / 4 * Eigenvalues.derivative(atZero, value, slope).getReal();
        // A sheet's hops enter M at q = 0, and leave their round-off in a curvature that is zero.
        diffusion =
            !lattice.isRow()
                    && Math.abs(diffusion)
                        < 1e-12 * cellSize * cellSize * NormOps_DDRM.inducedP1(atZero)
                ? 0
                : diffusion;
        // Branches of a sheet that start together part with curvatures that this does not separate.
        boolean shared =
            !lattice.isRow()
                && values.stream()
                        .filter(other -> other.subtract(value).norm() <= 1e-9 * value.norm())
                        .count()
                    > 1;
        Mode mode =
            new Mode(
                rate,
                0 - value.getImaginary(),
                shared ? Double.NaN : diffusion,
                Arrays.binarySearch(mobile, blocks.get(block)[0]) >= 0,
                reached.contains(matrix.pool(blocks.get(block)[0])));
        branches.add(new Branch(mode, block, place));
      }
    }
    branches.sort(
        Comparator.comparing(
            Branch::mode,
            Comparator.comparing(Mode::mobile)
                .thenComparingDouble(Mode::rate)
                .thenComparingDouble(Mode::diffusion)
                .reversed()));
  }

  /** Why a scenario has no modes, and so no K₂, D₂ or λ; empty if it has them. */
  public static Optional<String> whyNone(Scenario scenario) {
    if (!scenario.isLinear()) {
      return Optional.of("finite receptors make the model nonlinear");
    }
    if (!scenario.kinetics().isUniform()) {
      return Optional.of("the cells do not all have the same rates");
    }
    return scenario.tissue().isRow() || scenario.tissue().layout() instanceof Hexagonal
        ? Optional.empty()
        : Optional.of("the cells do not all have the same shape");
  }

  /** The spectrum of a scenario's rates before any event; for a hexagonal sheet, along x. */
  public static Spectrum of(Scenario scenario) {
    return new Spectrum(scenario.kinetics().scheme(), Lattice.of(scenario.tissue()));
  }

  public List<Mode> modes() {
    return branches.stream().map(Branch::mode).toList();
  }

  /** The index of the slowest mobile mode that secreted molecules reach: the paper's K₂ and D₂. */
  public int slowIndex() {
    return modes().stream().map(mode -> mode.mobile() && mode.reached()).toList().lastIndexOf(true);
  }

  public Mode slowMode() {
    return modes().get(slowIndex());
  }

  /** The rates of every mode at rising wavenumbers, as {@code [mode][wavenumber]}. */
  public Complex[][] dispersion(double[] wavenumbers) {
    Complex[][] rates = new Complex[branches.size()][wavenumbers.length];
    List<List<Complex>> followed =
        blocks.stream()
            .map(block -> eigenvalues(block, 0))
            .collect(Collectors.toCollection(ArrayList::new));
    double q = 0;
    for (int i = 0; i < wavenumbers.length; i++) {
      while (q < wavenumbers[i]) {
        q = Math.min(wavenumbers[i], q + STEP);
        for (int block = 0; block < blocks.size(); block++) {
          followed.set(block, matched(followed.get(block), eigenvalues(blocks.get(block), q)));
        }
      }
      for (int mode = 0; mode < rates.length; mode++) {
        Branch branch = branches.get(mode);
        rates[mode][i] = Complex.ZERO.subtract(followed.get(branch.block()).get(branch.place()));
      }
    }
    return rates;
  }

  /** A row's mobile modes' rates at a complex wavenumber z = σ + iq, by falling real part. */
  public List<Complex> mobileRatesAt(Complex z) {
    return ratesAt(z, mobile);
  }

  /** The slowest of those rates that belongs to pools which secreted molecules reach. */
  public Complex slowRateAt(Complex z) {
    List<Complex> rates = ratesAt(z, mobileAndReached);
    return rates.get(rates.size() - 1);
  }

  private List<Complex> ratesAt(Complex z, int[] rows) {
    Complex xi = z.divide(2).sinh().square().negate();
    DMatrixRMaj imaginary = ModeMatrix.block(matrix.slope(), rows);
    CommonOps_DDRM.scale(xi.getImaginary(), imaginary);
    return Eigenvalues.of(ModeMatrix.block(matrix.linearForm(xi.getReal()), rows), imaginary)
        .stream()
        .map(Complex::negate)
        .toList();
  }

  private List<Complex> eigenvalues(int[] block, double q) {
    return Eigenvalues.of(ModeMatrix.block(matrix.at(q), block));
  }

  /** Reorders values until no swap brings them closer to the ones before. */
  private static List<Complex> matched(List<Complex> before, List<Complex> values) {
    List<Complex> order = new ArrayList<>(values);
    for (boolean improved = true; improved; ) {
      improved = false;
      for (int i = 0; i < order.size(); i++) {
        for (int j = 0; j < i; j++) {
          Complex alignment =
              before
                  .get(i)
                  .subtract(before.get(j))
                  .conjugate()
                  .multiply(order.get(i).subtract(order.get(j)));
          if (alignment.getReal() < -1e-9 * alignment.norm()) {
            Collections.swap(order, i, j);
            improved = true;
          }
        }
      }
    }
    return order;
  }
}
