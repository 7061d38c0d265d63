package org.morphosim.analysis.internal.inference.fit;

import org.morphosim.analysis.internal.theory.Series;

/** The straight line that turns a predicted signal into one specimen's intensities. */
public record Calibration(double background, double scale) {
  private static final Calibration NONE = new Calibration(0, 1);

  /** The line that brings a shape closest to some data. Its scale is never negative. */
  static Calibration of(Signal.Units units, double[] shape, double[] data, double[] weights) {
    if (units == Signal.Units.SHARES) {
      return NONE;
    }
    double[] squared = Series.map(weights, weight -> weight * weight);
    double total = Vectors.squares(weights);
    boolean offset = units == Signal.Units.FREE_SCALE_AND_BACKGROUND;
    double meanShape = offset ? Series.dot(shape, squared) / total : 0;
    double meanData = offset ? Series.dot(data, squared) / total : 0;
    double spread = 0;
    double together = 0;
    for (int i = 0; i < shape.length; i++) {
      spread += squared[i] * (shape[i] - meanShape) * (shape[i] - meanShape);
      together += squared[i] * (shape[i] - meanShape) * (data[i] - meanData);
    }
    double scale =
        spread > 1e-24 * total * meanShape * meanShape ? Math.max(0, together / spread) : 0;
    return new Calibration(meanData - scale * meanShape, scale);
  }

  double intensity(double signal) {
    return background + scale * signal;
  }
}
