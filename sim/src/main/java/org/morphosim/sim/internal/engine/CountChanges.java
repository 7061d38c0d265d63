package org.morphosim.sim.internal.engine;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.scenario.Sampling;

/**
 * Changes in the visible counts, filed by the sample interval in which they happen. It lets an
 * engine move molecules out of time order and still give the counts at every sample.
 */
final class CountChanges {
  private final int width;
  private final double interval;
  private final double intervalsPerSecond;

  private int[] changes = new int[0];
  private double[] ends = new double[0];
  private int firstInterval;
  private int settled;
  private int rows;

  /** Changes in {@code width} sites, the sink included. */
  CountChanges(int width, Sampling sampling) {
    this.width = width;
    this.interval = sampling.interval();
    this.intervalsPerSecond = 1 / interval;
  }

  /** Starts taking entries for these times. All earlier ones must have been settled. */
  void open(double from, double to) {
    firstInterval = (int) (from * intervalsPerSecond);
    rows = (int) (to * intervalsPerSecond) - firstInterval + 1;
    settled = 0;
    ends =
        IntStream.range(firstInterval, firstInterval + rows)
            .mapToDouble(number -> Math.min(to, (number + 1) * interval))
            .toArray();
    int size = Math.multiplyExact(rows, width);
    if (changes.length < size) {
      changes = new int[size];
    }
  }

  /** The open interval in which a time falls, counted from zero. */
  int intervalAt(double time) {
    return (int) (time * intervalsPerSecond) - firstInterval;
  }

  /** The time at which an open interval ends, or the entries do if that comes first. */
  double endOf(int number) {
    return ends[number];
  }

  /** Files that visible molecules enter a site in an open interval, or leave it if negative. */
  void add(int number, int site, int amount) {
    changes[number * width + site] += amount;
  }

  /** A stay in a site from one open interval to another, as the indices of its two changes. */
  long stay(int site, int first, int last) {
    return (long) (last * width + site) << Integer.SIZE | (first * width + site);
  }

  /** A stay that outlasts the open intervals. Its end goes to the sink, which is never counted. */
  long lastingStay(int site, int first) {
    return (long) (width - 1) << Integer.SIZE | (first * width + site);
  }

  /** Files the first so many stays, each of this many visible molecules. */
  void addStays(long[] stays, int count, int amount) {
    for (int i = 0; i < count; i++) {
      long stay = stays[i];
      changes[(int) stay] += amount;
      changes[(int) (stay >>> Integer.SIZE)] -= amount;
    }
  }

  /** Adds to the counts all that happened before a time on the sample grid. */
  void settleUntil(double sampleTime, long[] counts) {
    settleRows((int) Math.round(sampleTime * intervalsPerSecond) - firstInterval, counts);
  }

  /** Adds to the counts all that is left. */
  void settleAll(long[] counts) {
    settleRows(rows, counts);
  }

  private void settleRows(int end, long[] counts) {
    for (; settled < end; settled++) {
      int row = settled * width;
      for (int site = 0; site < width; site++) {
        counts[site] += changes[row + site];
      }
      Arrays.fill(changes, row, row + width, 0);
    }
  }
}
