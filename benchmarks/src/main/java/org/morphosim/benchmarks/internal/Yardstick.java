package org.morphosim.benchmarks.internal;

import java.util.SplittableRandom;
import java.util.stream.LongStream;

/**
 * A plain next-subvolume simulation of bench-combined on counts (Elf and Ehrenberg, 2004). Like
 * other simulators it waits on a heap and on branches, so it stands in for them on any processor.
 */
public final class Yardstick {
  private static final int CELLS = 101;
  private static final double DURATION = 3600;
  private static final double HOPPING = 2 * 20 / (2.6 * 2.6);
  private static final double UPTAKE = 0.5;
  private static final double RECYCLING = 2.4e-3;
  private static final double IMMOBILISATION = 2.5e-4;
  private static final double DEGRADATION = 6.5e-5;
  private static final double SECRETION = 2.7;

  private final SplittableRandom random;
  private final EventQueue queue = new EventQueue(CELLS + 1);

  /** A subvolume is a cell and the gap on its left. The last is a gap alone. */
  private final int[] extracellular = new int[CELLS + 1];

  private final int[] mobile = new int[CELLS + 1];
  private final int[] immobile = new int[CELLS + 1];
  private final double[] totals = new double[CELLS + 1];

  private Yardstick(long seed) {
    random = new SplittableRandom(seed);
  }

  /** Prints the events per second of five replicates, after one that warms Java up. */
  public static void main(String[] arguments) {
    new Yardstick(0).simulate();
    long start = System.nanoTime();
    long events = LongStream.rangeClosed(1, 5).map(seed -> new Yardstick(seed).simulate()).sum();
    System.out.println((double) events * 1e9 / (double) (System.nanoTime() - start));
  }

  private long simulate() {
    for (int volume = 0; volume <= CELLS; volume++) {
      update(volume, 0, true);
    }
    long events = 0;
    while (queue.time(queue.first()) < DURATION) {
      int volume = queue.first();
      double now = queue.time(volume);
      int receiver = react(volume);
      update(volume, now, true);
      if (receiver != volume) {
        update(receiver, now, false);
      }
      events++;
    }
    return events;
  }

  /** Draws one of a subvolume's reactions, and returns the subvolume that its product is in. */
  private int react(int volume) {
    double drawn = totals[volume] * random.nextDouble();
    int side = random.nextBoolean() ? 1 : 0;
    double hops = extracellular[volume] * HOPPING;
    double exits = hops + extracellular[volume] * UPTAKE;
    if (drawn < exits) {
      boolean rightwards = volume == 0 || (volume < CELLS && side == 1);
      extracellular[volume]--;
      return drawn < hops
          ? add(extracellular, rightwards ? volume + 1 : volume - 1)
          : add(mobile, rightwards ? volume : volume - 1);
    }
    double recycled = exits + mobile[volume] * RECYCLING;
    double immobilised = recycled + mobile[volume] * IMMOBILISATION;
    if (drawn < immobilised) {
      mobile[volume]--;
      return drawn < recycled ? add(extracellular, volume + side) : add(immobile, volume);
    }
    if (drawn < immobilised + immobile[volume] * DEGRADATION) {
      immobile[volume]--;
      return volume;
    }
    return isSource(volume) ? add(extracellular, volume + side) : volume;
  }

  private static int add(int[] pool, int volume) {
    pool[volume]++;
    return volume;
  }

  private static boolean isSource(int volume) {
    return volume >= CELLS / 2 - 5 && volume <= CELLS / 2 + 5;
  }

  /** A subvolume that did not fire keeps its random number, rescaled to its new rate. */
  private void update(int volume, double now, boolean fired) {
    double unused =
        fired || totals[volume] == 0
            ? -Math.log(1 - random.nextDouble())
            : totals[volume] * (queue.time(volume) - now);
    double total =
        extracellular[volume] * (HOPPING + UPTAKE)
            + mobile[volume] * (RECYCLING + IMMOBILISATION)
            + immobile[volume] * DEGRADATION
            + (isSource(volume) ? SECRETION : 0);
    totals[volume] = total;
    queue.set(volume, total == 0 ? Double.POSITIVE_INFINITY : now + unused / total);
  }
}
