package org.morphosim.analysis.internal.inference.fit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * One form that the drift of a trace may take. The prior odds were set on simulated traces, to
 * cover a drift as well as can be while intervals for white noise grow by at most a quarter.
 *
 * @param ratio its variance, as a multiple of the white noise's
 * @param reach the distance over which its correlation falls by e, as a share of the trace's span
 * @param proportional whether it grows with the signal
 */
record DriftShape(double ratio, double reach, boolean proportional) {
  /**
   * With fewer degrees of freedom than this, residuals can seldom rule a drift out. Its odds then
   * fall in proportion, or every short trace would get intervals twice as wide.
   */
  static final int ENOUGH_POINTS = 50;

  private static final double[] RATIOS = {0.5, 1, 2, 4, 16, 64, 1000};

  /** Up to this ratio a drift is easily overlooked. */
  private static final double FAINT = 4;

  /** The odds against white noise alone of any drift, of a faint and slow one, and of cells. */
  private static final double ANY = 0.14;

  private static final double FAINT_AND_SLOW = 0.41;
  private static final double CELLS = 0.3;

  /**
   * A grid of shapes, each with its prior odds against white noise alone, which comes first.
   *
   * @param spacing the distance between points, as a share of the trace's span
   */
  static Map<DriftShape, Double> prior(double spacing, int freedom, boolean acrossCells) {
    List<DriftShape> shapes = new ArrayList<>();
    for (double ratio : RATIOS) {
      shapes.add(new DriftShape(ratio, 0, true));
      // A faint drift that outlasts half the trace would leave nothing to be seen.
      for (double reach = ratio > FAINT ? 2 : 0.5; reach >= spacing; reach /= 2) {
        shapes.add(new DriftShape(ratio, reach, false));
        shapes.add(new DriftShape(ratio, reach, true));
      }
    }
    Map<DriftShape, Double> odds = new LinkedHashMap<>();
    odds.put(new DriftShape(0, 0, false), 1.0);
    double visible = Math.min(1, (double) freedom / ENOUGH_POINTS);
    share(odds, visible * ANY, shapes);
    share(
        odds,
        visible * FAINT_AND_SLOW,
        shapes.stream().filter(DriftShape::isFaintAndSlow).toList());
    if (acrossCells) {
      share(odds, visible * CELLS, shapes.stream().filter(DriftShape::isLikeCells).toList());
    }
    return odds;
  }

  /** Whether only near neighbours share errors, so that residuals show all of it. */
  boolean isLocal() {
    return reach <= 1 / 32.0;
  }

  /** These move an estimate furthest for what they show in the residuals. */
  private boolean isFaintAndSlow() {
    return !proportional && 1 <= ratio && ratio <= FAINT && 0.125 <= reach && reach <= 0.25;
  }

  private boolean isLikeCells() {
    return proportional && isLocal() && 1 <= ratio && ratio <= 64;
  }

  private static void share(Map<DriftShape, Double> odds, double total, List<DriftShape> shapes) {
    shapes.forEach(shape -> odds.merge(shape, total / shapes.size(), Double::sum));
  }
}
