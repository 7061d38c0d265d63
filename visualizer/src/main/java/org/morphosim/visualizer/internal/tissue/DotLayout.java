package org.morphosim.visualizer.internal.tissue;

import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;

/**
 * Where a molecule's dot lies. That depends only on its id and site, so it moves only by jumping.
 */
final class DotLayout {
  private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

  private final Viewport view;
  private final double[] centres;
  private final double[] widths;

  DotLayout(Sites sites, Viewport view) {
    this.view = view;
    centres = new double[sites.count()];
    widths = new double[sites.count()];
    for (int site = 0; site < sites.count(); site++) {
      Compartment compartment = sites.get(site).compartment();
      double side =
          compartment.side() == Compartment.Side.LEFT ? -Viewport.HALF_CELL : Viewport.HALF_CELL;
      centres[site] =
          sites.get(site).n()
              + switch (compartment.place()) {
                case GAP -> 0.5;
                case FACE -> side;
                case CELL -> 0;
              };
      widths[site] =
          switch (compartment.place()) {
            case GAP -> 0.6 * (1 - 2 * Viewport.HALF_CELL);
            case FACE -> 0;
            case CELL -> 1.6 * Viewport.HALF_CELL;
          };
    }
  }

  double x(long id, int site) {
    return view.pixel(centres[site] + widths[site] * (scatter(id, site) - 0.5));
  }

  /** A molecule keeps roughly its own height, which makes its path easy to follow. */
  double y(long id, int site) {
    double height = scatter(id, -1) + 0.25 * (scatter(~id, site) - 0.5);
    double reflected = 1 - Math.abs(1 - Math.abs(height));
    return Viewport.TOP + 7 + reflected * (view.depth() - 14);
  }

  /** A well-mixed number from zero to one. */
  private static double scatter(long id, int salt) {
    long bits = (id * 1_000_003 + salt) * GOLDEN_RATIO;
    bits = (bits ^ (bits >>> 32)) * GOLDEN_RATIO;
    return (double) (((bits ^ (bits >>> 29)) * GOLDEN_RATIO) >>> 11) * 0x1p-53;
  }
}
