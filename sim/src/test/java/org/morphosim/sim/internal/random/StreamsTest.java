package org.morphosim.sim.internal.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.junit.jupiter.api.Test;

class StreamsTest {
  @Test
  void noTwoSeedsOrReplicatesShareAStream() {
    Set<Long> words = new HashSet<>();
    for (int seed = 0; seed < 100; seed++) {
      for (int replicate = 0; replicate < 100; replicate++) {
        Streams.dynamics(seed, replicate).longs(10).forEach(words::add);
        Streams.observation(seed, replicate).longs(10).forEach(words::add);
      }
    }
    assertThat(words).hasSize(200_000);
  }

  @Test
  void allBitsOfTheSeedCount() {
    assertThat(Streams.dynamics(1L << 40, 0).nextLong())
        .isNotEqualTo(Streams.dynamics(0, 0).nextLong());
  }

  @Test
  void eachLaneIsTheLibrarysGenerator() {
    BulkRandom bulk = new BulkRandom(Streams.dynamics(1, 2));
    UniformRandomProvider parent = Streams.dynamics(1, 2);
    List<XoRoShiRo128PlusPlus> lanes =
        Stream.generate(() -> new XoRoShiRo128PlusPlus(parent.nextLong(), parent.nextLong()))
            .limit(BulkRandom.LANES)
            .toList();
    for (int round = 0; round < 50; round++) {
      lanes.forEach(lane -> assertThat(bulk.nextLong()).isEqualTo(lane.nextLong()));
    }
  }
}
