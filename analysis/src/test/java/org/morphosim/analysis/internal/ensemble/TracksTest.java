package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.morphosim.sim.internal.random.Streams;

class TracksTest {
  /** Ten binomial counts, each within 4.5 σ: a false alarm has a chance below 1e-4. */
  @Test
  void everyMoleculeIsEquallyLikelyToBeChosen() {
    int[] chosen = new int[10];
    for (int replicate = 0; replicate < 10_000; replicate++) {
      Tracks tracks = new Tracks(3, Streams.observation(1, replicate));
      IntStream.range(0, 10).forEach(id -> tracks.record(id, id, 0, true));
      tracks.replay((id, time, site, visible) -> chosen[(int) id]++);
    }
    assertThat(IntStream.of(chosen).sum()).isEqualTo(30_000);
    assertThat(IntStream.of(chosen)).allSatisfy(count -> assertThat(count).isBetween(2794, 3206));
  }
}
