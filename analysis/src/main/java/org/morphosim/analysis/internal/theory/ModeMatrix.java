package org.morphosim.analysis.internal.theory;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The small matrix M by which one mode evolves, d(amplitudes)/dt = M·amplitudes, in the coordinates
 * of {@link ModeBasis}. It has a row and a column for each compartment.
 */
final class ModeMatrix {
  private final Scheme scheme;
  private final double cellSize;
  private final List<Compartment> compartments;

  /**
   * What crossing between a gap and a cell or face does to an amplitude, as a factor on the rate.
   * The odd factors concern the left − right entry of a face pool.
   */
  private record Crossing(double intoCell, double intoGap, double oddIntoCell, double oddIntoGap) {}

  ModeMatrix(Scheme scheme, double cellSize) {
    this.scheme = scheme;
    this.cellSize = cellSize;
    compartments = Compartment.of(scheme);
  }

  int size() {
    return compartments.size();
  }

  /** The row of a pool; for a face pool, that of left + right. */
  int row(int pool) {
    return compartments.stream().map(Compartment::pool).toList().indexOf(pool);
  }

  /** The rows of the pools that pass a test. */
  int[] rows(IntPredicate pools) {
    return IntStream.range(0, size())
        .filter(row -> pools.test(compartments.get(row).pool()))
        .toArray();
  }

  int pool(int row) {
    return compartments.get(row).pool();
  }

  /** Groups of rows that all feed one another. M's eigenvalues are those of these blocks. */
  List<int[]> coupledRows() {
    DMatrixRMaj generic = at(1);
    boolean[][] feeds = new boolean[size()][size()];
    for (int from = 0; from < size(); from++) {
      for (int to = 0; to < size(); to++) {
        feeds[from][to] = from == to || generic.get(to, from) != 0;
      }
    }
    for (int via = 0; via < size(); via++) {
      for (boolean[] from : feeds) {
        for (int to = 0; to < size(); to++) {
          from[to] |= from[via] && feeds[via][to];
        }
      }
    }
    return IntStream.range(0, size())
        .mapToObj(
            row ->
                IntStream.range(0, size())
                    .filter(other -> feeds[row][other] && feeds[other][row])
                    .boxed()
                    .toList())
        .distinct()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  /** M at wavenumber q, in radians per cell. */
  DMatrixRMaj at(double q) {
    double cos = StrictMath.cos(q / 2);
    double sin = StrictMath.sin(q / 2);
    return build(sin * sin, new Crossing(cos, cos, sin, sin));
  }

  /**
   * A matrix with the eigenvalues of M that is linear in ξ = sin²(q/2), and so carries over to
   * complex and imaginary q. It is M with the gaps' amplitudes scaled by cos(q/2), and those of
   * left − right by cot(q/2).
   */
  DMatrixRMaj linearForm(double xi) {
    return build(xi, new Crossing(1, 1 - xi, 1, xi));
  }

  /** The derivative of {@link #linearForm} with respect to ξ. */
  DMatrixRMaj slope() {
    return CommonOps_DDRM.subtract(linearForm(1), linearForm(0), null);
  }

  /** The part of a matrix in these rows and the same columns. */
  static DMatrixRMaj block(DMatrixRMaj matrix, int[] rows) {
    return CommonOps_DDRM.extract(matrix, rows, rows.length, rows, rows.length, null);
  }

  private DMatrixRMaj build(double xi, Crossing crossing) {
    DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
    for (int row = 0; row < size(); row++) {
      int pool = compartments.get(row).pool();
      double hopping = 4 * xi * scheme.pools().get(pool).diffusion() / (cellSize * cellSize);
      matrix.set(row, row, -scheme.exitRate(pool) - hopping);
    }
    for (Scheme.Transition transition : scheme.transitions()) {
      if (transition.to() != Scheme.DEGRADED) {
        addTransfer(matrix, transition, crossing);
      }
    }
    return matrix;
  }

  private void addTransfer(DMatrixRMaj matrix, Scheme.Transition transition, Crossing crossing) {
    int from = row(transition.from());
    int to = row(transition.to());
    Place origin = compartments.get(from).place();
    Place target = compartments.get(to).place();
    double rate = transition.rate();
    if (origin == Place.GAP && target != Place.GAP) {
      matrix.add(to, from, rate * crossing.intoCell());
      if (target == Place.FACE) {
        matrix.add(to + 1, from, rate * crossing.oddIntoCell());
      }
    } else if (origin != Place.GAP && target == Place.GAP) {
      matrix.add(to, from, rate * crossing.intoGap());
      if (origin == Place.FACE) {
        matrix.add(to, from + 1, rate * crossing.oddIntoGap());
      }
    } else {
      matrix.add(to, from, rate);
      if (origin == Place.FACE && target == Place.FACE) {
        matrix.add(to + 1, from + 1, rate);
      }
    }
  }
}
