package org.morphosim.analysis.internal.ensemble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.morphosim.sim.internal.engine.Tracker;

/**
 * The paths of some molecules of one replicate. Every molecule that ever exists has the same chance
 * of being among them (reservoir sampling), and the choice never touches the run's random stream.
 */
public final class Tracks implements Tracker {
  private final int wanted;
  private final UniformRandomProvider random;
  private final List<Path> chosen = new ArrayList<>();
  private final Map<Long, Path> byId = new HashMap<>();
  private long seen;

  private static final class Path {
    private final long id;
    private double[] times = new double[4];

    /** The site, or its complement once the molecule is bleached. */
    private int[] states = new int[4];

    private int length;

    Path(long id) {
      this.id = id;
    }

    void add(double time, int state) {
      if (length == times.length) {
        times = Arrays.copyOf(times, length + length / 2);
        states = Arrays.copyOf(states, times.length);
      }
      times[length] = time;
      states[length++] = state;
    }
  }

  Tracks(int wanted, UniformRandomProvider random) {
    this.wanted = wanted;
    this.random = random;
  }

  @Override
  public void record(long id, double time, int site, boolean visible) {
    if (id == seen) {
      consider(id);
    }
    Path path = byId.get(id);
    if (path != null) {
      path.add(time, visible ? site : ~site);
    }
  }

  /** Tells another tracker of the chosen molecules, one after another in order of birth. */
  public void replay(Tracker listener) {
    chosen.sort(Comparator.comparingLong(path -> path.id));
    for (Path path : chosen) {
      for (int i = 0; i < path.length; i++) {
        int state = path.states[i];
        listener.record(path.id, path.times[i], state < 0 ? ~state : state, state >= 0);
      }
    }
  }

  private void consider(long id) {
    long place = seen++ < wanted ? id : random.nextLong(seen);
    if (place < wanted) {
      Path path = new Path(id);
      byId.put(id, path);
      if (place == chosen.size()) {
        chosen.add(path);
      } else {
        byId.remove(chosen.set((int) place, path).id);
      }
    }
  }
}
