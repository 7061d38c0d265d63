package org.morphosim.sim.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReceptorLimitsTest {
  private static final int FRACTIONS = 1 << 16;

  /** Tries every leading fraction, with the occupants nearest to its limit on both sides. */
  @ParameterizedTest
  @ValueSource(doubles = {1, 2.5, 200, 65_536, 100_000.75, 3e9, 1e30})
  void theShortcutsNeverContradictTheExactAnswer(double perFace) {
    Receptors receptors = new Receptors(perFace);
    for (int fraction = 0; fraction < FRACTIONS; fraction++) {
      long word = (long) fraction << RejectionSampler.SLICE_BITS;
      int limit = Math.toIntExact(receptors.limit(word));
      double least = perFace * fraction / FRACTIONS;
      double most = perFace * (fraction + 1) / FRACTIONS;
      int tooMany = (int) Math.min(1e9, least + 1);
      assertThat(receptors.isCertain(tooMany, limit) && tooMany > least).isFalse();
      assertThat(limit + 1.0).isGreaterThanOrEqualTo(Math.min(1e9, most));
      assertThat(receptors.isFree(tooMany, word, () -> 0)).isEqualTo(tooMany <= least);
      assertThat(receptors.isFree(tooMany, word, () -> Long.MIN_VALUE))
          .as("halfway to the next fraction")
          .isEqualTo(tooMany <= (least + most) / 2);
    }
  }
}
