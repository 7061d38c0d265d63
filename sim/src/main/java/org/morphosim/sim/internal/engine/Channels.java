package org.morphosim.sim.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * A jump network grouped by the pools that jumps leave and enter. Choosing such a channel first
 * tells the direct method which pools change before it has fetched the molecule, so the processor
 * need not wait for one jump to end before it starts the next.
 */
final class Channels {
  private final int[] origins;
  private final int[] destinations;
  private final double[] rates;
  private final BitSet limited = new BitSet();

  /** A channel's place among those that leave its pool, and the most that any pool has. */
  private final int[] places;

  private final int widest;

  private final AliasTable targets;
  private final Secretion secretion;

  private record Channel(int origin, int destination, int place, double rate) {}

  Channels(JumpNetwork network) {
    List<Channel> all = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    List<List<List<Jump>>> bySite =
        IntStream.range(0, network.siteCount()).mapToObj(site -> grouped(network, site)).toList();
    for (int site = 0; site < bySite.size(); site++) {
      if (seen.add(network.pool(site))) {
        for (int place = 0; place < bySite.get(site).size(); place++) {
          List<Jump> jumps = bySite.get(site).get(place);
          limited.set(
              all.size(), network.room(site, jumps.get(0).target()) < Double.POSITIVE_INFINITY);
          all.add(
              new Channel(
                  network.pool(site),
                  network.pool(jumps.get(0).target()),
                  place,
                  Jump.totalRate(jumps)));
        }
      }
    }
    secretion = new Secretion(network);
    // Secretion comes last, as a channel that leaves the sink's pool.
    all.add(new Channel(network.poolCount(), network.poolCount(), 0, secretion.rate()));
    origins = all.stream().mapToInt(Channel::origin).toArray();
    destinations = all.stream().mapToInt(Channel::destination).toArray();
    places = all.stream().mapToInt(Channel::place).toArray();
    rates = all.stream().mapToDouble(Channel::rate).toArray();
    int most = Arrays.stream(places).max().orElseThrow() + 1;
    widest = most;
    targets =
        AliasTable.of(
            bySite.stream()
                .flatMap(
                    groups ->
                        Stream.concat(
                            groups.stream(),
                            Collections.nCopies(most - groups.size(), List.<Jump>of()).stream()))
                .toList());
  }

  int count() {
    return rates.length;
  }

  int origin(int channel) {
    return origins[channel];
  }

  int destination(int channel) {
    return destinations[channel];
  }

  /** Whether a jump through this channel needs a free receptor. */
  boolean isLimited(int channel) {
    return limited.get(channel);
  }

  /** The rate for one molecule of the origin; for secretion, that of the whole source. */
  double rate(int channel) {
    return rates[channel];
  }

  /** Where a molecule in a site goes through a channel of its pool. */
  int pickTarget(int site, int channel, long word) {
    return targets.pick(site * widest + places[channel], word);
  }

  Secretion secretion() {
    return secretion;
  }

  private static List<List<Jump>> grouped(JumpNetwork network, int site) {
    return List.copyOf(
        network.jumpsFrom(site).stream()
            .collect(
                Collectors.groupingBy(
                    jump -> network.pool(jump.target()), TreeMap::new, Collectors.toList()))
            .values());
  }
}
