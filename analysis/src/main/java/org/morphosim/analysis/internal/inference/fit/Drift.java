package org.morphosim.analysis.internal.inference.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.morphosim.analysis.internal.theory.Series;

/**
 * The noise of a trace that has only its residuals to show it: white noise, plus a drift whose
 * correlation falls exponentially with distance, and which is either even or in proportion to the
 * signal, as differences between cells are.
 *
 * <p>A fit absorbs most of a slow drift, so residuals seldom settle its size and reach. No one pair
 * of values is therefore chosen. Each on a grid is weighted by its restricted likelihood, which
 * allows for what the fit absorbs, and an error's distribution is the mixture over all of them.
 */
final class Drift implements Noise {
  /** An evident drift is allowed only this share of the misses, since unseen ones take more. */
  private static final double SHARE_OF_MISSES = 0.4;

  private static final double NEGLIGIBLE = 1e-6;

  private final List<Candidate> candidates;
  private final double[] weights;
  private final double chanceOfLocal;
  private final int freedom;
  private final int traces;

  /**
   * @param xs the points' times or positions, which start again with each trace
   * @param signal the fitted signal, in the units of the residuals
   * @param absorbed orthonormal directions that the fit has removed from the residuals
   * @param traces how many traces there are; their errors are taken to add up in the worst way
   * @param acrossCells whether the points lie in different cells
   */
  Drift(
      double[] xs,
      double[] residuals,
      double[] signal,
      List<double[]> absorbed,
      int traces,
      boolean acrossCells) {
    this.traces = traces;
    freedom = Math.max(1, xs.length - absorbed.size());
    double size = Vectors.rootMeanSquare(signal);
    double[] even = Series.map(xs, x -> 1);
    double[] proportional = size > 0 ? Series.map(signal, value -> value / size) : even;
    List<double[]> columns = Stream.concat(absorbed.stream(), Stream.of(residuals)).toList();
    Map<DriftShape, Double> prior =
        DriftShape.prior((double) traces / xs.length, freedom, acrossCells);
    List<Candidate> all =
        prior.keySet().stream()
            .map(
                shape ->
                    new Candidate(
                        shape,
                        shape.proportional() ? proportional : even,
                        memory(xs, shape.reach()),
                        columns))
            .toList();
    double best = all.stream().mapToDouble(each -> each.logLikelihood).max().orElseThrow();
    ToDoubleFunction<Candidate> weight =
        each -> Math.exp(each.logLikelihood - best) * prior.getOrDefault(each.shape, 0.0);
    double total = all.stream().mapToDouble(weight).sum();
    candidates =
        all.stream().filter(each -> weight.applyAsDouble(each) > NEGLIGIBLE * total).toList();
    weights = candidates.stream().mapToDouble(each -> weight.applyAsDouble(each) / total).toArray();
    chanceOfLocal =
        IntStream.range(0, weights.length)
            .filter(i -> candidates.get(i).shape.isLocal())
            .mapToDouble(i -> weights[i])
            .sum();
  }

  /** The correlation of a drift at each point with that at the point before. */
  private static double[] memory(double[] xs, double reach) {
    double length = reach * (Series.max(xs) - Arrays.stream(xs).min().orElseThrow());
    return IntStream.range(0, xs.length)
        .mapToDouble(
            i ->
                i == 0 || reach == 0 || xs[i] < xs[i - 1]
                    ? 0
                    : Math.exp((xs[i - 1] - xs[i]) / length))
        .toArray();
  }

  @Override
  public Variance along(double[] direction, double chance) {
    double[] spreads =
        candidates.stream().mapToDouble(each -> Math.sqrt(each.variance(direction))).toArray();
    double widest = Series.max(spreads);
    if (widest == 0) {
      return new Variance(0, freedom);
    }
    TDistribution student = TDistribution.of(freedom);
    double quantile = student.inverseSurvivalProbability(chance / 2);
    double tail = chance / 2 * (SHARE_OF_MISSES + (1 - SHARE_OF_MISSES) * chanceOfLocal);
    UnivariateFunction excess =
        spread ->
            Series.dot(
                        weights,
                        Series.map(
                            spreads, own -> student.survivalProbability(quantile * spread / own)))
                    / tail
                - 1;
    double spread = new BrentSolver(1e-3, 0).solve(200, excess, 0, 4 * widest);
    return new Variance(traces * spread * spread, freedom);
  }

  /** A smooth miss looks just like a drift, so an evident one is only suspect. */
  @Override
  public LackOfFit test(double chance) {
    return new LackOfFit(0, false, chanceOfLocal < 1e-3);
  }

  /** One shape of the drift, with the level of noise that the residuals then imply. */
  private final class Candidate {
    private final DriftShape shape;
    private final double[] amplitude;

    private final double[] memory;

    private final double level;
    private final double logLikelihood;

    /** The last of the columns is the residuals. A Kalman filter whitens them all in one pass. */
    Candidate(DriftShape shape, double[] amplitude, double[] memory, List<double[]> columns) {
      this.amplitude = amplitude;
      this.shape = shape;
      double ratio = shape.ratio();
      this.memory = memory;
      int last = columns.size() - 1;
      DMatrixRMaj whitened = new DMatrixRMaj(memory.length, last + 1);
      double[] drift = new double[last + 1];
      double unknown = ratio;
      double logDeterminant = 0;
      for (int i = 0; i < memory.length; i++) {
        unknown = ratio + memory[i] * memory[i] * (unknown - ratio);
        double spread = 1 + amplitude[i] * amplitude[i] * unknown;
        for (int c = 0; c <= last; c++) {
          double surprise = columns.get(c)[i] - amplitude[i] * memory[i] * drift[c];
          drift[c] = memory[i] * drift[c] + unknown * amplitude[i] / spread * surprise;
          whitened.set(i, c, surprise / Math.sqrt(spread));
        }
        unknown /= spread;
        logDeterminant += Math.log(spread);
      }
      SimpleMatrix products =
          SimpleMatrix.wrap(CommonOps_DDRM.multTransA(whitened, whitened, null));
      double squares = products.get(last, last);
      if (last > 0) {
        SimpleMatrix design = products.extractMatrix(0, last, 0, last);
        SimpleMatrix overlap = products.extractMatrix(0, last, last, last + 1);
        squares -= overlap.dot(design.solve(overlap));
        logDeterminant += Math.log(design.determinant());
      }
      level = Math.max(squares / freedom, 1e-30);
      logLikelihood = -(logDeterminant + freedom * Math.log(level)) / 2;
    }

    double variance(double[] direction) {
      double drifting = 0;
      double carried = 0;
      for (int i = 0; i < direction.length; i++) {
        double own = amplitude[i] * direction[i];
        carried *= memory[i];
        drifting += own * (own + 2 * carried);
        carried += own;
      }
      return level * (Vectors.squares(direction) + shape.ratio() * drifting);
    }
  }
}
