package org.morphosim.analysis.internal.ensemble;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.Random;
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
  void aLargeTallyIsReadAsItWasWritten() throws IOException {
    int size = 2500;
    Tally written = new Tally(1, size);
    Random random = new Random(1);
    written.add(random.longs(size, 0, 1L << 40).toArray(), 1);
    written.add(random.longs(size, 0, 1L << 40).toArray(), 1);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    written.writeTo(new DataOutputStream(bytes));

    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes.toByteArray()));
    Tally read = new Tally(1, size);
    read.addFrom(in);
    assertThat(in.available()).isZero();
    assertThat(read.profiles().means(0)).isEqualTo(written.profiles().means(0));
    assertThat(read.profiles().deviations(0)).isEqualTo(written.profiles().deviations(0));
  }

  @Test
  void oneReplicateHasNoDeviation() {
    Tally tally = new Tally(1, 1);
    tally.add(new long[] {5}, 0);
    assertThat(tally.profiles().means(0)).containsExactly(2.5);
    assertThat(tally.profiles().deviations(0)[0]).isNaN();
  }
}
