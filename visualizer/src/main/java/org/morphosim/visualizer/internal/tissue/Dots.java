package org.morphosim.visualizer.internal.tissue;

import org.morphosim.sim.internal.engine.Molecules;
import org.morphosim.sim.internal.geometry.Point;

/** The molecules that are drawn in one frame, by rising slot, and where each lies in the tissue. */
final class Dots {
  static final Dots NONE = new Dots(new int[0]);

  private final int[] slots;
  private final long[] ids;
  private final int[] sites;
  private final boolean[] visible;
  private final double[] xs;
  private final double[] ys;

  private Dots(int[] slots) {
    this.slots = slots;
    ids = new long[slots.length];
    sites = new int[slots.length];
    visible = new boolean[slots.length];
    xs = new double[slots.length];
    ys = new double[slots.length];
  }

  /**
   * The molecules whose id is a multiple of {@code stride}. Few have jumped since this frame, and
   * only those are laid out anew.
   */
  Dots next(Molecules molecules, int stride, DotLayout layout) {
    Dots next = new Dots(molecules.withIdsDivisibleBy(stride).toArray());
    int old = 0;
    for (int dot = 0; dot < next.count(); dot++) {
      int slot = next.slots[dot];
      next.ids[dot] = molecules.id(slot);
      next.sites[dot] = molecules.site(slot);
      next.visible[dot] = molecules.isVisible(slot);
      while (old < count() && slots[old] < slot) {
        old++;
      }
      if (old < count() && ids[old] == next.ids[dot] && sites[old] == next.sites[dot]) {
        next.xs[dot] = xs[old];
        next.ys[dot] = ys[old];
      } else {
        Point position = layout.of(next.ids[dot], next.sites[dot]);
        next.xs[dot] = position.x();
        next.ys[dot] = position.y();
      }
    }
    return next;
  }

  int count() {
    return slots.length;
  }

  int slot(int dot) {
    return slots[dot];
  }

  int site(int dot) {
    return sites[dot];
  }

  boolean isVisible(int dot) {
    return visible[dot];
  }

  double x(int dot) {
    return xs[dot];
  }

  double y(int dot) {
    return ys[dot];
  }
}
