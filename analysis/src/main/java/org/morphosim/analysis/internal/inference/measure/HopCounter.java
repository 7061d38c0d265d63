package org.morphosim.analysis.internal.inference.measure;

import java.util.BitSet;
import org.morphosim.sim.internal.engine.Tracker;
import org.morphosim.sim.internal.geometry.Compartment;
import org.morphosim.sim.internal.geometry.Sites;

/** Adds up the hops that released molecules make within one gap pool, and their time in it. */
final class HopCounter implements Tracker {
  private final Sites sites;
  private final Compartment gaps;
  private final double duration;
  private final BitSet inPool;
  private long hops;
  private double time;

  HopCounter(Sites sites, Compartment gaps, int molecules, double duration) {
    this.sites = sites;
    this.gaps = gaps;
    this.duration = duration;
    inPool = new BitSet(molecules);
  }

  @Override
  public void record(long id, double at, int site, boolean visible) {
    boolean inside = site < sites.count() && sites.get(site).compartment().pool() == gaps.pool();
    if (inside != inPool.get((int) id)) {
      // An arrival is credited with the rest of the run, and a departure takes its rest back.
      time += inside ? duration - at : at - duration;
      inPool.set((int) id, inside);
    } else if (inside) {
      hops++;
    }
  }

  double squaredLength() {
    // On a sheet a hop is half a cell long, and half of its square is along x.
    return (double) hops
        * sites.tissue().cellSize()
        * sites.tissue().cellSize()
        / (sites.tissue().isRow() ? 1 : 8);
  }

  double timeInPool() {
    return time;
  }
}
