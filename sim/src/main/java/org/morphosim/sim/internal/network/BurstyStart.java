package org.morphosim.sim.internal.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.morphosim.sim.internal.random.BulkRandom;
import org.morphosim.sim.internal.random.Counts;

/**
 * Draws the stationary state under bursty secretion exactly, with no burn-in.
 *
 * <p>Each burst that still has molecules is represented by its first survivor, counting in a fixed
 * order. Candidates are drawn as for independent molecules. Each is traced back to its birth with
 * the time-reversed chain and given a random place in its burst. Its siblings are then run forward
 * from that birth, and the burst is kept only if none of those before it survives.
 */
public final class BurstyStart {
  private final JumpNetwork network;
  private final double[] means;
  private final List<List<Jump>> backward = new ArrayList<>();
  private final Walker forwards;
  private final Walker backwards;

  /** Takes a network and its stationary means. */
  public BurstyStart(JumpNetwork network, double[] means) {
    this.network = network;
    this.means = means.clone();
    IntStream.rangeClosed(0, network.sink()).forEach(site -> backward.add(new ArrayList<>()));
    for (int site = 0; site < means.length; site++) {
      for (Jump jump : network.jumpsFrom(site)) {
        addBackward(jump.target(), site, means[site] * jump.rate());
      }
    }
    // Seen backwards, a birth is a jump to the sink.
    network
        .secretions()
        .forEach(birth -> addBackward(birth.target(), network.sink(), birth.rate()));
    forwards = Walker.on(network);
    backwards = new Walker(backward);
  }

  /** The count of every site. {@code pulse} is called now and then, and may throw to give up. */
  public long[] draw(BulkRandom random, Runnable pulse) {
    long[] counts = new long[means.length + 1];
    for (int site = 0; site < means.length; site++) {
      for (long left = Counts.poisson(random, means[site]); left > 0; left--) {
        addBurstLedFrom(site, random, counts);
        pulse.run();
      }
    }
    return Arrays.copyOf(counts, means.length);
  }

  private void addBurstLedFrom(int site, BulkRandom random, long[] counts) {
    int origin = site;
    double age = 0;
    for (int earlier = site; earlier != network.sink(); earlier = backwards.next(origin, random)) {
      origin = earlier;
      age += backwards.dwell(origin, random);
    }
    int place = random.nextInt(network.burst());
    for (int sibling = 0; sibling < place; sibling++) {
      if (forwards.after(age, origin, random) != network.sink()) {
        return;
      }
    }
    counts[site]++;
    for (int sibling = place + 1; sibling < network.burst(); sibling++) {
      counts[forwards.after(age, origin, random)]++;
    }
  }

  private void addBackward(int from, int to, double flow) {
    if (from != network.sink() && flow > 0 && means[from] > 0) {
      backward.get(from).add(new Jump(to, flow / means[from]));
    }
  }
}
