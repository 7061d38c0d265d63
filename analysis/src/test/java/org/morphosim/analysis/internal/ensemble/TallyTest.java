package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class TallyTest {
  @Test
  void squaresDoNotWrapAndEventsPassTheRangeOfAnInt() {
    Tally tally = new Tally(1, 1);
    long large = 1_000_000_000_000_000L;
    for (long offset : new long[] {-3, 0, 3}) {
      tally.add(new long[] {2 * (large + offset)}, Integer.MAX_VALUE);
    }
    assertThat(tally.profiles().means(0)).containsExactly(1e15);
    assertThat(tally.profiles().deviations(0)).containsExactly(3);
    assertThat(tally.events()).isEqualTo(3L * Integer.MAX_VALUE);
  }

  @Test
  void oneReplicateHasNoDeviation() {
    Tally tally = new Tally(1, 1);
    tally.add(new long[] {5}, 0);
    assertThat(tally.profiles().means(0)).containsExactly(2.5);
    assertThat(tally.profiles().deviations(0)[0]).isNaN();
  }
}
