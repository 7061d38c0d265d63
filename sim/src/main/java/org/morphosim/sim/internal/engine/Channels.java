package org.morphosim.sim.internal.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.morphosim.sim.internal.network.AliasTable;
import org.morphosim.sim.internal.network.Jump;
import org.morphosim.sim.internal.network.JumpNetwork;

/**
 * A jump network sorted by the {@link RateGroups} that jumps leave and enter. Choosing such a
 * channel first tells the direct method which groups change before it has fetched the molecule, so
 * the processor need not wait for one jump to end before it starts the next.
 *
 * <p>That needs all the sites of a group to have the same rates. Any other group has a single
 * channel, at the rate of its fastest site, and slower sites make up the difference with a jump to
 * themselves, which is rejected.
 */
final class Channels {
  /** The destination of a channel that may end in any of several groups. */
  private static final int BY_SITE = -1;

  /** Stands for unlimited room. */
  private static final double VAST = 1e200;

  private final int[] origins;
  private final int[] destinations;
  private final double[] rates;

  private final RateGroups groups;

  /** For each pair of groups, the room in a site of the second, in units of 2⁵³. */
  private final double[] rooms;

  /** A channel's place among those that leave its group, and the most that any group has. */
  private final int[] places;

  private final int widest;

  private final AliasTable targets;
  private final Secretion secretion;

  private record Channel(int origin, int destination, int place, double rate) {}

  Channels(JumpNetwork network) {
    groups = new RateGroups(network);
    List<Channel> all = new ArrayList<>();
    List<List<List<Jump>>> bySite =
        IntStream.range(0, network.siteCount())
            .mapToObj(site -> byDestination(network.jumpsFrom(site)))
            .collect(Collectors.toCollection(ArrayList::new));
    for (List<Integer> sites : groups.members()) {
      int first = sites.get(0);
      List<List<Jump>> shared = bySite.get(first);
      if (sites.stream().allMatch(site -> areAlike(bySite.get(site), shared))) {
        for (int place = 0; place < shared.size(); place++) {
          int target = shared.get(place).get(0).target();
          all.add(
              new Channel(
                  groups.of(first), groups.of(target), place, Jump.totalRate(shared.get(place))));
        }
      } else {
        double fastest =
            sites.stream().map(network::jumpsFrom).mapToDouble(Jump::totalRate).max().orElseThrow();
        all.add(new Channel(groups.of(first), BY_SITE, 0, fastest));
        sites.forEach(
            site -> bySite.set(site, List.of(padded(network.jumpsFrom(site), site, fastest))));
      }
    }
    secretion = new Secretion(network);
    // Secretion comes last, as a channel that leaves a group after the sink's, which is always
    // empty.
    all.add(new Channel(groups.count() + 1, groups.count() + 1, 0, secretion.rate()));
    origins = all.stream().mapToInt(Channel::origin).toArray();
    destinations = all.stream().mapToInt(Channel::destination).toArray();
    places = all.stream().mapToInt(Channel::place).toArray();
    rates = all.stream().mapToDouble(Channel::rate).toArray();
    rooms = new double[(groups.count() + 1) * groups.count()];
    for (List<Integer> from : groups.members()) {
      for (List<Integer> to : groups.members()) {
        rooms[pair(groups.of(from.get(0)), groups.of(to.get(0)))] =
            Math.min(VAST, network.room(from.get(0), to.get(0))) * 0x1p-53;
      }
      rooms[pair(groups.of(from.get(0)), groups.count())] = VAST;
    }

    int most = Arrays.stream(places).max().orElseThrow() + 1;
    widest = most;
    targets =
        AliasTable.of(
            bySite.stream()
                .flatMap(
                    own ->
                        Stream.concat(
                            own.stream(),
                            Collections.nCopies(most - own.size(), List.<Jump>of()).stream()))
                .toList());
  }

  int count() {
    return rates.length;
  }

  int origin(int channel) {
    return origins[channel];
  }

  /** The group that a jump through a channel ends in. */
  int destination(int channel, int target) {
    int known = destinations[channel];
    return known == BY_SITE ? groups.of(target) : known;
  }

  boolean isSecretion(int channel) {
    return channel == origins.length - 1;
  }

  /** True with the chance that a site with so many occupants has room for a jump. */
  boolean admits(int group, int newGroup, int occupants, long word) {
    return (double) ((word >>> 11) + 1) * rooms[pair(group, newGroup)] > occupants;
  }

  RateGroups groups() {
    return groups;
  }

  /** The rate for one molecule of the origin; for secretion, that of the whole source. */
  double rate(int channel) {
    return rates[channel];
  }

  /** Where a molecule in a site goes through a channel of its group. */
  int pickTarget(int site, int channel, long word) {
    return targets.pick(site * widest + places[channel], word);
  }

  Secretion secretion() {
    return secretion;
  }

  private int pair(int group, int newGroup) {
    return group * (groups.count() + 1) + newGroup;
  }

  private List<List<Jump>> byDestination(List<Jump> jumps) {
    return List.copyOf(
        jumps.stream()
            .collect(
                Collectors.groupingBy(
                    jump -> groups.of(jump.target()), TreeMap::new, Collectors.toList()))
            .values());
  }

  /** Whether two sites jump into the same groups at rates that only rounding tells apart. */
  private boolean areAlike(List<List<Jump>> one, List<List<Jump>> other) {
    return one.size() == other.size()
        && IntStream.range(0, one.size())
            .allMatch(
                i ->
                    groups.of(one.get(i).get(0).target()) == groups.of(other.get(i).get(0).target())
                        && Math.abs(Jump.totalRate(one.get(i)) / Jump.totalRate(other.get(i)) - 1)
                            < 1e-12);
  }

  private static List<Jump> padded(List<Jump> jumps, int site, double rate) {
    return Stream.concat(jumps.stream(), Stream.of(new Jump(site, rate - Jump.totalRate(jumps))))
        .toList();
  }
}
