package org.morphosim.sim.internal.network;

import java.util.List;

/** A way to a site, and its rate per second. */
public record Jump(int target, double rate) {
  /** The rate at which any of these jumps happens. */
  public static double totalRate(List<Jump> jumps) {
    double total = 0;
    for (Jump jump : jumps) {
      total += jump.rate();
    }
    return total;
  }
}
