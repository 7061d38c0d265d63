package org.morphosim.benchmarks.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The indexed binary heap in which the {@link Yardstick} keeps each subvolume's next event. */
final class EventQueue {
  private final double[] times;
  private final int[] tree;
  private final int[] nodes;

  EventQueue(int size) {
    times = new double[size];
    Arrays.fill(times, Double.POSITIVE_INFINITY);
    tree = IntStream.range(0, size).toArray();
    nodes = tree.clone();
  }

  int first() {
    return tree[0];
  }

  double time(int item) {
    return times[item];
  }

  void set(int item, double time) {
    times[item] = time;
    int node = nodes[item];
    while (node > 0 && time < times[tree[(node - 1) / 2]]) {
      node = pull((node - 1) / 2, node);
    }
    while (2 * node + 1 < tree.length) {
      int earlier = 2 * node + 1;
      if (earlier + 1 < tree.length && times[tree[earlier + 1]] < times[tree[earlier]]) {
        earlier++;
      }
      if (time <= times[tree[earlier]]) {
        break;
      }
      node = pull(earlier, node);
    }
    tree[node] = item;
    nodes[item] = node;
  }

  /** Moves an item into an empty node, and returns the node that it leaves empty. */
  private int pull(int from, int to) {
    tree[to] = tree[from];
    nodes[tree[to]] = to;
    return from;
  }
}
