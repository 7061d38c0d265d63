package org.morphosim.visualizer.internal.live;

import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** Lists of values at rising times. The earlier ones are thinned evenly once there are too many. */
final class TimeSeries {
  static final int MOST_POINTS = 400;

  private final NavigableMap<Double, double[]> points = new TreeMap<>();

  /** Adds the latest values, in place of any at the same time. */
  void add(double time, double... values) {
    if (points.size() >= MOST_POINTS) {
      Set<Long> taken = new HashSet<>();
      points.keySet().removeIf(earlier -> !taken.add((long) (earlier / time * MOST_POINTS / 2)));
    }
    points.put(time, values);
  }

  double[] times() {
    return points.keySet().stream().mapToDouble(Double::doubleValue).toArray();
  }

  double[][] rows() {
    return points.values().toArray(double[][]::new);
  }

  double[] column(int index) {
    return points.values().stream().mapToDouble(values -> values[index]).toArray();
  }
}
