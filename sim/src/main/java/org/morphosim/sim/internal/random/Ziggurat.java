package org.morphosim.sim.internal.random;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.GuideTableDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.SharedStateDiscreteSampler;

/**
 * Exponential numbers of mean one by McFarland's ziggurat (2016), a block at a time.
 *
 * <p>Rectangles of equal area are stacked under the curve, so a point in one needs no test. The
 * rest of the area, half a percent, lies in the tail and in the overhangs beside the rectangles.
 * Which draws come from there is settled beforehand, by geometric gaps, so the loop over a block
 * has no branch. A library's sampler fetches each word through a call, which alone takes longer.
 */
public final class Ziggurat {
  private static final int LAYER_BITS = 10;

  /**
   * The lowest bits of a word may serve another draw. The next ten choose the rectangle and the
   * upper half the point in it, which the spare bits move by less than 2⁻⁴² of its width.
   */
  public static final int SPARE_BITS = Integer.SIZE - LAYER_BITS;

  private static final int LAYERS = 1 << LAYER_BITS;

  /** Each rectangle's area. Any is exact for which all of them fit under the curve. */
  private static final double AREA = 1.0 / (LAYERS + 5);

  private static final double REST = 1 - LAYERS * AREA;
  private static final double MEAN_GAP = -1 / StrictMath.log1p(-REST);

  /** The rectangles' corners on the curve, from the bottom up, and then the curve's own top. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  private static final double[] HEIGHTS = new double[LAYERS + 1];

  /** Each rectangle's width over 2⁶³. */
  private static final double[] SCALES = new double[LAYERS];

  /** Picks the tail, which is number zero, or the triangle that covers an overhang, by area. */
  private static final SharedStateDiscreteSampler COVERS;

  static {
    double[] areas = new double[LAYERS + 1];
    for (int layer = 0; layer <= LAYERS; layer++) {
      double wider = layer == 0 ? 10 : WIDTHS[layer - 1];
      double floor = layer == 0 ? 0 : HEIGHTS[layer - 1];
      WIDTHS[layer] = layer == LAYERS ? 0 : widthOn(floor, wider);
      HEIGHTS[layer] = StrictMath.exp(-WIDTHS[layer]);
      areas[layer] =
          layer == 0 ? HEIGHTS[0] : (wider - WIDTHS[layer]) * (HEIGHTS[layer] - floor) / 2;
    }
    for (int layer = 0; layer < LAYERS; layer++) {
      SCALES[layer] = Math.scalb(WIDTHS[layer], -63);
    }
    COVERS = GuideTableDiscreteSampler.of(Streams.dynamics(0, 0), areas);
  }

  private final UniformRandomProvider random;
  private final SharedStateDiscreteSampler covers;

  /** The index of the next miss, counted from the start of the present block. */
  private long gap;

  /** The stream is for the few draws that miss the rectangles. */
  Ziggurat(UniformRandomProvider random) {
    this.random = random;
    covers = COVERS.withUniformRandomProvider(random);
    gap = nextGap();
  }

  /** Turns the first words into exponentials. */
  public void fill(double[] block, long[] words, int count) {
    for (int i = 0; i < count; i++) {
      block[i] = inRectangle(words[i]);
    }
    for (int i = nextMiss(count); i < count; i = nextMiss(count)) {
      block[i] = inRest();
    }
  }

  /** The exponential of a random word, unless that draw is a {@linkplain #nextMiss miss}. */
  public static double inRectangle(long word) {
    return (double) (word >>> 1) * SCALES[(int) word >>> SPARE_BITS];
  }

  /**
   * The next draw of a block that must come from {@link #inRest()}. When the block has no more, it
   * returns the block's count, and the next call starts on a new block.
   */
  public int nextMiss(int count) {
    if (gap >= count) {
      gap -= count;
      return count;
    }
    int miss = (int) gap;
    gap += 1 + nextGap();
    return miss;
  }

  private long nextGap() {
    return (long)
        (MEAN_GAP * (random.nextDouble() < REST ? inRest() : inRectangle(random.nextLong())));
  }

  /** A draw from the tail or an overhang. */
  public double inRest() {
    while (true) {
      int layer = covers.sample();
      double one = random.nextDouble();
      if (layer == 0) {
        // The tail of an exponential is an exponential again.
        return WIDTHS[0] - StrictMath.log1p(-one);
      }
      double other = random.nextDouble();
      double span = WIDTHS[layer - 1] - WIDTHS[layer];
      double x = WIDTHS[layer] + Math.min(one, other) * span;
      double y = HEIGHTS[layer] - Math.max(one, other) * (HEIGHTS[layer] - HEIGHTS[layer - 1]);
      // The curve sags below its chord by less than span/4 of the overhang's height.
      if (Math.abs(one - other) > span / 4 || y < StrictMath.exp(-x)) {
        return x;
      }
    }
  }

  /** Solves x·(e⁻ˣ − floor) = area by Newton's method, from the width of the rectangle below. */
  private static double widthOn(double floor, double wider) {
    double x = wider;
    double step;
    do {
      double height = StrictMath.exp(-x);
      step = (x * (height - floor) - AREA) / ((1 - x) * height - floor);
      x -= step;
    } while (Math.abs(step) > 1e-9);
    return x;
  }
}
