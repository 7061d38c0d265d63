package org.morphosim.analysis.internal.theory;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Moves a state on by a fixed time. The state falls into blocks of one size that do not interact.
 */
final class Propagator {
  /** For each block, e^(Mt) − I with one more column for what is secreted meanwhile. */
  private final DMatrixRMaj[] changes;

  /** Each block's factor on that column. */
  private final double[] supplies;

  Propagator(DMatrixRMaj[] changes, double[] supplies) {
    this.changes = changes;
    this.supplies = supplies;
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
