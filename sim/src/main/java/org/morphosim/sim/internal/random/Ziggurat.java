package org.morphosim.sim.internal.random;

import org.apache.commons.rng.UniformRandomProvider;

/**
 * Exponential numbers of mean one by Marsaglia and Tsang's ziggurat (2000), a block at a time. A
 * library's sampler fetches each word through a call, which takes longer than the draw itself.
 */
final class Ziggurat {
  private static final int LAYERS = 1024;

  /**
   * Where the tail starts, for which all layers have the same area and the last just reaches the
   * top.
   */
  private static final double TAIL = 9.256164544265543;

  /** Each layer's width. The part below the next one's, its core, lies wholly under the curve. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  /** The heights between the layers, from the top of the base upwards. */
  private static final double[] HEIGHTS = new double[LAYERS];

  static {
    double area = (TAIL + 1) * StrictMath.exp(-TAIL);
    WIDTHS[0] = TAIL + 1;
    double height = 0;
    for (int layer = 0; layer < LAYERS; layer++) {
      height = layer == LAYERS - 1 ? 1 : height + area / WIDTHS[layer];
      HEIGHTS[layer] = height;
      WIDTHS[layer + 1] = -StrictMath.log(height);
    }
  }

  private Ziggurat() {}

  /**
   * Turns the first words into exponentials. The 0.6% that miss a core take more words from a
   * stream.
   */
  static void fill(double[] block, long[] words, int count, UniformRandomProvider more) {
    for (int i = fillCores(block, words, 0, count);
        i < count;
        i = fillCores(block, words, i + 1, count)) {
      block[i] = sample(words[i], more);
    }
  }

  static double sample(long first, UniformRandomProvider more) {
    double offset = 0;
    for (long word = first; ; word = more.nextLong()) {
      int layer = (int) word & (LAYERS - 1);
      double x = along(word, layer);
      if (x < WIDTHS[layer + 1]) {
        return offset + x;
      }
      if (layer == 0) {
        // The tail of an exponential is an exponential again.
        offset += TAIL;
      } else if (isUnderTheCurve(
          x, HEIGHTS[layer - 1] + more.nextDouble() * (HEIGHTS[layer] - HEIGHTS[layer - 1]))) {
        return offset + x;
      }
    }
  }

  /** Stops at the first word that misses its layer's core, and returns its index. */
  private static int fillCores(double[] block, long[] words, int from, int count) {
    for (int i = from; i < count; i++) {
      int layer = (int) words[i] & (LAYERS - 1);
      double x = along(words[i], layer);
      if (!(x < WIDTHS[layer + 1])) {
        return i;
      }
      block[i] = x;
    }
    return count;
  }

  private static double along(long word, int layer) {
    return (double) (word >>> 11) * 0x1p-53 * WIDTHS[layer];
  }

  private static boolean isUnderTheCurve(double x, double y) {
    return y < StrictMath.exp(-x);
  }
}
