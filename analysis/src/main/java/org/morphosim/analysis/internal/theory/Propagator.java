package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;

/**
 * Moves a state on by a fixed time. The state falls into blocks of one size that do not interact.
 */
final class Propagator {
  private static final int LADDER = 26;

  /** For each block, e^(Mt) − I with one more column for what is secreted meanwhile. */
  private final DMatrixRMaj[] changes;

  /** Each block's factor on that column. */
  private final double[] supplies;

  Propagator(DMatrixRMaj[] changes, double[] supplies) {
    this.changes = changes;
    this.supplies = supplies;
  }

  /**
   * A weighted sum of a state at rising delays. Each delay is rounded to 2⁻²⁶ of the longest, or
   * finer, and reached by steps that are powers of two, so one exponential serves them all. The
   * last interval is such a step, so evenly spaced delays take one step each.
   */
  static double[] outlook(
      DoubleFunction<Propagator> overTime,
      double[] start,
      double[] weights,
      double[] delays,
      boolean secreting) {
    double longest = delays[delays.length - 1];
    if (longest == 0) {
      return Series.map(delays, delay -> Series.dot(weights, start));
    }
    double interval =
        longest - Arrays.stream(delays).filter(delay -> delay < longest).max().orElse(0);
    double tick = Math.scalb(interval, Math.getExponent(longest / interval) - LADDER);
    long[] steps = new long[delays.length];
    Arrays.setAll(
        steps, i -> Math.round(delays[i] / tick) - (i == 0 ? 0 : Math.round(delays[i - 1] / tick)));
    long used = Arrays.stream(steps).reduce(0, (all, step) -> all | step);
    int lowest = Long.numberOfTrailingZeros(used);
    List<Propagator> ladder =
        Stream.iterate(overTime.apply(Math.scalb(tick, lowest)), Propagator::doubled)
            .limit((long) Long.SIZE - Long.numberOfLeadingZeros(used) - lowest)
            .toList();
    double[] state = start;
    double[] totals = new double[delays.length];
    for (int i = 0; i < delays.length; i++) {
      for (long left = steps[i]; left != 0; left &= left - 1) {
        Propagator step = ladder.get(Long.numberOfTrailingZeros(left) - lowest);
        state = secreting ? step.carryAndSecrete(state) : step.carry(state);
      }
      totals[i] = Series.dot(weights, state);
    }
    return totals;
  }

  /** The state afterwards, counting only the molecules that were already there. */
  double[] carry(double[] state) {
    int width = changes[0].numRows - 1;
    double[] after = new double[state.length];
    for (int block = 0; block < changes.length; block++) {
      double[] change = changes[block].data;
      for (int row = 0; row < width; row++) {
        double sum = 0;
        for (int column = 0; column < width; column++) {
          sum += change[row * (width + 1) + column] * state[block * width + column];
        }
        after[block * width + row] = state[block * width + row] + sum;
      }
    }
    return after;
  }

  /** The state afterwards, secretion included. */
  double[] carryAndSecrete(double[] state) {
    int width = changes[0].numRows - 1;
    double[] after = carry(state);
    for (int block = 0; block < changes.length; block++) {
      for (int row = 0; row < width; row++) {
        after[block * width + row] +=
            changes[block].data[row * (width + 1) + width] * supplies[block];
      }
    }
    return after;
  }

  /** The propagator over twice the time. */
  Propagator doubled() {
    return new Propagator(
        Arrays.stream(changes).map(Exponential::doubled).toArray(DMatrixRMaj[]::new), supplies);
  }
}
