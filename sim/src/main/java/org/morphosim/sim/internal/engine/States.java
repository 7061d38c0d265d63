package org.morphosim.sim.internal.engine;

/** A molecule's <em>state</em> in the {@link DirectEngine}: twice its site, plus one if visible. */
final class States {
  private States() {}

  static int of(int site, boolean visible) {
    return 2 * site + (visible ? 1 : 0);
  }

  static int site(int state) {
    return state >>> 1;
  }

  /** The same in longs, which is what a block's vector loops work in. */
  static long site(long state) {
    return state >>> 1;
  }

  /** The state after a jump to a site. */
  static long moved(long state, long site) {
    return site << 1 | (state & 1);
  }

  /** The state of the same site's bleached molecules, for its visible ones, and the reverse. */
  static int twin(int state) {
    return state ^ 1;
  }
}
