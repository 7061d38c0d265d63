package org.morphosim.sim.internal.engine;

import java.util.Arrays;

/**
 * The molecules in each site. One word holds both the number of all and that of the visible ones.
 */
final class Occupancy {
  private final long[] words;

  /** Empty sites, the sink included. */
  Occupancy(int sites) {
    words = new long[sites];
  }

  /** All molecules, for bleached ones occupy receptors too. */
  int all(int site) {
    return (int) words[site];
  }

  void add(int site, long count, int brightness) {
    words[site] += count * weight(brightness);
  }

  void move(int from, int to, int brightness) {
    long moved = weight(brightness);
    words[from] -= moved;
    words[to] += moved;
  }

  /** Changes the visible molecules of every site, and leaves all molecules as they are. */
  void addVisible(long[] changes) {
    Arrays.setAll(words, site -> words[site] + (changes[site] << Integer.SIZE));
  }

  /** The visible molecules of every site but the sink. */
  long[] visible() {
    long[] counts = new long[words.length - 1];
    Arrays.setAll(counts, site -> words[site] >>> Integer.SIZE);
    return counts;
  }

  private static long weight(int brightness) {
    return ((long) brightness << Integer.SIZE) + 1;
  }
}
