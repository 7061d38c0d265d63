package org.morphosim.analysis.internal.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.morphosim.sim.internal.scheme.Place;
import org.morphosim.sim.internal.scheme.Scheme;

/**
 * The small matrix M by which one mode evolves, d(amplitudes)/dt = M·amplitudes, in the coordinates
 * of {@link ModeBasis}. It has a row and a column for each pool in the cells, one for each kind of
 * gap, and two for each kind of face. In a row of cells these are the compartments.
 */
final class ModeMatrix {
  private final Scheme scheme;
  private final Lattice lattice;
  private final List<Entry> entries = new ArrayList<>();

  /** A pool's part in one kind of gap or face. The odd part of a face pool is left − right. */
  private record Entry(int pool, int kind, boolean odd) {}

  /**
   * What crossing between a gap and a cell or face does to an amplitude, as a factor on the rate.
   * The odd factors concern the left − right entry of a face pool.
   */
  private record Crossing(double intoCell, double intoGap, double oddIntoCell, double oddIntoGap) {}

  ModeMatrix(Scheme scheme, Lattice lattice) {
    this.scheme = scheme;
    this.lattice = lattice;
    for (int pool = 0; pool < scheme.pools().size(); pool++) {
      for (int kind = 0; kind < (place(pool) == Place.CELL ? 1 : lattice.kinds().size()); kind++) {
        entries.add(new Entry(pool, kind, false));
        if (place(pool) == Place.FACE) {
          entries.add(new Entry(pool, kind, true));
        }
      }
    }
  }

  int size() {
    return entries.size();
  }

  /** The row of a pool; for a face pool, that of left + right. */
  int row(int pool) {
    return row(pool, 0);
  }

  private int row(int pool, int kind) {
    return entries.indexOf(new Entry(pool, place(pool) == Place.CELL ? 0 : kind, false));
  }

  private Place place(int pool) {
    return scheme.pools().get(pool).place();
  }

  /** The rows of the pools that pass a test. */
  int[] rows(IntPredicate pools) {
    return IntStream.range(0, size()).filter(row -> pools.test(pool(row))).toArray();
  }

  int pool(int row) {
    return entries.get(row).pool();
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
    return build(
        hop -> 2 * square(StrictMath.sin(q * hop.distance() / 2)),
        offset -> {
          double cos = StrictMath.cos(q * offset);
          double sin = StrictMath.sin(q * offset);
          return new Crossing(cos, cos, sin, sin);
        });
  }

  /** M for the profile e^(σx), with σ per cell. */
  DMatrixRMaj atSlope(double sigma) {
    return build(
        hop -> -2 * square(StrictMath.sinh(sigma * hop.distance() / 2)),
        offset -> {
          double cosh = StrictMath.cosh(sigma * offset);
          double sinh = StrictMath.sinh(sigma * offset);
          return new Crossing(cosh, cosh, sinh, -sinh);
        });
  }

  /**
   * A matrix with the eigenvalues of M that is linear in ξ = sin²(q/2), and so carries over to
   * complex and imaginary q. It is M with the gaps' amplitudes scaled by cos(q/2), and those of
   * left − right by cot(q/2). On a sheet, where each kind of gap has its own scale, it holds to
   * first order in ξ.
   */
  DMatrixRMaj linearForm(double xi) {
    return build(
        hop ->
            2
                * xi
                * (square(hop.distance())
                    + square(lattice.kinds().get(hop.to()).offset())
                    - square(lattice.kinds().get(hop.from()).offset())),
        offset -> new Crossing(1, 1 - 4 * xi * square(offset), 1, 4 * xi * square(offset)));
  }

  /** The derivative of {@link #linearForm} with respect to ξ. */
  DMatrixRMaj slope() {
    return CommonOps_DDRM.subtract(linearForm(1), linearForm(0), null);
  }

  /** The part of a matrix in these rows and the same columns. */
  static DMatrixRMaj block(DMatrixRMaj matrix, int[] rows) {
    return CommonOps_DDRM.extract(matrix, rows, rows.length, rows, rows.length, null);
  }

  /** {@code hopLoss} is the share of its amplitude that a hop does not deliver. */
  private DMatrixRMaj build(
      ToDoubleFunction<Lattice.Hop> hopLoss, DoubleFunction<Crossing> crossingAt) {
    DMatrixRMaj matrix = new DMatrixRMaj(size(), size());
    for (int row = 0; row < size(); row++) {
      matrix.set(row, row, -scheme.exitRate(pool(row)));
    }
    for (Lattice.Hop hop : lattice.hops()) {
      for (int pool = 0; pool < scheme.pools().size(); pool++) {
        if (place(pool) == Place.GAP) {
          double rate =
              hop.rate() * scheme.pools().get(pool).diffusion() / square(lattice.cellSize());
          int from = row(pool, hop.from());
          int to = row(pool, hop.to());
          if (from != to) {
            matrix.add(from, from, -rate);
            matrix.add(to, from, rate);
          }
          matrix.add(to, from, -rate * hopLoss.applyAsDouble(hop));
        }
      }
    }
    for (int kind = 0; kind < lattice.kinds().size(); kind++) {
      Crossing crossing = crossingAt.apply(lattice.kinds().get(kind).offset());
      for (Scheme.Transition transition : scheme.transitions()) {
        if (transition.to() != Scheme.DEGRADED) {
          addTransfer(matrix, transition, kind, crossing);
        }
      }
    }
    return matrix;
  }

  private void addTransfer(
      DMatrixRMaj matrix, Scheme.Transition transition, int kind, Crossing crossing) {
    int from = row(transition.from(), kind);
    int to = row(transition.to(), kind);
    Place origin = place(transition.from());
    Place target = place(transition.to());
    double rate =
        transition.rate() * (origin == Place.CELL ? lattice.kinds().get(kind).share() : 1);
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

  private static double square(double value) {
    return value * value;
  }
}
